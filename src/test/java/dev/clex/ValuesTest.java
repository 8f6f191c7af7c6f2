package dev.clex;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.clex.token.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValuesTest {
  static Stream<Arguments> decodes() {
    return Rows.of(
        """
        gnu23 ⇒ 0x8000'0000 ⇒ 2147483648 ⇒ unsigned int
        gnu23 ⇒ 2147483648 ⇒ 2147483648 ⇒ long
        c89 ⇒ 9223372036854775808 ⇒ 9223372036854775808 ⇒ unsigned long
        gnu23 ⇒ 99999999999999999999 ⇒ 99999999999999999999 ⇒ none
        c23 ⇒ 4wb ⇒ 4 ⇒ _BitInt(4)
        c23 ⇒ 0uwb ⇒ 0 ⇒ unsigned _BitInt(1)
        gnu23 ⇒ 1.5fi ⇒ 1.5 ⇒ _Complex float
        gnu23 ⇒ 1e999 ⇒ Infinity ⇒ double
        gnu23 ⇒ 1e999L ⇒ 1E+999 ⇒ long double
        gnu23 ⇒ 1e99999999999L ⇒ Infinity ⇒ long double
        gnu23 ⇒ 0x.Cp1L ⇒ 1.5 ⇒ long double
        gnu23 ⇒ '\\xff' ⇒ -1 ⇒ int
        gnu23 ⇒ u8'a' ⇒ 97 ⇒ char8_t
        gnu23 ⇒ "\\303\\251\\x41" ⇒ éA ⇒ char[4]
        gnu23 ⇒ u"😀" ⇒ 😀 ⇒ char16_t[3]
        c11 ⇒ u8"é" ⇒ é ⇒ char[3]
        """);
  }

  @ParameterizedTest
  @MethodSource
  void decodes(String dialect, String literal, String expected, String type) {
    Value value = valueOf(literal, dialect);
    Object decoded =
        value instanceof Value.Integral integral
            ? integral.value()
            : value instanceof Value.Floating floating
                ? floating.value()
                : ((Value.Text) value).value();
    assertThat(decoded).hasToString(expected);
    assertThat(value.type()).isEqualTo(type);
  }

  @Test
  void whatIsNoSoundLiteralHasNoValue() {
    assertThat(Lexer.of("x 09 \"\\x\" '\\ud800' 'a"))
        .hasSize(5)
        .allMatch(token -> token.value().isEmpty());
  }

  /** The program compiles each literal, and prints those whose value or type is not ours. */
  @Test
  void agreesWithGcc(@TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(
        OS.LINUX.isCurrentOs()
            && System.getProperty("os.arch").equals("amd64")
            && Files.isExecutable(Path.of("/usr/bin/gcc")),
        "needs gcc on x86-64 Linux");
    List<String> literals = literals();
    assertThat(literals).hasSizeGreaterThan(1000);
    String checks = literals.stream().map(ValuesTest::check).collect(joining());
    Files.writeString(
        folder.resolve("values.c"),
        """
        #include <stdio.h>
        #include <string.h>
        #include <uchar.h>
        #include <wchar.h>
        #define CHECK(x, type, same) \\
          if (!__builtin_types_compatible_p(typeof(x), type) || !(same)) puts(#x);
        int main(void) {
        """
            + checks
            + "puts(\"done\"); }\n");
    Process run =
        new ProcessBuilder("sh", "-c", "gcc -std=gnu17 -w values.c && ./a.out")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo("done\n");
    assertThat(run.waitFor()).isZero();
  }

  private static List<String> literals() {
    List<String> all = new ArrayList<>();
    for (int bits : new int[] {0, 7, 15, 31, 32, 63, 64}) {
      for (int less = bits == 64 ? 1 : 0; less <= 1; less++) {
        BigInteger n = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(less));
        for (String suffix : List.of("", "u", "L", "ul", "LU", "ll", "uLL", "llU")) {
          all.addAll(List.of(n + suffix, "0" + n.toString(8) + suffix));
          all.addAll(List.of("0X" + n.toString(16) + suffix, "0b" + n.toString(2) + suffix));
        }
      }
    }
    for (String body :
        "0.1 .5e1 1. 1e-45 1e-320 16777217.0 1.00000017881393421514957 3.4028235e38 0x1p-1 0x1.fffffffp9 0x.01P+3 012e0"
            .split(" ", -1)) {
      for (String suffix : List.of("", "f", "L", "f32", "F64", "f32x", "f64x", "f128", "q", "w")) {
        all.add(body + suffix);
      }
    }
    for (String body :
        "a ab abcde é 中 😀 \\n \\a\\b\\f\\r\\t\\v \\e \\' \\\" \\? \\\\ \\0 \\18 \\377 \\1234 \\777 \\x7f \\xff \\x0041 \\x123456789 \\u00e9 \\u4e2d \\U0001F600 \\q"
            .split(" ", -1)) {
      for (String prefix : List.of("", "L", "u", "U")) {
        all.addAll(
            List.of(
                prefix + "'" + body + "'",
                prefix + "\"" + body + "\"",
                prefix + "\"<" + body + "z\""));
      }
      all.add("u8\"" + body + "\"");
    }
    for (char c = '('; c <= '~'; c++) {
      all.addAll(
          c == '\\'
              ? List.of()
              : List.of("'" + c + "'", "'\\x" + Integer.toHexString(c + 128) + "'"));
    }
    return all;
  }

  private static String check(String literal) {
    Value value = valueOf(literal, "gnu17");
    String same;
    if (value instanceof Value.Integral integral) {
      same =
          "(long long) "
              + literal
              + " == (long long) "
              + Long.toUnsignedString(integral.value().longValue())
              + "u";
    } else if (value instanceof Value.Floating floating) {
      Number number = floating.value();
      String suffix = floating.type().equals("_Float128") ? "f128" : "L";
      String exact =
          number instanceof BigDecimal decimal
              ? decimal.toPlainString() + "e0" + suffix
              : Double.toHexString(number.doubleValue());
      same = literal + " == " + exact;
    } else {
      String units =
          ((Value.Text) value).units().stream().map(unit -> unit + ",").collect(joining());
      same =
          "(!memcmp("
              + literal
              + ", ("
              + value.type()
              + ") {"
              + units
              + "}, sizeof "
              + literal
              + "))";
    }
    return "CHECK(" + literal + ", " + value.type() + ", " + same + ")\n";
  }

  private static Value valueOf(String literal, String dialect) {
    return Lexer.of(literal, Samples.in(dialect)).tokens().get(0).value().orElseThrow();
  }
}
