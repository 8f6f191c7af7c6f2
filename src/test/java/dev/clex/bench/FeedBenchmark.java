package dev.clex.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.cup.CupScanner;
import dev.clex.jflex.CScanner;
import java.io.StringReader;
import java.lang.reflect.Constructor;
import java.util.List;
import java_cup.runtime.Scanner;
import java_cup.runtime.Symbol;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/** Times the ways to feed a parser from a string, with an object for each token. */
public class FeedBenchmark extends Corpus {
  private List<String> files;
  private Constructor<? extends Scanner> plain;
  private Class<?> terminals;

  @Setup
  public void prepare() throws Exception {
    files = read(".c").stream().map(bytes -> new String(bytes, UTF_8)).toList();
    plain = plainScanner();
    terminals = Class.forName("cparser.Terminals");
  }

  /** The peer. */
  @Benchmark
  public void plainJflex(Volume volume, Blackhole parser) throws Exception {
    for (String file : files) {
      drain(plain.newInstance(new StringReader(file)), parser);
      volume.megabytes += file.length() / 1e6;
    }
  }

  @Benchmark
  public void cScanner(Volume volume, Blackhole parser) throws Exception {
    for (String file : files) {
      drain(new CScanner(new StringReader(file)), parser);
      volume.megabytes += file.length() / 1e6;
    }
  }

  @Benchmark
  public void classic(Volume volume, Blackhole parser) throws Exception {
    for (String file : files) {
      drain(
          CupScanner.builder(Lexer.of(file), terminals).classic().listener(parser::consume).build(),
          parser);
      volume.megabytes += file.length() / 1e6;
    }
  }

  @Benchmark
  public void tokens(Volume volume, Blackhole parser) {
    for (String file : files) {
      for (Token token : Lexer.of(file)) {
        parser.consume(token);
      }
      volume.megabytes += file.length() / 1e6;
    }
  }

  static void drain(Scanner scanner, Blackhole parser) throws Exception {
    for (Symbol symbol = scanner.next_token(); symbol.sym != 0; symbol = scanner.next_token()) {
      parser.consume(symbol);
    }
  }
}
