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
 * @param canShareRun whether other inputs may stand before and after it in one run
 */
record Input(Lexer source, List<Token> pieces, boolean canShareRun) {
  static Input of(Lexer source) {
    List<Token> pieces = source.with(source.options().withComments(true)).tokens();
    boolean clean = pieces.stream().noneMatch(piece -> Layout.isMalformed(piece.kind()));
    return new Input(source, pieces, clean && !pieces.isEmpty() && source.text().endsWith("\n"));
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
}
