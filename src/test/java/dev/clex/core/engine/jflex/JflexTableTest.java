package dev.clex.core.engine.jflex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.jflex.CScanner;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.io.Reader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JflexTableTest {
  @Test
  void theListingsMayTakeNamesAsTheyAre() {
    assertThat(JflexScanner.hasPlainWords()).isTrue();
  }

  /** If the build step lost track of the actions, all would be right, and three times as slow. */
  @ParameterizedTest
  @CsvSource({
    "while, WHILE",
    "whiles, IDENTIFIER",
    "<<=, SHL_ASSIGN",
    "(, LEFT_PARENTHESIS",
    "0x1Fu, HEX",
    "\"中文\", STRING",
    "/* 注释 */, BLOCK_COMMENT",
    "// 注释, LINE_COMMENT"
  })
  void commonTokensNeedNoAction(String text, Kind kind) {
    JflexActions generated = new CScanner(Reader.nullReader());
    JflexTable table = JflexTable.of(Dialect.GNU23, generated.zzGenerated());
    int state = table.start;
    for (byte b : text.getBytes(UTF_8)) {
      state = table.next[b & 0xFF][state];
    }
    assertThat(table.outcomes[state]).isEqualTo(kind.ordinal());
  }
}
