package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.Vocabulary;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the words of a line that is no token say about errors.
 *
 * @param line the source's line that it names, as "at line 3" does; or -1
 * @param figure its count of errors, or else its first number; or -1
 */
record ErrorLine(String text, Type type, int line, int figure) {
  /** The kinds of line, each with an example. */
  enum Type {
    /** "Illegal character @", or "2 errors". */
    REPORT,
    /** "Lexical errors:", which is a report only among the tokens. */
    TITLE,
    /** "No errors", "Errors: 0", or no word of errors. */
    OTHER
  }

  private static final int LONGEST = 400;
  private static final Pattern WORD = Pattern.compile("\\w++");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\w+.])\\d{1,9}+(?!\\w)");
  private static final Pattern COUNT =
      Pattern.compile("(?i)errors\\W{1,3}\\d++|(?<!\\d)\\d++ errors?");

  /** A whole line that is a report, though it says no more than a title does. */
  private static final Pattern VERDICT =
      Pattern.compile("(?i)(?:lex\\w* )?(?:error|(?:analysis )?failed)[.!]*");

  static ErrorLine of(String whole, SourceTokens tokens) {
    String text = whole.substring(0, Math.min(whole.length(), LONGEST)).strip();
    // A symbol table may hold a name such as "invalid".
    String words = WORD.matcher(text).replaceAll(word -> tokens.isName(word.group()) ? "" : "$0");
    int line = Vocabulary.lineNamedIn(text);
    Matcher count = COUNT.matcher(text);
    Matcher number = NUMBER.matcher(line < 0 && count.find() ? count.group() : text);
    int figure = number.find() ? Integer.parseInt(number.group()) : -1;
    if (VERDICT.matcher(text).matches()) {
      return new ErrorLine(text, Type.REPORT, line, figure);
    } else if (!Vocabulary.mentionsError(words) || (figure == 0 && line < 0)) {
      return new ErrorLine(text, Type.OTHER, line, figure);
    }
    boolean saysWhat =
        !text.endsWith(":") && (Vocabulary.namesFault(words) || text.matches(".*[:：'\"].*\\S"));
    return new ErrorLine(text, figure >= 0 || saysWhat ? Type.REPORT : Type.TITLE, line, figure);
  }

  /** Tells whether its figure is a count, as in "Total: 2", and not a line. */
  boolean isTotal() {
    return line < 0 && figure >= 0 && Vocabulary.namesTotal(text);
  }
}
