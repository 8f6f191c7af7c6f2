package dev.clex.core.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.driver.Inside;
import dev.clex.core.text.Source;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralTextTest {
  /** Returns inner and value of a token that has neighbours. */
  private static List<String> fields(Kind kind, String token, String after) {
    byte[] text = Inside.of(Lexer.of("x" + token + after)).text();
    int end = 1 + token.getBytes(UTF_8).length;
    LiteralText.Range range = LiteralText.inner(kind, text, 1, end);
    String inner = Utf8.string(text, range.from(), range.to());
    String value = LiteralText.value(kind, text, 1, end, Dialect.GNU23);
    return List.of(inner, value == null ? inner : value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          STRING      | u8"a\\x41"     | a\\x41  | aA
          STRING      | ""             | ``      | ``
          STRING      | 'a\\b'         | a\\b    | a\\b
          STRING      | “你好”         | 你好    | 你好
          STRING      | "              | "       | "
          STRING      | #65            | #65     | #65
          STRING      | u8R"x(a"b)x"   | a"b     | a"b
          STRING      | R"(\\n)"       | \\n     | \\n
          STRING      | R"()"          | ``      | ``
          STRING      | R"a(b)c"       | a(b)c   | a(b)c
          CHARACTER   | L'\\n'         | \\n     | 10
          CHARACTER   | c              | c       | c
          HEADER_NAME | <a.h>          | a.h     | a.h
          DECIMAL     | $FF            | $FF     | $FF
          DECIMAL     | 0090           | 0090    | 90
          DECIMAL     | u              | u       | u
          OCTAL       | 010            | 010     | 8
          FLOATING    | 1e999          | 1e999   | inf
          FLOATING    | .5f            | .5f     | 0.5
          STRAY       | "a"            | "a"     | "a"
          """)
  void innerAndValue(Kind kind, String token, String inner, String value) {
    assertThat(fields(kind, token, "\"1")).containsExactly(inner, value);
  }

  @Test
  void aRawStringMaySpanLines() {
    assertThat(fields(Kind.STRING, "R\"-(a\n)\"\n)-\"", "")).containsOnly("a\n)\"\n");
  }

  @Provide
  Arbitrary<String> shape() {
    return Arbitraries.strings()
        .withChars("\"\"''\\()RLu8xbe01.$+“”数")
        .ofMinLength(1)
        .ofMaxLength(6);
  }

  @Provide
  Arbitrary<Kind> literal() {
    return Arbitraries.of(Kind.STRING, Kind.CHARACTER, Kind.DECIMAL, Kind.FLOATING, Kind.HEX);
  }

  @Property(seed = "22", tries = 20_000)
  void aLiteralMayHaveAnyShape(
      @ForAll("literal") Kind kind, @ForAll("shape") String token, @ForAll("shape") String after) {
    assertThat(token).contains(fields(kind, token, after).get(0));
    Source source = Inside.of(Lexer.of(token + after));
    assertThat(FaultReasons.of(Kind.BAD_NUMBER, source, 0, token.getBytes(UTF_8).length))
        .matches("bad \\w+|malformed token");
  }
}
