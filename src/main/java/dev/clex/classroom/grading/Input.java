package dev.clex.classroom.grading;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.core.layout.Layout;
import dev.clex.token.Category;
import java.util.List;

/**
 * A text for the lexer under test, as clex itself scans it.
 *
 * @param pieces its tokens and its comments
 */
record Input(Lexer source, List<Token> pieces) {
  static Input of(Lexer source) {
    return new Input(source, source.with(source.options().withComments(true)).tokens());
  }

  String text() {
    return source.text();
  }

  /** Returns the well-formed tokens, without comments. */
  List<Token> tokens() {
    return pieces.stream()
        .filter(piece -> piece.category() != Category.COMMENT && !Layout.isMalformed(piece.kind()))
        .toList();
  }

  List<Token> malformed() {
    return pieces.stream().filter(piece -> Layout.isMalformed(piece.kind())).toList();
  }

  boolean isClean() {
    return malformed().isEmpty();
  }

  boolean endsLine() {
    return text().endsWith("\n");
  }

  /** Tells whether other inputs can share a run with this one. */
  boolean canShareRun() {
    return endsLine() && isClean() && !pieces.isEmpty();
  }
}
