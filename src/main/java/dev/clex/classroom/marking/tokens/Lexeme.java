package dev.clex.classroom.marking.tokens;

import dev.clex.core.output.Printable;
import dev.clex.token.Kind;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * What all tokens of one kind and text share.
 *
 * @param text on one line, as a listing shows it
 * @param key what a record must have to be this token: the text, a literal's inside, or a number in
 *     its shortest form; of an answer's record, its text as it stands
 * @param value a literal's value, which a record may have instead
 * @param labels as clex or the answer gives them
 */
public record Lexeme(
    Kind kind,
    TokenClass tokenClass,
    String text,
    String key,
    String value,
    Labels labels,
    Part part) {
  private static final Pattern DECIMAL =
      Pattern.compile("(\\d{1,60}\\.?\\d{0,60}|\\.\\d{1,60})([eE][-+]?\\d{1,4})?");
  private static final Pattern BLANK = Pattern.compile("(?:\\\\[tnr0]|\\s)*+");

  /** C's {@code %f} keeps six decimals, and a {@code float} about as many digits. */
  private static final double ROUNDING = 1e-5;

  /** A token's part in a directive. */
  public enum Part {
    NONE,
    OPENS,
    INSIDE
  }

  public boolean isMalformed() {
    return tokenClass == TokenClass.MALFORMED;
  }

  public boolean inDirective() {
    return part != Part.NONE;
  }

  /** Tells whether it is a literal such as {@code '\t'}, whose value shows as nothing. */
  public boolean isBlank() {
    return tokenClass.isLiteral() && BLANK.matcher(key).matches();
  }

  /** Tells whether a decimal number is this literal's value, as 1.500000 is that of 1.5f. */
  public boolean hasValue(String number) {
    if (!isDecimal(number) || !isDecimal(value)) {
      return false;
    }
    double right = Double.parseDouble(value);
    double off = Math.abs(right - Double.parseDouble(number));
    return shortest(value).equals(shortest(number))
        || (kind == Kind.FLOATING
            && (off <= ROUNDING * right
                || (off <= ROUNDING / 20 && number.matches("\\d+\\.\\d{6}"))));
  }

  public static boolean isDecimal(String text) {
    return !text.isEmpty() && text.charAt(0) <= '9' && DECIMAL.matcher(text).matches();
  }

  /** Returns one spelling for all ways to write a decimal number; any other text as it is. */
  static String shortest(String text) {
    return isDecimal(text) ? new BigDecimal(text).stripTrailingZeros().toString() : text;
  }

  /** Returns a token's text as a listing shows it. */
  public static String shown(String text) {
    return trim(Printable.onOneLine(text));
  }

  /** Removes ASCII blanks only: any other may be a stray character that the listing names. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  public static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
