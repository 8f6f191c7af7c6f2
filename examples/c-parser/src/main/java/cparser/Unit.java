package cparser;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.cup.Message;
import dev.clex.symbol.Symbol;
import dev.clex.symbol.SymbolTable;
import dev.clex.token.Dialect;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java_cup.runtime.ComplexSymbolFactory.Location;

/** One preprocessed file, and the names that it declares. */
final class Unit {
  static final Options GNU17 = Options.DEFAULT.withDialect(Dialect.GNU17);

  private final SymbolTable table = new SymbolTable();
  private final Lexer lexer;
  private final Symbols symbols;
  private final Consumer<Message> listener;

  Unit(Lexer lexer, Consumer<Message> listener) {
    this.lexer = lexer;
    this.listener = listener;
    this.symbols = new Symbols(lexer, table, listener);
  }

  /** Parses the file, sends what is wrong to the listener, and tells whether it has no error. */
  boolean parse() {
    try {
      new Parser(symbols, new Declarations(table, lexer.text())).parse();
      return symbols.lexicalErrors() == 0;
    } catch (SyntaxError e) {
      listener.accept(e.message());
      return false;
    } catch (Exception e) {
      // CUP declares it for the actions' sake, and these throw nothing else.
      throw new IllegalStateException(e);
    }
  }

  /** Returns a row for each declared name: position, name, role, scope and type, between tabs. */
  List<String> symbolRows() {
    return table.symbols().stream()
        .sorted(Comparator.comparingInt(symbol -> symbol.first().offset()))
        .map(this::row)
        .toList();
  }

  private String row(Symbol symbol) {
    Location first = symbols.locate(symbol.first());
    return String.join(
        "\t",
        Printable.of(first.getUnit()) + ":" + first.getLine() + ":" + first.getColumn(),
        symbol.name(),
        symbol.role().name().toLowerCase(Locale.ROOT),
        symbol.scope(),
        Printable.of(symbol.type().orElseThrow()));
  }
}
