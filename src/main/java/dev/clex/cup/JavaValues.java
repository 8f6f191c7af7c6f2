package dev.clex.cup;

import dev.clex.Cursor;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The values that the lexers in the manuals of JFlex and CUP give their symbols. */
final class JavaValues {
  private static final int MOST_DIGITS = 1000;

  private JavaValues() {}

  /**
   * Returns a token's value. The type depends only on the kind that it is fed as, so that an
   * action's cast holds for a malformed literal too.
   */
  static Object of(Cursor cursor, String text, Kind fedAs) {
    return switch (fedAs) {
      case DECIMAL, OCTAL, HEX, BINARY -> {
        if (cursor.kind() == Kind.DECIMAL && isSmallDecimal(text)) {
          yield Integer.valueOf(text);
        }
        yield narrowest(integer(cursor.token().value().orElse(null), text));
      }
      case FLOATING -> floating(cursor.token().value().orElse(null), text);
      case CHARACTER -> character(cursor, text);
      default -> text;
    };
  }

  /** Tells whether a text is up to nine digits, as most numbers are: no suffix, and no overflow. */
  private static boolean isSmallDecimal(String text) {
    boolean small = text.length() <= 9 && (text.length() == 1 || text.charAt(0) != '0');
    for (int i = 0; small && i < text.length(); i++) {
      small = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return small;
  }

  private static BigInteger integer(@Nullable Value value, String text) {
    if (value instanceof Value.Integral integral) {
      return integral.value();
    } else if (value instanceof Value.Floating imaginary) {
      return BigInteger.valueOf(imaginary.value().longValue());
    }
    boolean digits = text.length() <= MOST_DIGITS && text.matches("[0-9]+");
    return digits ? new BigInteger(text) : BigInteger.ZERO;
  }

  private static Object narrowest(BigInteger number) {
    if (number.bitLength() < Integer.SIZE) {
      return number.intValue();
    } else if (number.bitLength() < Long.SIZE) {
      return number.longValue();
    }
    return number;
  }

  /** Java reads most of C's forms, and so {@code 0.1f} is 0.1 and not the float nearest to it. */
  private static Double floating(@Nullable Value value, String text) {
    try {
      return Double.valueOf(text.replace("'", ""));
    } catch (NumberFormatException notJava) {
      return value instanceof Value.Floating floating ? floating.value().doubleValue() : 0.0;
    }
  }

  private static Character character(Cursor cursor, String text) {
    int quote = text.indexOf('\'');
    if (text.length() == quote + 3 && text.endsWith("'") && text.charAt(quote + 1) != '\\') {
      return text.charAt(quote + 1); // In C, one beyond ASCII would be its bytes of UTF-8.
    } else if (text.startsWith("'\\u") && text.matches("'\\\\u\\p{XDigit}{4}'")) {
      return (char) Integer.parseInt(text.substring(3, 7), 16);
    }
    Value value = cursor.token().value().orElse(null);
    int code = value instanceof Value.Integral integral ? integral.value().intValue() : 0;
    return (char) (code < 0 && code >= Byte.MIN_VALUE ? code & 0xFF : code);
  }
}
