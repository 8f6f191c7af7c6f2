package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Mistake.Expected;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.classroom.marking.verdict.Verdict;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds reasons to doubt a verdict's mistakes: the course's language may not be the given one. */
public final class LanguageDoubts {
  /** One sign may be a slip in a test file. */
  private static final int ENOUGH = 2;

  private LanguageDoubts() {}

  /** Returns a verdict with a note that makes it "not sure", if there is a reason. */
  public static Verdict addedTo(Verdict verdict, SourceTokens tokens) {
    List<Mistake> mistakes = verdict.mistakes();
    List<String> texts =
        mistakes.stream().flatMap(each -> each.expected().stream()).map(Expected::text).toList();
    // Another language changes the tokens, so it explains neither error reports alone nor an empty
    // listing.
    if (verdict.agreeing() == 0 || texts.isEmpty()) {
      return verdict;
    } else if (verdict.inferred() && mistakes.stream().allMatch(LanguageDoubts::mayBeMeant)) {
      return verdict.with(new Note(Note.Type.OTHER_CUTS, texts));
    }
    List<String> signs = foreignSigns(tokens, mistakes);
    return signs.isEmpty() ? verdict : verdict.with(new Note(Note.Type.OTHER_LANGUAGE, signs));
  }

  /**
   * Tells the differences that courses prescribe and no slip makes: {@code char *} as one token, a
   * string as two quotes and all that stands between them, and no {@code $} in names.
   */
  private static boolean mayBeMeant(Mistake mistake) {
    String expected = mistake.expected().map(Expected::text).orElse("");
    List<String> got = mistake.got().stream().map(Mistake.Got::text).toList();
    return switch (mistake.type()) {
      case MERGED -> Vocabulary.TYPES.contains(expected) && got.get(0).matches("\\w+ ?\\*");
      case SPLIT ->
          got.get(0).matches("[\"']")
              ? got.size() == 3 && !got.get(1).matches("\\w+|.")
              : got.contains("$");
      case MISSING -> expected.matches("\\w*\\$[\\w$]*");
      case FALSE_ERROR -> got.get(0).contains("$");
      default -> false;
    };
  }

  /**
   * Returns the signs of another language, or none if there are too few: an operator that was cut
   * in two, as {@code :=}; a keyword that was taken for a name, before a word on its line, as in
   * {@code var x}; or a comment, as {@code ! two words}. One comment is enough if the listing
   * leaves it out.
   */
  private static List<String> foreignSigns(SourceTokens tokens, List<Mistake> mistakes) {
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
      boolean opensLine = i == 0 || !tokens.onOneLine(i - 1, i);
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
              || tokens.onOneLine(i, i + 1)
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
        && tokens.onOneLine(i, mark)
        && Character.isLetter(tokens.get(i).text().charAt(0));
  }
}
