package dev.clex;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** These methods are long on purpose: see "Short runs" in docs/architecture.md. */
class InliningTest {
  /** HotSpot's {@code FreqInlineSize}, in bytes of bytecode. */
  private static final int LONGEST_INLINED = 325;

  private static final Pattern INSTRUCTION = Pattern.compile("(?m)^ +(\\d+): [a-z]");

  @ParameterizedTest
  @CsvSource({
    "source.Bytes, search",
    "engine.hand.Sweep, cut",
    "engine.jflex.JflexAccelerator, walk",
    "engine.jflex.JflexAccelerator, match",
    "stream.TokenStream, fill",
    "stream.TokenStream, continueDirective",
    "check.Triage, accept",
    "count.LineCounter, steps"
  })
  void aHotMethodIsTooLongToBeCompiledIntoItsCallers(String type, String method) throws Exception {
    StringWriter listing = new StringWriter();
    String file = Lexer.class.getResource(type.replace('.', '/') + ".class").toURI().toString();
    PrintWriter out = new PrintWriter(listing);
    assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", file))
        .isZero();
    int longest =
        Pattern.compile("\\R\\R")
            .splitAsStream(listing.toString())
            .filter(member -> member.lines().findFirst().orElse("").contains(" " + method + "("))
            .flatMap(member -> INSTRUCTION.matcher(member).results())
            .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
            .max()
            .orElse(0);
    assertThat(longest).isGreaterThan(LONGEST_INLINED);
  }
}
