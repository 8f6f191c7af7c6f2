package dev.clex.bench;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java_cup.runtime.Scanner;
import org.openjdk.jmh.annotations.AuxCounters;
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

/** The base of each benchmark: JMH's settings, and the files to run on. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
// A heap that is touched beforehand keeps the first-use cost of memory pages out of the figures.
@Fork(
    value = 2,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class Corpus {
  /** The folders to read, separated as in a class path. */
  @Param("examples")
  public String folders;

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

  /** Returns the content of each file whose name has an ending. */
  List<byte[]> read(String ending) throws IOException {
    List<byte[]> files = new ArrayList<>();
    for (String folder : folders.split(File.pathSeparator, -1)) {
      try (Stream<Path> paths = Files.walk(Path.of(folder))) {
        for (Path path : paths.filter(p -> p.toString().endsWith(ending)).sorted().toList()) {
          files.add(Files.readAllBytes(path));
        }
      }
    }
    if (files.isEmpty()) {
      throw new IOException("no " + ending + " file in " + folders);
    }
    return files;
  }

  /** Returns the scanner of {@code plain.flex}, which only the profile "benchmark" generates. */
  static Constructor<? extends Scanner> plainScanner() throws ReflectiveOperationException {
    return Class.forName("dev.clex.bench.PlainScanner")
        .asSubclass(Scanner.class)
        .getConstructor(Reader.class);
  }
}
