package dev.clex.cup;

import static dev.clex.cup.Grammars.names;
import static dev.clex.cup.Grammars.symbols;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.Engine;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.cup.Grammars.Small;
import dev.clex.symbol.SymbolTable;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BindingTest {
  @SuppressWarnings("UnusedVariable") // Read by reflection.
  private static final class WithNonTerminals {
    static final int EOF = 0;
    static final int plus = 2;
    static final int expression = 1;
    static final String[] terminalNames = {"EOF", "error", "plus"};
  }

  interface Odd {
    int EOF = 0;
    int WORD = 2;
    int VA_ARG = 3;
    int UMINUS = 4;
    int FAST = 5;
  }

  interface Overlapping {
    int EOF = 0;
    int HEX = 2;
    int NUMBER = 3;
    int AND = 4;
    int AND_OP = 5;
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void bindsByNameWithEveryEngineAndDialect(Dialect dialect) {
    for (Engine engine : Engine.values()) {
      Options options = Options.DEFAULT.withDialect(dialect).withEngine(engine);
      assertThat(symbols(CupScanner.of(Lexer.of("a 1 .5 'c' \"s\" -> <= {", options), Small.class)))
          .extracting(symbol -> symbol.sym)
          .containsExactly(2, 3, 3, 3, 4, 5, 6, 8);
    }
  }

  @Test
  void secondSpellingsFeedTheSameTerminal() {
    assertThat(names(CupScanner.of(Lexer.of("inline __inline__ <%"), Small.class)))
        .isEqualTo("INLINE INLINE LEFT_BRACE");
  }

  @Test
  void readsAPrivateClassAndLeavesOutItsNonTerminals() {
    assertThat(names(CupScanner.of(Lexer.of("+"), WithNonTerminals.class))).isEqualTo("plus");
  }

  @Test
  void theMoreExactNameWins() {
    CupScanner.Builder builder = CupScanner.builder(Lexer.of("0x1 1 & &&"), Overlapping.class);
    assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining(": AND.");
    assertThat(names(builder.map(Kind.BITWISE_AND, "AND").build()))
        .isEqualTo("HEX NUMBER AND AND_OP");
  }

  @Test
  void theUserMapsKindsAndSpellings() {
    CupScanner scanner =
        CupScanner.builder(Lexer.of("a __builtin_va_arg __inline"), Odd.class)
            .map(Kind.IDENTIFIER, "WORD")
            .map("__builtin_va_arg", "VA_ARG")
            .map(Kind.INLINE, "FAST")
            .unfed("UMINUS")
            .build();
    assertThat(names(scanner)).isEqualTo("WORD VA_ARG FAST");
  }

  @Test
  void namesEachTerminalThatNothingFeeds() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CupScanner.of(Lexer.of(""), Odd.class))
        .withMessageContaining("FAST, UMINUS, VA_ARG, WORD");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CupScanner.of(Lexer.of(""), Grammars.Typed.class))
        .withMessageContaining(": TYPE_NAME.");
  }

  @Test
  void refusesSettingsThatDoNotFitTheGrammar() {
    Lexer lexer = Lexer.of("");
    assertThatIllegalArgumentException()
        .isThrownBy(CupScanner.builder(lexer, Small.class).map(Kind.ADD, "PLSU")::build)
        .withMessageEndingWith("has no terminal PLSU");
    assertThatIllegalArgumentException()
        .isThrownBy(CupScanner.builder(lexer, Small.class).typedefs(new SymbolTable())::build)
        .withMessageContaining("has no terminal TYPE_NAME");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CupScanner.of(lexer, BindingTest.class))
        .withMessageContaining("has no constant EOF");
  }

  @Test
  void aTokenWithNoTerminalIsNamedAndLocated() {
    CupScanner scanner = CupScanner.of(Lexer.of("\n  % a").named("a.c"), Small.class);
    assertThatThrownBy(scanner::next_token)
        .isInstanceOf(NoTerminalException.class)
        .hasMessage("a.c:2:3: error: the grammar has no terminal for '%' (MOD)");
    assertThat(names(scanner)).isEqualTo("IDENTIFIER");
  }
}
