package dev.clex.core.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.literal.LiteralValues;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The fields {@code inner} and {@code value}. A token from other rules than C's may have a
 * literal's kind and any shape, so nothing here counts on one.
 */
public final class LiteralText {
  /** The quotes that are closed by another character, each followed by that. */
  private static final String PAIRS = "<>()[]{}“”‘’«»「」";

  record Range(int from, int to) {}

  private LiteralText() {}

  /** Returns a token's text as a template's {@code inner} has it. */
  public static String inner(Kind kind, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    Range range = inner(kind, bytes, 0, bytes.length);
    return range.to - range.from == bytes.length ? text : Utf8.string(bytes, range.from, range.to);
  }

  /** Returns a token's text as a template's {@code value} has it. */
  public static String value(Kind kind, String text, Dialect dialect) {
    return LiteralValues.of(kind, text, dialect)
        .map(LiteralText::format)
        .orElseGet(() -> inner(kind, text));
  }

  /** Returns the range between a literal's quotes, or else the whole token's. */
  static Range inner(Kind kind, byte[] text, int start, int end) {
    Category category = kind.category();
    if (category != Category.STRING && category != Category.CHAR && category != Category.HEADER) {
      return new Range(start, end);
    }
    int open = start;
    while (open < end && text[open] > 0 && Character.isLetterOrDigit(text[open])) {
      open++;
    }
    int close = Utf8.previous(text, end);
    if (close <= open || Utf8.codePointAt(text, close) != closerOf(text, open)) {
      return new Range(start, end);
    }
    int from = open + Utf8.width(text[open]);
    boolean raw = open > start && text[open - 1] == 'R' && text[open] == '"';
    return raw ? insideRaw(text, from, close) : new Range(from, close);
  }

  /** Returns the character that closes the quote at an offset, or -1 if that is no quote. */
  private static int closerOf(byte[] text, int open) {
    int quote = Utf8.codePointAt(text, open);
    int pair = PAIRS.indexOf(quote);
    return pair >= 0 && pair % 2 == 0 ? PAIRS.charAt(pair + 1) : isMark(text[open]) ? quote : -1;
  }

  /** Takes {@code x(} and {@code )x} off what stands between a raw string's quotes. */
  private static Range insideRaw(byte[] text, int from, int to) {
    int open = from;
    while (open < to && text[open] != '(') {
      open++;
    }
    int close = to - 1 - (open - from);
    boolean closed =
        close > open && text[close] == ')' && Arrays.equals(text, from, open, text, close + 1, to);
    return closed ? new Range(open + 1, close) : new Range(from, to);
  }

  /** Returns a literal's value, not yet escaped; or null where {@link #inner} stands for it. */
  static @Nullable String value(Kind kind, byte[] text, int start, int end, Dialect dialect) {
    if (kind == Kind.STRING && Bytes.indexOf(text, '\\', start, end) >= end) {
      return null;
    }
    Value value = LiteralValues.of(kind, text, start, end, dialect);
    return value == null ? null : format(value);
  }

  /** Returns a value without its type, such as {@code 16} for {@code 0x10}. */
  public static String format(Value value) {
    if (value instanceof Value.Integral integral) {
      return integral.value().toString();
    } else if (value instanceof Value.Floating floating) {
      Number number = floating.value();
      boolean overflow = !(number instanceof BigDecimal) && Double.isInfinite(number.doubleValue());
      return overflow ? "inf" : number.toString();
    }
    return ((Value.Text) value).value();
  }

  /** Tells whether a byte is ASCII punctuation. */
  private static boolean isMark(byte b) {
    return b > ' ' && b < 0x7F && !Character.isLetterOrDigit(b);
  }
}
