package dev.clex.bench;

import dev.clex.Cursor;
import dev.clex.Engine;
import dev.clex.Lexer;
import dev.clex.Options;
import java.io.File;
import java.io.IOException;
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

  @Param public Engine engine;

  private final List<byte[]> files = new ArrayList<>();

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
  public long scan(Volume volume) throws IOException {
    Options options = Options.DEFAULT.withEngine(engine);
    long sum = 0;
    for (byte[] file : files) {
      sum += kinds(Lexer.of(file, options).cursor());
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
