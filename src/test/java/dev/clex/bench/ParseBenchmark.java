package dev.clex.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.token.Dialect;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java_cup.runtime.Scanner;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Times whole parses of preprocessed files with {@code examples/c-parser}, which only the profile
 * "benchmark" compiles along with this class.
 */
public class ParseBenchmark extends Corpus {
  private static final Options GNU17 = Options.DEFAULT.withDialect(Dialect.GNU17);

  private List<String> files;
  private Constructor<? extends Scanner> plain;
  private Constructor<?> parse;

  @Setup
  public void prepare() throws Exception {
    files = read(".i").stream().map(bytes -> new String(bytes, UTF_8)).toList();
    plain = plainScanner();
    Class<?> unit = Class.forName("cparser.Unit");
    parse = unit.getDeclaredConstructor(Lexer.class);
    parse.setAccessible(true);
    Method isCorrect = unit.getDeclaredMethod("isCorrect");
    isCorrect.setAccessible(true);
    for (String file : files) {
      if (!(boolean) isCorrect.invoke(parse.newInstance(Lexer.of(file, GNU17)))) {
        throw new IllegalArgumentException("a file does not parse: " + file.lines().findFirst());
      }
    }
  }

  /** The peer, which only scans the same files. */
  @Benchmark
  public void plainJflex(Volume volume, Blackhole parser) throws Exception {
    for (String file : files) {
      FeedBenchmark.drain(plain.newInstance(new StringReader(file)), parser);
      volume.megabytes += file.length() / 1e6;
    }
  }

  @Benchmark
  public void wholeParse(Volume volume, Blackhole result) throws Exception {
    for (String file : files) {
      result.consume(parse.newInstance(Lexer.of(file, GNU17)));
      volume.megabytes += file.length() / 1e6;
    }
  }
}
