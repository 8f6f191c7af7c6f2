package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.classroom.marking.verdict.Mistake;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds what shows that a source is not in the language by which it was scanned. */
public final class ForeignSigns {
  /** One sign may be a slip in a test file. */
  private static final int ENOUGH = 2;

  private ForeignSigns() {}

  /**
   * Returns the signs, or none if there are too few: an operator that was cut in two, as {@code
   * :=}; a keyword that was taken for a name, before a word on its line, as in {@code var x}; or a
   * comment, as {@code ! two words}. One comment is enough if the listing leaves it out.
   */
  public static List<String> in(SourceTokens tokens, List<Mistake> mistakes) {
    BitSet gaps = new BitSet();
    for (Mistake mistake : mistakes) {
      if (mistake.type() == Mistake.Type.MISSING
          && mistake.expected().filter(lost -> lost.tokens() > 1).isPresent()) {
        mistake.start().ifPresent(start -> gaps.set(start.offset()));
      }
    }
    boolean omitsComment = false;
    Set<String> signs = new LinkedHashSet<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      Lexeme next = tokens.get(i + 1);
      boolean opensLine = i == 0 || tokens.place(i - 1, Place.LINE) < tokens.place(i, Place.LINE);
      if (opensComment(tokens, i, opensLine)) {
        signs.add(token.text() + " " + next.text());
        // The gap may open at the bracket of "(*", or after a mark that was paired with a title.
        int gap = gaps.nextSetBit(tokens.start(token.text().equals("*") ? i - 1 : i));
        omitsComment |= gap >= 0 && gap <= tokens.start(i + 1);
      } else if (!token.inDirective()
          && token.tokenClass() == TokenClass.PUNCTUATOR
          && tokens.end(i) == tokens.start(i + 1)
          && Vocabulary.FOREIGN_OPERATORS.contains(token.text() + next.text())) {
        signs.add(token.text() + next.text());
      } else if (!token.inDirective()
          && token.tokenClass() == TokenClass.NAME
          && next.tokenClass() != TokenClass.PUNCTUATOR
          && (opensLine
              || tokens.place(i + 1, Place.LINE) == tokens.place(i, Place.LINE)
              || tokens.get(i - 1).tokenClass() != TokenClass.KEYWORD)
          && Vocabulary.FOREIGN_KEYWORDS.contains(token.text().toLowerCase(Locale.ROOT))) {
        signs.add(token.text());
      }
    }
    return signs.size() < ENOUGH && !omitsComment ? List.of() : List.copyOf(signs);
  }

  /**
   * Tells whether a mark stands before words as it cannot in C: {@code -- the sum}, or a line
   * {@code # Globals}. C has {@code # define N}, {@code -- i} and {@code * const p}.
   */
  private static boolean opensComment(SourceTokens tokens, int i, boolean opensLine) {
    Lexeme mark = tokens.get(i);
    if (!Vocabulary.FOREIGN_COMMENT_MARKS.contains(mark.text())
        || mark.part() == Lexeme.Part.INSIDE
        || tokens.end(i) == tokens.start(i + 1)
        || !isWordOnLineOf(tokens, i + 1, i)) {
      return false;
    }
    Lexeme first = tokens.get(i + 1);
    if (opensLine && mark.text().startsWith("#")) {
      return !Vocabulary.DIRECTIVES.contains(first.text());
    }
    boolean pointer = mark.text().equals("*") && (i == 0 || !tokens.get(i - 1).text().equals("("));
    return !pointer && first.tokenClass() == TokenClass.NAME && isWordOnLineOf(tokens, i + 2, i);
  }

  private static boolean isWordOnLineOf(SourceTokens tokens, int i, int mark) {
    return i < tokens.size()
        && tokens.place(i, Place.LINE) == tokens.place(mark, Place.LINE)
        && Character.isLetter(tokens.get(i).text().charAt(0));
  }
}
