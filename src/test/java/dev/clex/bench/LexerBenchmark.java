package dev.clex.bench;

import dev.clex.Cursor;
import dev.clex.Engine;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.engine.jflex.JflexScanner;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.DialectVariant;
import dev.clex.core.text.Source;
import dev.clex.jflex.CScanner;
import dev.clex.token.Dialect;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times the public cursor on one thread, from the bytes of .c files in memory to their kinds. */
public class LexerBenchmark extends Corpus {
  private List<byte[]> files;

  /** The engine behind the cursor. */
  @State(Scope.Benchmark)
  public static class Choice {
    @Param public Engine engine;
  }

  @Setup
  public void prepare() throws IOException {
    files = read(".c");
  }

  @Benchmark
  public long scan(Choice choice, Volume volume) throws IOException {
    Options options = Options.DEFAULT.withEngine(choice.engine);
    long sum = 0;
    for (byte[] file : files) {
      sum += kinds(Lexer.of(file, options).cursor());
      volume.megabytes += file.length / 1e6;
    }
    return sum;
  }

  /** The generated class with no accelerator, up to the same kinds. */
  @Benchmark
  public long bareJflex(Volume volume) throws IOException {
    long sum = 0;
    for (byte[] file : files) {
      Source source =
          new Source(Decoder.decode(InputBytes.of(file), null), DialectVariant.of(Dialect.GNU23));
      TokenBatch batch = new TokenBatch();
      JflexScanner bare = new JflexScanner(source, batch, new CScanner(Reader.nullReader()));
      for (TokenStream stream = new TokenStream(source, bare, batch); stream.fill(); ) {
        for (int i = 0; i < batch.count; i++) {
          sum += batch.kind(i).ordinal();
        }
      }
      volume.megabytes += file.length / 1e6;
    }
    return sum;
  }

  private static long kinds(Cursor cursor) {
    long sum = 0;
    while (cursor.next()) {
      sum += cursor.kind().ordinal();
    }
    return sum;
  }
}
