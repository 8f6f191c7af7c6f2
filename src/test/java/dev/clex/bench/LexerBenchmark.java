package dev.clex.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times the public cursor on one thread, from the bytes of .c files in memory to their kinds. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
// A heap that is touched beforehand keeps the first-use cost of memory pages out of the figures.
@Fork(
    value = 2,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class LexerBenchmark {
  /** The folders to read, separated as in a class path. */
  @Param("examples")
  public String folders;

  private final List<byte[]> files = new ArrayList<>();

  /** The engine behind the cursor. */
  @State(Scope.Benchmark)
  public static class Choice {
    @Param public Engine engine;
  }

  /** JMH reports this counter per second, which gives MB/s. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Volume {
    public double megabytes;

    @Setup(Level.Iteration)
    public void reset() {
      megabytes = 0;
    }
  }

  @Setup
  public void read() throws IOException {
    for (String folder : folders.split(File.pathSeparator, -1)) {
      try (Stream<Path> paths = Files.walk(Path.of(folder))) {
        for (Path path : paths.filter(p -> p.toString().endsWith(".c")).sorted().toList()) {
          files.add(Files.readAllBytes(path));
        }
      }
    }
    if (files.isEmpty()) {
      throw new IOException("no .c file in " + folders);
    }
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

  /** The generated class as a CUP parser calls it, with a symbol, a place and a text each. */
  @Benchmark
  public long nextToken(Volume volume) throws IOException {
    long sum = 0;
    for (byte[] file : files) {
      CScanner scanner = new CScanner(new StringReader(new String(file, UTF_8)));
      for (int code = -1; code != 0; code = scanner.next_token().sym) {
        sum += code;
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
