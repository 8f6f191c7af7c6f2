package dev.clex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.sun.management.ThreadMXBean;
import dev.clex.token.Position;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LexerTest {
  @Test
  void everyKindOfInputGivesTheSameTokens() throws IOException {
    String text = Samples.mistakes();
    List<Token> expected = Lexer.of(text).tokens();
    assertThat(expected).hasSizeGreaterThan(50);
    assertThat(Lexer.of(Path.of("examples/mistakes.c"))).containsExactlyElementsOf(expected);
    assertThat(Lexer.of(text.getBytes(UTF_8))).containsExactlyElementsOf(expected);
    assertThat(Lexer.of(new StringReader(text))).containsExactlyElementsOf(expected);
    assertThat(Lexer.of(new ByteArrayInputStream(text.getBytes(UTF_8))))
        .containsExactlyElementsOf(expected);
  }

  @Test
  void columnsCountCodePointsAndOffsetsIndexTheString() {
    Token token = Lexer.of("\f\r\n\"😀\u2028\"\t\\\nab\\\rc").tokens().get(1);
    assertThat(token.text()).isEqualTo("abc");
    assertThat(token.start()).isEqualTo(new Position(11, 3, 1));
    assertThat(token.end()).isEqualTo(new Position(16, 4, 2));
    assertThat(Lexer.of("\"😀\"\tx").tokens().get(1).start()).isEqualTo(new Position(5, 1, 5));
  }

  @Test
  void skipsDirectivesToTheEndOfTheirLogicalLine() {
    Options options = Options.DEFAULT.withDirectives(false);
    assertThat(Lexer.of("a\n#define b \\\n c /*\n*/ d\ne", options))
        .map(Token::text)
        .containsExactly("a", "e");
  }

  @Test
  void aCursorRefusesToDescribeNoToken() {
    Cursor cursor = Lexer.of("x").cursor();
    assertThatIllegalStateException().isThrownBy(cursor::kind);
    assertThat(List.of(cursor.next(), cursor.next(), cursor.next()))
        .containsExactly(true, false, false);
    assertThatIllegalStateException().isThrownBy(cursor::line);
  }

  @ParameterizedTest
  @EnumSource
  void aCursorAllocatesNothingForAToken(Engine engine) {
    Lexer lexer = Lexer.of(Samples.hello().repeat(2000), Options.DEFAULT.withEngine(engine));
    walk(lexer.cursor());
    Cursor cursor = lexer.cursor();
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    int tokens = walk(cursor);
    assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(tokens / 10);
  }

  private static int walk(Cursor cursor) {
    int tokens = 0;
    while (cursor.next()) {
      tokens += cursor.kind().code() > 0 && cursor.line() > 0 && cursor.endOffset() > 0 ? 1 : 0;
    }
    return tokens;
  }
}
