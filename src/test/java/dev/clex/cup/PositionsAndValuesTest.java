package dev.clex.cup;

import static dev.clex.cup.Grammars.symbols;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.cup.Grammars.Small;
import dev.clex.cup.Grammars.Typed;
import dev.clex.symbol.SymbolTable;
import java_cup.runtime.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionsAndValuesTest {
  @ParameterizedTest
  @CsvSource({"FROM_ONE, 2 3", "FROM_ZERO, 1 2", "OFFSETS, 3 6"})
  void positionsAreAsChosenBeforeOrAfterClassic(CupScanner.Positions positions, String expected) {
    Lexer lexer = Lexer.of("\n  abc");
    for (CupScanner.Builder builder :
        new CupScanner.Builder[] {
          CupScanner.builder(lexer, Small.class).positions(positions).classic(),
          CupScanner.builder(lexer, Small.class).classic().positions(positions),
          CupScanner.builder(lexer, Typed.class).typedefs(name -> true).positions(positions)
        }) {
      assertThat(symbols(builder.build()))
          .map(symbol -> symbol.left + " " + symbol.right)
          .containsExactly(expected);
    }
  }

  @Test
  void oneTerminalsFunctionWinsAndLeavesTheOthers() {
    CupScanner.Builder builder =
        CupScanner.builder(Lexer.of("a 12 ->"), Small.class)
            .value(Small.CONSTANT, token -> Long.valueOf(token.text()))
            .value(Small.PTR_OP, token -> null);
    assertThat(symbols(builder.values(Token::text).build()))
        .map(symbol -> symbol.value)
        .containsExactly("a", 12L, null);
  }

  @Test
  void aTypedefNameHasTheValueOfItsTerminalEvenIfItChangesLate() {
    SymbolTable table = new SymbolTable();
    table.addBuiltinTypedef("T");
    CupScanner scanner =
        CupScanner.builder(Lexer.of("T U"), Typed.class)
            .typedefs(table)
            .textValues()
            .value(Typed.TYPE_NAME, token -> "type " + token.text())
            .build();
    assertThat(scanner.next_token().value).isEqualTo("type T");
    Symbol ahead = scanner.next_token();
    assertThat(ahead.value).isEqualTo("U");
    table.addBuiltinTypedef("U");
    assertThat(ahead.value).isEqualTo("type U");
  }

  @Test
  void aSplicedLineEndFeedsNothing() {
    CupScanner.Builder builder = CupScanner.builder(Lexer.of("a \\\n b\r\r1"), Small.class);
    assertThat(symbols(builder.lineEnds("PTR_OP", "\\R", "").lineAndColumn().build()))
        .map(symbol -> symbol.left + ":" + symbol.right)
        .containsExactly("1:1", "2:2", "2:3", "3:1", "4:1");
  }

  @Test
  void aFunctionForNoTerminalIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(CupScanner.builder(Lexer.of(""), Small.class).value(99, Token::text)::build)
        .withMessageEndingWith("has no terminal number 99");
  }
}
