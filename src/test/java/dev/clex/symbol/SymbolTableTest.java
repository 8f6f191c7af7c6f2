package dev.clex.symbol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.clex.Lexer;
import dev.clex.symbol.Symbol.Role;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SymbolTableTest {
  private static final Position START = new Position(0, 1, 1);

  private final SymbolTable table = new SymbolTable();

  private Symbol declare(String name, Role role) {
    return table.declare(Lexer.of(name).tokens().get(0), role);
  }

  @Test
  void aLexerEntersEachSpellingOnce() {
    SymbolTable names = SymbolTable.of(Lexer.of("#define b\nint é, b = \\u00e9;"));
    assertThat(names.symbols()).extracting(Symbol::name).containsExactly("b", "é");
    Symbol symbol = names.lookup("\\u00e9").orElseThrow();
    assertThat(symbol.positions()).hasToString("[2:5, 2:12]");
    assertThat(symbol.role()).isEqualTo(Role.UNKNOWN);
    assertThat(symbol.scope()).isEqualTo("file");
  }

  @Test
  void onlyOrdinaryNamesHideATypedef() {
    declare("T", Role.TYPEDEF);
    table.enter(new Scope("block"));
    Symbol tag = declare("T", Role.TAG);
    declare("T", Role.MEMBER);
    declare("T", Role.LABEL);
    assertThat(table.isTypedef("T")).isTrue();
    assertThat(table.lookup("T", Role.TAG)).contains(tag);

    declare("T", Role.OBJECT);
    assertThat(table.isTypedef("T")).isFalse();
    table.leave();
    assertThat(table.isTypedef("T")).isTrue();
    assertThat(table.symbols()).hasSize(5);
  }

  @Test
  void aScopeCanBeEnteredAgainUnderAnotherName() {
    table.enter(new Scope("prototype"));
    Symbol parameter = declare("n", Role.OBJECT);
    Scope scope = table.leave();
    assertThat(table.lookup("n")).isEmpty();

    scope.rename("main");
    table.enter(scope);
    assertThat(table.lookup("n")).contains(parameter);
    assertThat(parameter.scope()).isEqualTo("main");
  }

  @Test
  void aSecondDeclarationSharesTheEntry() {
    Symbol first = declare("f", Role.OBJECT);
    assertThat(declare("f", Role.OBJECT)).isSameAs(first);
    assertThat(first.uses()).isEqualTo(2);
  }

  @Test
  void aBuiltinTypedefHasNoEntryAndCanBeHidden() {
    table.addBuiltinTypedef("va");
    assertThat(table.isTypedef("va")).isTrue();
    assertThat(table.symbols()).isEmpty();
    declare("va", Role.OBJECT);
    assertThat(table.isTypedef("va")).isFalse();
  }

  @Test
  void scopesMustNest() {
    assertThatIllegalStateException().isThrownBy(table::leave);
    assertThatIllegalArgumentException().isThrownBy(() -> table.enter(table.scope()));
  }

  @Property(seed = "4", tries = 200)
  void findsWhatASearchFromTheInnermostScopeFinds(@ForAll long seed) {
    Random random = new Random(seed);
    SymbolTable names = new SymbolTable();
    List<Scope> open = new ArrayList<>(List.of(names.scope()));
    List<Scope> all = List.of(names.scope(), new Scope("a"), new Scope("b"), new Scope("c"));
    Map<String, Symbol> declared = new HashMap<>();
    for (int step = 0; step < 60; step++) {
      Scope scope = all.get(random.nextInt(all.size()));
      String name = "n" + random.nextInt(3);
      int action = random.nextInt(4);
      if (action == 0) {
        declared.put(scope.name() + name, names.declare(scope, name, START, Role.OBJECT));
      } else if (!open.contains(scope)) {
        names.enter(scope);
        open.add(scope);
      } else if (open.size() > 1) {
        assertThat(names.leave()).isSameAs(open.remove(open.size() - 1));
      }
      Symbol expected = null;
      for (Scope outer : open) {
        expected = declared.getOrDefault(outer.name() + name, expected);
      }
      assertThat(names.lookup(name).orElse(null)).isSameAs(expected);
    }
  }
}
