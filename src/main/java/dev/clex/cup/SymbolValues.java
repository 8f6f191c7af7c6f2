package dev.clex.cup;

import dev.clex.Cursor;
import dev.clex.Token;
import dev.clex.token.Kind;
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

  private final Style style;
  private final @Nullable Function<? super Token, ? extends @Nullable Object> ofAny;
  private final Map<Integer, Function<? super Token, ? extends @Nullable Object>> ofOne;

  SymbolValues(CupScanner.Builder settings, SymbolClass grammar) {
    style = settings.style;
    ofAny = settings.valueOfAny;
    ofOne = Map.copyOf(settings.valueOfOne);
    for (int number : ofOne.keySet()) {
      if (!grammar.has(number)) {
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
      return JavaValues.of(cursor, text, fedAs);
    }
    return style == Style.TEXT ? text : cursor.token();
  }
}
