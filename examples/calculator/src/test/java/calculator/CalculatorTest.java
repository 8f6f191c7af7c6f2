package calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
  @ParameterizedTest
  @CsvSource({
    "1 + 2 * 3, 7",
    "8 - 4 - 2, 2",
    "0x10 * (1.5 + 2), 56",
    "-010 / 0b100u, -2",
    "1e2 /* a comment */ - -1, 101"
  })
  void evaluates(String text, double value) throws Exception {
    assertThat(Calculator.evaluate(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + * 2 | <input>:1:5: error: unexpected '*'",
        "(1 + 2  | <input>:1:7: error: unexpected end of input",
        "7 % 2   | <input>:1:3: error: the grammar has no terminal for '%' (MOD)",
        "1 + 09  | no result: the expression has lexical errors",
        "1 @ + 2 | no result: the expression has lexical errors"
      })
  void refuses(String text, String message) {
    assertThatThrownBy(() -> Calculator.evaluate(text)).hasMessage(message);
  }
}
