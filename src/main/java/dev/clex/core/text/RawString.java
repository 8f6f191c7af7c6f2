package dev.clex.core.text;

import dev.clex.core.bytes.Bytes;
import dev.clex.token.Kind;
import java.util.Arrays;

/**
 * The parts of a raw string such as {@code R"sql(...)sql"}. Its end repeats its delimiter, which no
 * automaton of a sensible size can follow, so every engine asks this class.
 *
 * @param open the offset of the opening parenthesis, or -1 if no valid delimiter leads to one
 * @param close that of the closing parenthesis, or -1 if there is none
 * @param end the offset after the token
 */
public record RawString(int open, int close, int end) {
  /** The most characters in a delimiter. */
  public static final int LONGEST_DELIMITER = 16;

  /**
   * Reads from the opening quote on, up to a limit. Without its end, the string takes all up to the
   * limit; with a bad delimiter, all up to the next quote on its line.
   */
  public static RawString at(byte[] text, int quote, int limit) {
    int open = parenthesisAfter(text, quote, limit);
    if (open < 0) {
      int end = quote + 1;
      while (end < limit && text[end] != '"' && !Bytes.isLineEnd(text[end])) {
        end++;
      }
      return new RawString(-1, -1, end < limit && text[end] == '"' ? end + 1 : end);
    }
    int length = open - quote;
    for (int at = open; (at = Bytes.indexOf(text, ')', at, limit)) + length < limit; at++) {
      if (text[at + length] == '"'
          && Arrays.equals(text, quote + 1, open, text, at + 1, at + length)) {
        return new RawString(open, at, at + length + 1);
      }
    }
    return new RawString(open, -1, limit);
  }

  /** Returns the offset of the quote if a raw string begins at an offset, or else -1. */
  public static int quoteOf(byte[] text, int start, int limit) {
    int at = start;
    if (at < limit && (text[at] == 'L' || text[at] == 'U' || text[at] == 'u')) {
      at += text[at] == 'u' && at + 1 < limit && text[at + 1] == '8' ? 2 : 1;
    }
    return at + 1 < limit && text[at] == 'R' && text[at + 1] == '"' ? at + 1 : -1;
  }

  /** Tells cheaply whether a raw string may begin before an offset. */
  static boolean mayBeginBefore(byte[] text, int offset) {
    for (int at = 1; (at = Bytes.indexOf(text, '"', at, offset)) < offset; at++) {
      if (text[at - 1] == 'R'
          && (at < 2 || !endsOtherName(text[at - 2]))
          && parenthesisAfter(text, at, text.length) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsOtherName(byte beforeR) {
    return beforeR > 0 && ByteClasses.continuesName(beforeR) && "LuU8".indexOf(beforeR) < 0;
  }

  public Kind kind() {
    return close >= 0 ? Kind.STRING : Kind.UNCLOSED_STRING;
  }

  private static int parenthesisAfter(byte[] text, int quote, int limit) {
    int open = quote + 1;
    while (open < limit && open - quote <= LONGEST_DELIMITER && isInDelimiter(text[open])) {
      open++;
    }
    return open < limit && text[open] == '(' ? open : -1;
  }

  private static boolean isInDelimiter(byte b) {
    return b > ' ' && b <= '~' && b != '(' && b != ')' && b != '\\';
  }
}
