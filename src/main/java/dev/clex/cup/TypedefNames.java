package dev.clex.cup;

import dev.clex.Token;
import dev.clex.symbol.SymbolTable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.ComplexSymbolFactory.Location;
import org.jspecify.annotations.Nullable;

/**
 * Tells typedef names from identifiers, and keeps the answer right until the parser shifts them.
 *
 * <p>CUP reads a token before it runs the action that may change what the token means. But it looks
 * at the symbol's number anew after each action, so the number is corrected in place whenever the
 * table changes.
 */
final class TypedefNames {
  /** CUP holds one symbol ahead, and three while it recovers from an error. */
  private static final int MOST_WAITING = 16;

  private final Predicate<? super String> isTypedef;
  private final Terminal typedefName;
  private final SymbolValues values;
  private final Deque<NameSymbol> waiting = new ArrayDeque<>();

  /** Takes the table too if it is one that tells of its changes. */
  TypedefNames(
      Predicate<? super String> isTypedef,
      @Nullable SymbolTable table,
      Terminal typedefName,
      SymbolValues values) {
    this.values = values;
    this.isTypedef = isTypedef;
    this.typedefName = typedefName;
    if (table != null) {
      table.onChange(this::correct);
    }
  }

  ComplexSymbol symbol(Token token, Terminal identifier, Location start, Location end) {
    NameSymbol name = new NameSymbol(token, identifier, start, end);
    name.classify();
    if (waiting.size() == MOST_WAITING) {
      waiting.removeFirst();
    }
    waiting.addLast(name);
    return name;
  }

  private void correct() {
    waiting.removeIf(name -> name.parse_state != UnboundTokens.NOT_SHIFTED);
    waiting.forEach(NameSymbol::classify);
  }

  private final class NameSymbol extends ComplexSymbol {
    private final Token token;
    private final Terminal identifier;

    /** The terminal whose function made the value. */
    private @Nullable Terminal valuedAs;

    NameSymbol(Token token, Terminal identifier, Location start, Location end) {
      super(identifier.name(), identifier.number(), start, end);
      this.token = token;
      this.identifier = identifier;
      parse_state = UnboundTokens.NOT_SHIFTED;
    }

    void classify() {
      Terminal terminal = isTypedef.test(token.text()) ? typedefName : identifier;
      sym = terminal.number();
      name = terminal.name();
      Terminal maker = values.hasOwnFunction(terminal) ? terminal : identifier;
      if (valuedAs == null || valuedAs.number() != maker.number()) {
        valuedAs = maker;
        value = values.ofName(token, maker);
      }
    }
  }
}
