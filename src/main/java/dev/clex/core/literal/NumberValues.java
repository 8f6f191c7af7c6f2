package dev.clex.core.literal;

import static java.util.Objects.requireNonNull;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.text.DialectVariant;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The values and types of well-formed numbers. */
final class NumberValues {
  private static final String[] RANKS = {"int", "long", "long long"};

  /** No format has an exponent this far out, and exact arithmetic on one would not end. */
  private static final int EXPONENT_LIMIT = 20_000;

  private NumberValues() {}

  /** Decodes the number in a range; null if it is none of C's. */
  static @Nullable Value of(Kind kind, byte[] text, int from, int end, Dialect dialect) {
    // Only in C does a leading zero make a number octal, and then its kind says so.
    int start = from;
    while (kind == Kind.DECIMAL
        && start + 1 < end
        && text[start] == '0'
        && Bytes.digit(text[start + 1]) < 10) {
      start++;
    }
    // The scanner has taken the token for a number, so a vendor's suffix on it was allowed.
    NumberParser parser = new NumberParser(text, new DialectVariant(dialect, true, true));
    if (parser.read(start, end) == Kind.BAD_NUMBER) {
      return null;
    }
    int suffix = parser.suffixStart();
    if (parser.isFloating()) {
      String type = Suffixes.floatingType(text, suffix, end, dialect, parser.radix());
      type = type != null ? type : VendorSuffixes.fixedPointType(text, suffix, end);
      return floating(digits(text, parser), parser.radix() == 16, requireNonNull(type));
    }
    int flags = Suffixes.integerFlags(text, suffix, end, dialect);
    long small = parser.overflows() ? -1 : parser.lowBits();
    BigInteger value =
        small >= 0
            ? BigInteger.valueOf(small)
            : new BigInteger(digits(text, parser), parser.radix());
    if (flags < 0) {
      return new Value.Integral(value, requireNonNull(VendorSuffixes.sizedType(text, suffix, end)));
    }
    String type = integerType(value.bitLength(), flags, parser.radix() == 10, dialect);
    return new Value.Integral(value, (flags & Suffixes.IMAGINARY) != 0 ? "_Complex " + type : type);
  }

  private static String digits(byte[] text, NumberParser parser) {
    return Utf8.string(text, parser.digitsStart(), parser.suffixStart()).replace("'", "");
  }

  private static String integerType(int bits, int flags, boolean decimal, Dialect dialect) {
    boolean unsigned = (flags & Suffixes.UNSIGNED) != 0;
    if ((flags & Suffixes.BIT_PRECISE) != 0) {
      int width = Math.max(1, bits);
      return unsigned ? "unsigned _BitInt(" + width + ")" : "_BitInt(" + (width + 1) + ")";
    }
    int least = (flags & Suffixes.LONG_LONG) != 0 ? 2 : (flags & Suffixes.LONG) != 0 ? 1 : 0;
    for (int rank = least; rank < RANKS.length; rank++) {
      int width = rank == 0 ? 32 : 64;
      boolean mayBeUnsigned =
          unsigned || !decimal || (rank > 0 && dialect.has(Feature.UNSIGNED_DECIMALS));
      if (!unsigned && bits < width) {
        return RANKS[rank];
      } else if (mayBeUnsigned && bits <= width) {
        return "unsigned " + RANKS[rank];
      }
    }
    return bits > 64 ? "none" : "__int128";
  }

  private static Value floating(String digits, boolean hex, String type) {
    String literal = hex ? "0x" + digits : digits;
    Number value =
        switch (type.replace("_Complex ", "")) {
          case "float", "_Float32" -> (Number) Float.valueOf(literal);
          case "double", "_Float64", "_Float32x" -> (Number) Double.valueOf(literal);
          default -> exact(digits.toLowerCase(Locale.ROOT), hex);
        };
    return new Value.Floating(value, type);
  }

  private static Number exact(String digits, boolean hex) {
    String[] parts = digits.split(hex ? "p" : "e", -1);
    int point = parts[0].indexOf('.');
    int fraction = point < 0 ? 0 : parts[0].length() - point - 1;
    BigInteger significand = new BigInteger(parts[0].replace(".", ""), hex ? 16 : 10);
    BigInteger written = parts.length > 1 ? new BigInteger(parts[1]) : BigInteger.ZERO;
    if (significand.signum() == 0) {
      return BigDecimal.ZERO;
    } else if (written.abs().compareTo(BigInteger.valueOf(EXPONENT_LIMIT)) > 0) {
      return Double.valueOf(hex ? "0x" + digits : digits);
    } else if (!hex) {
      return new BigDecimal(significand, fraction - written.intValue());
    }
    int zeros = significand.getLowestSetBit();
    int shift = written.intValue() - 4 * fraction + zeros;
    BigInteger odd = significand.shiftRight(zeros);
    return shift >= 0
        ? new BigDecimal(odd.shiftLeft(shift))
        : new BigDecimal(odd.multiply(BigInteger.valueOf(5).pow(-shift)), -shift);
  }
}
