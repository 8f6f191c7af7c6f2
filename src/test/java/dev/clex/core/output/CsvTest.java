package dev.clex.core.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.cli.Outcome;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "=",
        "+=",
        "-1",
        "@",
        "＝",
        " =1",
        "007",
        "0x10",
        "1e3",
        "1.0",
        ".5",
        "$1",
        "3:14",
        "１",
        "123456789012",
        "true",
        "False",
        "dec1",
        "SEPT2",
        "May-5",
        "#N/A",
        "'a'"
      })
  void whatASpreadsheetMightChangeGetsAnApostrophe(String text) {
    assertThat(Csv.cell(text)).isEqualTo("'" + text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0",
        "10",
        "12345678901",
        "a1",
        "de1",
        "decimal1",
        "may",
        "TRUE",
        "truer",
        "<=",
        ".",
        "...",
        "(",
        "#",
        "##",
        "$a",
        "./a1.c",
        "中文"
      })
  void anyOtherTextIsItsOwnCell(String text) {
    assertThat(Csv.cell(text)).isEqualTo(text);
  }

  @Test
  void noFormulaFollowsASemicolonOrATab() {
    assertThat(Stream.of("x;=1+1;", "x\t@a", "; \"-1", ";'=", "a;'b'; c").map(Csv::cell))
        .containsExactly("\"x;'=1+1;\"", "\"x\t'@a\"", "\";' \"\"-1\"", "\";''=\"", "\"a;'b'; c\"");
    assertThat(Outcome.piped("\"x;=1+1;\";", "--format", "csv", "-").out())
        .contains(",\"\"\"x;'=1+1;\"\"\"\r\n")
        .endsWith(",\";\"\r\n");
  }

  @Test
  void aCellIsQuotedAndOnOneLine() {
    assertThat(Stream.of("\"a\"", ",", ";", "=a,b", "a\r\nb\033").map(Csv::cell))
        .containsExactly("\"\"\"a\"\"\"", "\",\"", "\";\"", "\"'=a,b\"", "a\\nb<U+001B>");
  }
}
