package dev.clex;

import dev.clex.token.Dialect;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Tuple;

/** Inputs that several tests share. */
public final class Samples {
  /** The pieces between which a lexer has to decide something. */
  private static final List<String> PIECES =
      List.of(
          ("a b e E p P x X u U L l f u8 _ $ 0 1 7 8 9 0x 0b 1e 1. .5 wb df i int unsigned inline"
                  + " bool __asm__ _Static_assert typeof_unqual include define if endif ' \" \\ '' \\n"
                  + " \\x \\u00e9 \\u0041 \\U0001F600 \\777 + - * / % & | ^ ~ ! < > = . , ; : ? # ( ) [ ]"
                  + " { } << >> -> ... %: <: :: /* */ // ?? ??/ ??= @ ` é 数 ； “ ” \u0301 "
                  + (char) 0x202E
                  + " "
                  + (char) 0x202C
                  + " \u00A0 😀 \0 \032 \f \t \r \n \n \r\n \\\n \n#include \n#if\t0\n 99999999999999999999"
                  + " R\" R\"( )\" u8R\"x( )x\" i64 r 0xe \n#if\t__has_include( \n<<<<<<<\t \n>>>>>>>\t __asm"
                  + " a_name_that_is_longer_than_any_window_a_scanner_may_look_through_at_once")
              .split(" ", -1));

  private Samples() {}

  /** Text that is close to C, and dense in the places where tokens meet. */
  public static Arbitrary<String> cLike() {
    Arbitrary<String> piece =
        Arbitraries.frequencyOf(
            Tuple.of(5, Arbitraries.of(PIECES)), Tuple.of(1, Arbitraries.just(" ")));
    return piece.list().ofMaxSize(160).map(pieces -> String.join("", pieces));
  }

  /** The project's clean example. */
  public static String hello() {
    return read("examples/hello.c");
  }

  /** The project's faulty example. */
  public static String mistakes() {
    return read("examples/mistakes.c");
  }

  /** Options for a dialect that is named as on the command line. */
  public static Options in(String dialect) {
    return Options.DEFAULT.withDialect(Dialect.valueOf(dialect.toUpperCase(Locale.ROOT)));
  }

  private static String read(String path) {
    try {
      return Files.readString(Path.of(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
