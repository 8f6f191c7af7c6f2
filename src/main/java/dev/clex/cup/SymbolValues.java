package dev.clex.cup;

import dev.clex.Cursor;
import dev.clex.Token;
import dev.clex.token.Kind;
import dev.clex.token.Value;
import java.math.BigInteger;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes each symbol's value: by its terminal's function, the function for all, or a style. */
final class SymbolValues {
  /** The values that need no function of the user's. */
  enum Style {
    TOKEN,
    TEXT,
    JAVA
  }

  private static final int MOST_DIGITS = 1000;

  private final Style style;
  private final @Nullable Function<? super Token, ? extends @Nullable Object> ofAny;
  private final Map<Integer, Function<? super Token, ? extends @Nullable Object>> ofOne;

  SymbolValues(CupScanner.Builder settings, SymbolClass grammar) {
    style = settings.style;
    ofAny = settings.valueOfAny;
    ofOne = Map.copyOf(settings.valueOfOne);
    for (int number : ofOne.keySet()) {
      if (grammar.terminals().stream().noneMatch(terminal -> terminal.number() == number)) {
        throw new IllegalArgumentException(grammar.name() + " has no terminal number " + number);
      }
    }
  }

  /** Returns the value of a cursor's token, which feeds a terminal as a token of some kind. */
  @Nullable Object of(Cursor cursor, String text, Kind fedAs, Terminal terminal) {
    Function<? super Token, ? extends @Nullable Object> function =
        ofOne.isEmpty() ? ofAny : ofOne.getOrDefault(terminal.number(), ofAny);
    if (function != null) {
      return function.apply(cursor.token());
    } else if (style == Style.JAVA) {
      return javaValue(cursor, text, fedAs);
    }
    return style == Style.TEXT ? text : cursor.token();
  }

  boolean hasOwnFunction(Terminal terminal) {
    return ofOne.containsKey(terminal.number());
  }

  /** Returns the value of a name that the cursor may have left behind. */
  @Nullable Object ofName(Token name, Terminal terminal) {
    Function<? super Token, ? extends @Nullable Object> function =
        ofOne.getOrDefault(terminal.number(), ofAny);
    return function != null ? function.apply(name) : style == Style.TOKEN ? name : name.text();
  }

  /**
   * Returns the value that the manuals of JFlex and CUP give a token. The type depends only on the
   * kind that it is fed as, so that an action's cast holds for a malformed literal too.
   */
  private static Object javaValue(Cursor cursor, String text, Kind fedAs) {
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
