package dev.clex.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Engine;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Samples;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.engine.hand.HandAccelerator;
import dev.clex.core.engine.hand.HandScanner;
import dev.clex.core.engine.jflex.JflexAccelerator;
import dev.clex.core.engine.jflex.JflexScanner;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.DialectVariant;
import dev.clex.core.text.Source;
import dev.clex.jflex.CScanner;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Each accelerator can be taken out: the plain scanner beside it gives the same tokens. */
class AcceleratorsTest {
  private static final List<String> SPELLINGS =
      Stream.of(Kind.values()).flatMap(kind -> kind.spellings().stream()).toList();

  @Provide
  Arbitrary<String> text() {
    Arbitrary<String> spellings =
        Arbitraries.of(SPELLINGS).list().ofMaxSize(40).map(list -> String.join("", list));
    Arbitrary<String> numbers =
        Arbitraries.strings().withChars("0019xXaeEfFgpu.'+-, `@:/").ofMaxLength(90);
    return Arbitraries.oneOf(Samples.cLike(), Samples.cLike(), spellings, numbers)
        .list()
        .ofMaxSize(4)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "11", tries = 700)
  void jflexIsTheSameWithoutItsAccelerator(@ForAll("text") String text) {
    for (Dialect dialect : Dialect.values()) {
      assertThat(tokens(text, dialect, AcceleratorsTest::accelerated))
          .isEqualTo(tokens(text, dialect, AcceleratorsTest::bare));
    }
  }

  @Property(seed = "12", tries = 700)
  void theHandScannerIsTheSameWithoutTheSweep(@ForAll("text") String text) {
    for (Dialect dialect : Dialect.values()) {
      assertThat(
              tokens(
                  text,
                  dialect,
                  (source, batch) -> HandAccelerator.over(new HandScanner(source, batch), batch)))
          .isEqualTo(tokens(text, dialect, HandScanner::new))
          .isEqualTo(tokens(text, dialect, AcceleratorsTest::bare));
    }
  }

  @Test
  void everyEngineKnowsEverySpellingOfKind() {
    String text = String.join(" ", SPELLINGS).repeat(4);
    for (Engine engine : Engine.values()) {
      assertThat(Lexer.of(text, Options.DEFAULT.withEngine(engine)).tokens())
          .hasSize(4 * SPELLINGS.size())
          .allMatch(token -> token.kind().spellings().contains(token.text()));
    }
  }

  private static JflexScanner bare(Source source, TokenBatch batch) {
    return new JflexScanner(source, batch, new CScanner(Reader.nullReader()));
  }

  private static Scanner accelerated(Source source, TokenBatch batch) {
    return JflexAccelerator.over(bare(source, batch), batch);
  }

  private static List<String> tokens(
      String text, Dialect dialect, BiFunction<Source, TokenBatch, Scanner> engine) {
    Source source = new Source(Decoder.decode(text), DialectVariant.of(dialect));
    TokenBatch batch = new TokenBatch();
    TokenStream stream = new TokenStream(source, engine.apply(source, batch), batch);
    List<String> tokens = new ArrayList<>();
    while (stream.fill()) {
      for (int i = 0; i < batch.count; i++) {
        tokens.add(batch.kind(i) + " " + batch.tag(i) + " " + batch.start(i) + " " + batch.end(i));
      }
    }
    return tokens;
  }
}
