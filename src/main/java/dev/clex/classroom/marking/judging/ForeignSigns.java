package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.Vocabulary;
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
   * :=}; or a keyword that was taken for a name, before a word on its line, as in {@code var x}.
   */
  public static List<String> in(SourceTokens tokens) {
    Set<String> signs = new LinkedHashSet<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Lexeme token = tokens.get(i);
      Lexeme next = tokens.get(i + 1);
      boolean opensLine = i == 0 || tokens.place(i - 1, Place.LINE) < tokens.place(i, Place.LINE);
      if (token.inDirective()) {
        continue;
      }
      if (token.tokenClass() == TokenClass.PUNCTUATOR
          && tokens.end(i) == tokens.start(i + 1)
          && Vocabulary.FOREIGN_OPERATORS.contains(token.text() + next.text())) {
        signs.add(token.text() + next.text());
      } else if (token.tokenClass() == TokenClass.NAME
          && next.tokenClass() != TokenClass.PUNCTUATOR
          && (opensLine
              || tokens.place(i + 1, Place.LINE) == tokens.place(i, Place.LINE)
              || tokens.get(i - 1).tokenClass() != TokenClass.KEYWORD)
          && Vocabulary.FOREIGN_KEYWORDS.contains(token.text().toLowerCase(Locale.ROOT))) {
        signs.add(token.text());
      }
    }
    return signs.size() < ENOUGH ? List.of() : List.copyOf(signs);
  }
}
