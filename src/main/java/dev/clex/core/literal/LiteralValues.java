package dev.clex.core.literal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.text.RawString;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decodes literals as gcc does on x86-64 Linux. */
public final class LiteralValues {
  /** Longer numbers get no value, because converting digits takes quadratic time. */
  private static final int LONGEST_NUMBER = 100_000;

  private LiteralValues() {}

  /** Returns the value of a token; none if it is no literal or has a bad escape. */
  public static Optional<Value> of(Kind kind, String text, Dialect dialect) {
    byte[] utf8 = text.getBytes(UTF_8);
    return Optional.ofNullable(of(kind, utf8, 0, utf8.length, dialect));
  }

  /** Returns the value of a token in UTF-8 text, or null if the token has none. */
  public static @Nullable Value of(Kind kind, byte[] text, int start, int end, Dialect dialect) {
    return switch (kind.category()) {
      case NUMBER ->
          end - start > LONGEST_NUMBER ? null : NumberValues.of(kind, text, start, end, dialect);
      case CHAR ->
          QuotedReader.isQuoted(text, start, end, '\'')
              ? quoted(kind, text, start, end, dialect)
              : null;
      case STRING ->
          QuotedReader.isQuoted(text, start, end, '"')
              ? quoted(kind, text, start, end, dialect)
              : raw(text, start, end, dialect);
      default -> null;
    };
  }

  private static @Nullable Value quoted(
      Kind kind, byte[] text, int start, int end, Dialect dialect) {
    QuotedReader reader = new QuotedReader(text, dialect);
    reader.open(start, end);
    Prefix prefix = reader.prefix();
    int[] units = new int[end - start];
    int count = 0;
    while (reader.next()) {
      int value = (int) reader.value();
      if (text[reader.start()] == text[end - 1] || reader.end() >= end) {
        return null; // Other rules than C's have made this token.
      }
      switch (reader.piece()) {
        case INCOMPLETE_ESCAPE, FORBIDDEN_NAME -> {
          return null;
        }
        case UNIT -> units[count++] = value & (-1 >>> (32 - prefix.bits()));
        default -> count = encode(value, prefix, units, count);
      }
    }
    units = Arrays.copyOf(units, count);
    return kind == Kind.STRING ? string(units, prefix, dialect) : character(units, prefix);
  }

  /** Each line end in a raw string is one newline, as in gcc. */
  private static @Nullable Value raw(byte[] text, int start, int end, Dialect dialect) {
    int quote = RawString.quoteOf(text, start, end);
    RawString raw = quote < 0 ? null : RawString.at(text, quote, end);
    if (raw == null || raw.close() < 0) {
      return null;
    }
    Prefix prefix = Prefix.at(text, start);
    int[] units = new int[end - start];
    int count = 0;
    for (int at = raw.open() + 1; at < raw.close(); at += Utf8.width(text[at])) {
      if (text[at] != '\n' || text[at - 1] != '\r') {
        count = encode(text[at] == '\r' ? '\n' : Utf8.codePointAt(text, at), prefix, units, count);
      }
    }
    return string(Arrays.copyOf(units, count), prefix, dialect);
  }

  private static int encode(int codePoint, Prefix prefix, int[] units, int from) {
    int at = from;
    if (prefix.unitsOf(codePoint) == 1) {
      units[at++] = codePoint;
    } else if (prefix.bits() == 16) {
      units[at++] = Character.highSurrogate(codePoint);
      units[at++] = Character.lowSurrogate(codePoint);
    } else {
      for (byte b : Character.toString(codePoint).getBytes(UTF_8)) {
        units[at++] = b & 0xFF;
      }
    }
    return at;
  }

  /** A plain constant packs its last four bytes into an int; a prefixed one keeps its last unit. */
  private static Value character(int[] units, Prefix prefix) {
    int last = units[units.length - 1];
    long value =
        switch (prefix) {
          case NONE ->
              units.length == 1 ? (byte) last : IntStream.of(units).reduce(0, (a, b) -> a << 8 | b);
          case WIDE -> last;
          default -> Integer.toUnsignedLong(last);
        };
    String type = prefix == Prefix.NONE ? "int" : elementType(prefix);
    return new Value.Integral(BigInteger.valueOf(value), type);
  }

  private static Value string(int[] units, Prefix prefix, Dialect dialect) {
    boolean plain = prefix == Prefix.UTF8 && !dialect.has(Feature.UTF8_CHARS);
    String type = elementType(plain ? Prefix.NONE : prefix) + "[" + (units.length + 1) + "]";
    return new Value.Text(text(units, prefix), new Units(units), type);
  }

  private static String elementType(Prefix prefix) {
    return switch (prefix) {
      case NONE -> "char";
      case UTF8 -> "char8_t";
      case UTF16 -> "char16_t";
      case UTF32 -> "char32_t";
      case WIDE -> "wchar_t";
    };
  }

  private static String text(int[] units, Prefix prefix) {
    if (prefix.bits() == 8) {
      byte[] bytes = new byte[units.length];
      for (int i = 0; i < units.length; i++) {
        bytes[i] = (byte) units[i];
      }
      return new String(bytes, UTF_8);
    }
    IntStream codePoints =
        prefix.bits() == 16 ? new String(units, 0, units.length).codePoints() : IntStream.of(units);
    int[] valid = codePoints.map(c -> Utf8.isScalar(c) ? c : 0xFFFD).toArray();
    return new String(valid, 0, valid.length);
  }

  /** The elements as a list, boxed only when they are read. */
  private static final class Units extends AbstractList<Long> {
    private final int[] units;

    Units(int[] units) {
      this.units = units;
    }

    @Override
    public Long get(int index) {
      return Integer.toUnsignedLong(units[index]);
    }

    @Override
    public int size() {
      return units.length;
    }
  }
}
