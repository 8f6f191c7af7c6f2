package dev.clex.core.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Prescan;
import dev.clex.core.bytes.Utf8;
import java.nio.charset.Charset;
import java.util.BitSet;

/**
 * In Shift-JIS, Big5 and GBK, a character's second byte may be that of {@code \}, as in 表 and 功. A
 * compiler that reads bytes takes it for an escape, so its users write a second one: {@code "成功\"}.
 * For a compiler that knows the encoding they do not, and the same {@code \} begins an escape.
 */
public final class TrailBackslashes {
  private static final String ESCAPES = "'\"?\\abefnrtvx01234567uU";

  private final byte[] text;
  private final int length;
  private final Charset charset;
  private final BitSet doubled = new BitSet();

  private TrailBackslashes(byte[] text, int length, Charset charset) {
    this.text = text;
    this.length = length;
    this.charset = charset;
  }

  /**
   * Returns the offsets of the backslashes that only double such a byte, in a decoded text. The set
   * is empty unless one of those backslashes would be a fault as an escape.
   */
  static BitSet doubledIn(byte[] utf8, int length, Charset charset) {
    TrailBackslashes file = new TrailBackslashes(utf8, length, charset);
    if (isPossibleIn(charset) && file.walk(false)) {
      file.walk(true);
    }
    return file.doubled;
  }

  private static boolean isPossibleIn(Charset charset) {
    return !charset.equals(UTF_8) && DecodeBuffer.unit(charset) == 1 && charset.canEncode();
  }

  /**
   * Tells whether the character before an offset was stored with a backslash as its second byte.
   */
  public static boolean endsAt(byte[] utf8, int end, Charset charset) {
    if (end == 0 || utf8[end - 1] >= 0 || !isPossibleIn(charset)) {
      return false;
    }
    byte[] stored = Utf8.string(utf8, Utf8.previous(utf8, end), end).getBytes(charset);
    return stored.length == 2 && stored[1] == '\\';
  }

  /**
   * Follows comments and literals, taking each backslash after such a byte for a double or for an
   * escape. Returns true if one of those escapes is unknown, or leaves a literal open.
   */
  private boolean walk(boolean asDoubles) {
    byte quote = 0;
    boolean escapedQuote = false;
    for (int at = 0; at < length; at++) {
      byte b = text[at];
      if (b == '\\') {
        int splice = Prescan.spliceEnd(text, at + 1);
        boolean trails = splice < 0 && endsAt(text, at, charset);
        if (trails && asDoubles) {
          doubled.set(at, quote != 0);
          continue;
        } else if (trails && (quote == 0 ? escapedQuote : ESCAPES.indexOf(text[at + 1]) < 0)) {
          return true;
        }
        escapedQuote |= trails && text[at + 1] == quote;
        at = splice < 0 ? at + 1 : splice - 1;
      } else if (Bytes.isLineEnd(b)) {
        if (quote != 0 && escapedQuote) {
          return true;
        }
        quote = 0;
        escapedQuote = false;
      } else if (b == '"' || b == '\'') {
        quote = quote == 0 ? b : quote == b ? 0 : quote;
      } else if (quote == 0 && b == '/' && text[at + 1] == '/') {
        at = Bytes.lineEnd(text, at, length) - 1;
      } else if (quote == 0 && b == '/' && text[at + 1] == '*') {
        at += 3;
        while (at < length && (text[at] != '/' || text[at - 1] != '*')) {
          at++;
        }
      }
    }
    return quote != 0 && escapedQuote;
  }
}
