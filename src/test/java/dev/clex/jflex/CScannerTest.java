package dev.clex.jflex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Engine;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Samples;
import dev.clex.token.Dialect;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java_cup.runtime.Symbol;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CScannerTest {
  @Provide
  Arbitrary<String> text() {
    return Samples.cLike();
  }

  @Test
  void aSymbolHasCodeLineColumnAndText() throws IOException {
    String text = "#include <a b.h>\r\n/* 注 */ in\\\nt 数😀 = 0x1F; // end\f\n\t\"é\"";
    assertThat(symbols(new CScanner(new StringReader(text))))
        .containsExactly(
            "110 1:1 #",
            "106 1:2 include",
            "115 1:10 <a b.h>",
            "17 2:9 int",
            "106 3:3 数",
            "118 3:4 😀",
            "71 3:6 =",
            "109 3:8 0x1F",
            "46 3:12 ;",
            "105 4:2 \"é\"");
  }

  @Test
  void theEndComesAgainAndAgain() throws IOException {
    CScanner scanner = new CScanner(new StringReader("\n  "));
    for (int i = 0; i < 3; i++) {
      Symbol end = scanner.next_token();
      assertThat(List.of(end.sym, end.left, end.right)).containsExactly(0, 2, 3);
    }
  }

  @Test
  void onlyThePromisedMembersArePublic() {
    assertThat(CScanner.class.getConstructors()).hasSize(2);
    assertThat(CScanner.class.getFields()).isEmpty();
    assertThat(CScanner.class.getMethods())
        .filteredOn(method -> method.getDeclaringClass() != Object.class)
        .extracting(method -> method.getName())
        .containsExactly("next_token");
  }

  @Property(seed = "13", tries = 1500)
  void itGivesTheTokensOfALexer(
      @ForAll("text") String piece, @ForAll Dialect dialect, @ForAll boolean repeated)
      throws IOException {
    String text = repeated ? piece.repeat(12) : piece;
    Lexer lexer = Lexer.of(text, Options.DEFAULT.withDialect(dialect).withEngine(Engine.HAND));
    assertThat(symbols(new CScanner(new StringReader(text), dialect)))
        .isEqualTo(
            lexer.tokens().stream()
                .map(token -> token.kind().code() + " " + token.start() + " " + token.text())
                .toList());
  }

  /** Each of these is a long line in which a match is given back again and again. */
  @ParameterizedTest
  @CsvSource({
    "C89, //",
    "C99, $",
    "C99, a$",
    "C89, 数",
    "GNU23, ；",
    "C99, 1'",
    "LAB, 1.",
    "C89, 0x1p+"
  })
  @Timeout(60)
  void givingBackTakesLinearTime(Dialect dialect, String piece) throws IOException {
    String text = piece.repeat((1 << 19) / piece.length());
    assertThat(symbols(new CScanner(new StringReader(text), dialect)))
        .hasSameSizeAs(
            Lexer.of(text, Options.DEFAULT.withDialect(dialect).withEngine(Engine.HAND)).tokens());
  }

  private static List<String> symbols(CScanner scanner) throws IOException {
    List<String> symbols = new ArrayList<>();
    for (Symbol next = scanner.next_token(); next.sym != 0; next = scanner.next_token()) {
      symbols.add(next.sym + " " + next.left + ":" + next.right + " " + next.value);
    }
    return symbols;
  }
}
