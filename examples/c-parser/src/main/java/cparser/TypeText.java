package cparser;

import dev.clex.Token;
import java.util.List;
import java.util.regex.Pattern;

/** The words of a type. Their length is bounded, so that nested types take linear time. */
final class TypeText {
  private static final int LONGEST = 1000;
  private static final Pattern DIRECTIVES = Pattern.compile("(?m)^[ \\t]*#.*");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private TypeText() {}

  /** Returns a keyword in its usual spelling: {@code const} for {@code __const__}. */
  static String of(Token word) {
    List<String> spellings = word.kind().canonical().spellings();
    return spellings.isEmpty() ? word.text() : spellings.get(0);
  }

  /** Returns the source from one token to another, on one line. */
  static String between(String source, Token first, Token last) {
    int start = first.start().offset();
    int end = Math.min(last.end().offset(), start + LONGEST + 1);
    String code = DIRECTIVES.matcher(bounded(source.substring(start, end))).replaceAll("");
    return BLANKS.matcher(code).replaceAll(" ");
  }

  static String join(String left, String right) {
    return bounded(left.isEmpty() || right.isEmpty() ? left + right : left + " " + right);
  }

  static String bounded(String text) {
    return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
  }
}
