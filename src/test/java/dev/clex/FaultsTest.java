package dev.clex;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Faults;
import dev.clex.fault.Fix;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FaultsTest {
  private static final String OVERRIDE = Character.toString(0x202E);
  private static final String POP = Character.toString(0x202C);

  static Stream<Arguments> finds() {
    return Rows.of(
        """
        gnu23 ⇒ a @ ` \\ b ⇒ error 1:3 stray-character; error 1:5 stray-character; error 1:7 stray-character
        gnu23 ⇒ f(“a！\\n”, ‘b’) ⇒ error 1:3 stray-character; error 1:11 stray-character
        gnu23 ⇒ f(“it"); ⇒ error 1:3 stray-character
        gnu23 ⇒ "a\\q¶'b¶#include "c ⇒ error 1:1 unclosed-string; error 2:1 unclosed-char; error 3:10 unclosed-header
        gnu23 ⇒ c = '''; ⇒ error 1:5 empty-char
        gnu23 ⇒ 018 0b12 ⇒ error 1:1 bad-digit; error 1:5 bad-digit
        gnu23 ⇒ 1lL 1.0u 1f ⇒ error 1:1 bad-suffix; error 1:5 bad-suffix; error 1:10 bad-suffix
        gnu23 ⇒ 1e- 0x1.8 ⇒ error 1:1 bad-exponent; error 1:5 bad-exponent
        gnu23 ⇒ 0x 1..2 1'u ⇒ error 1:1 bad-number; error 1:4 bad-number; error 1:9 bad-number
        gnu23 ⇒ "\\x \\u1 \\ud800 \\u0041" ⇒ error 1:2 bad-escape; error 1:5 bad-escape; error 1:9 bad-escape
        c17 ⇒ "\\u0041 \\u0024" ⇒ error 1:2 bad-escape
        gnu23 ⇒ "\\e\\q\\400" '\\x100' ⇒ warning 1:4 unknown-escape; warning 1:6 escape-range; warning 1:13 escape-range
        c11 ⇒ "\\e\\400" ⇒ error 1:2 unknown-escape; error 1:4 escape-range
        c11 ⇒ L"\\x100" "\\x100"; "\\777" u""; ⇒
        c11 ⇒ L"a" "b" "\\x100"; "\\x100" ⇒ error 1:20 escape-range
        gnu23 ⇒ 'ab' '中' L'中' '\\n' ⇒ warning 1:1 multi-char; warning 1:6 multi-char
        lab ⇒ 'ab' ⇒ error 1:1 multi-char
        lab ⇒ 1.2.3.4 09 ⇒ warning 1:4 bad-number; warning 1:10 bad-digit
        gnu23 ⇒ 18446744073709551616u 0x10000000000000000 ⇒ warning 1:1 integer-too-large; warning 1:23 integer-too-large
        gnu23 ⇒ 9223372036854775808 ⇒ warning 1:1 integer-too-large
        gnu23 ⇒ 18446744073709551615u 0x0FFFFFFFFFFFFFFFF 99999999999999999999wb ⇒
        gnu23 ⇒ a\\ ¶b /* \\ ¶ */ ⇒ warning 1:2 splice-space
        gnu23 ⇒ // a\\ ¶b\\¶c ⇒ warning 1:5 comment-splice
        gnu23 ⇒ // a\\¶// b\\¶¶c ⇒

        gnu23 ⇒ #if 0¶#if X¶#else¶it's¶#endif¶@¶#endif¶@ ⇒ error 8:1 stray-character
        gnu23 ⇒ #if 0¶#else¶@¶#endif ⇒ error 3:1 stray-character
        gnu23 ⇒ #if X¶@¶#elif (0)¶@¶#endif ⇒ warning 2:1 stray-character
        gnu23 ⇒ #if 0 || X¶@¶#endif ⇒ warning 2:1 stray-character
        gnu23 ⇒ #if 0¶/* a ⇒ error 2:1 unclosed-comment
        gnu23 ⇒ #if 09¶#endif ⇒ error 1:5 bad-digit
        gnu23 ⇒ #error don't¶#warning 1x¶#pragma @¶#line 09 ⇒
        gnu23 ⇒ #if __has_include(<3d/a.h>)¶#endif ⇒
        gnu23 ⇒ #define A 1x \\¶ ；¶1x ⇒ warning 1:11 bad-suffix; warning 2:2 stray-character; error 3:1 bad-suffix
        gnu23 ⇒ #ifndef G¶#define G¶@¶#else¶@¶#endif ⇒ error 3:1 stray-character; warning 5:1 stray-character
        gnu23 ⇒ #if !defined(G)¶#define G 1¶@¶#endif ⇒ error 3:1 stray-character
        gnu23 ⇒ #ifndef G¶#define H¶@¶#endif ⇒ warning 3:1 stray-character
        gnu23 ⇒ x;¶#ifndef G¶#define G¶@¶#endif ⇒ warning 4:1 stray-character
        gnu23 ⇒ #define m(x)¶m(f(1x),¶2x) f(3x) ⇒ warning 2:5 bad-suffix; warning 3:1 bad-suffix; error 3:7 bad-suffix
        gnu23 ⇒ #include <sys/wait.h>¶f(1x) ⇒ error 2:3 bad-suffix
        gnu23 ⇒ #include "mine.h"¶f(1x, ；) if (1x) ⇒ warning 2:3 bad-suffix; error 2:7 stray-character; error 2:14 bad-suffix
        gnu23 ⇒ #include "mine.h"¶f("a);¶1x ⇒ error 2:3 unclosed-string; error 3:1 bad-suffix
        gnu23 ⇒ #if 0¶#include "mine.h"¶#endif¶f(1x) ⇒ error 4:3 bad-suffix
        gnu23 ⇒ #define while(x)¶while (1x) ⇒ warning 2:8 bad-suffix
        """);
  }

  @ParameterizedTest
  @MethodSource
  void finds(String dialect, String text, String expected) {
    assertThat(summary(Lexer.of(text, Samples.in(dialect)))).isEqualTo(expected);
  }

  static Stream<Arguments> fixes() {
    return Rows.of(
        """
        x = 1； ⇒ did you mean ';' ⇒ x = 1;
        puts(“hi”)； ⇒ did you mean "hi" ⇒ puts("hi")；
        puts("hi”); ⇒ not closed ⇒ puts("hi");
        s = "dir\\"; ⇒ not closed ⇒ s = "dir\\\\";
        x = 0078; ⇒ leading 0 makes it octal ⇒ x = 78;
        x = 0x7FE+2; ⇒ needs a space ⇒ x = 0x7FE +2;
        x = 4uLl; ⇒ invalid suffix 'uLl' ⇒ x = 4ULL;
        x = 2f; ⇒ invalid suffix 'f' ⇒ x = 2.0f;
        x = 0x1.8; ⇒ needs an exponent ⇒ x = 0x1.8p0;
        s = "C:\\Users"; ⇒ 8 hex digits ⇒ s = "C:\\\\Users";
        #include <a.h" ⇒ missing terminating > ⇒ #include <a.h>
        if (a ≤ b) ⇒ U+2264 LESS-THAN OR EQUAL TO ⇒ if (a <= b)
        """);
  }

  @ParameterizedTest
  @MethodSource
  void fixes(String text, String message, String fixed) {
    Fault fault = Lexer.of(text).faults().list().get(0);
    Fix fix = fault.fix().orElseThrow();
    assertThat(fault.message()).contains(message);
    assertThat(
            new StringBuilder(text)
                .replace(fix.start().offset(), fix.end().offset(), fix.replacement())
                .toString())
        .isEqualTo(fixed);
  }

  @Test
  void namesInvisibleCharacters() {
    assertThat(Lexer.of("a\u00A0b\u200Bc").faults().list())
        .map(Fault::message)
        .satisfiesExactly(
            first -> assertThat(first).contains("U+00A0 NO-BREAK SPACE"),
            second -> assertThat(second).contains("U+200B ZERO WIDTH SPACE"));
  }

  @Test
  void warnsOfDirectionControlsThatTheirLineLeavesOpen() {
    assertThat(summary(Lexer.of("/*" + OVERRIDE + "a" + POP + "*/"))).isEmpty();
    assertThat(summary(Lexer.of("/*" + OVERRIDE + "\n" + POP + "*/ \"" + OVERRIDE + "\"")))
        .isEqualTo("warning 1:3 bidi-control; warning 2:1 bidi-control; warning 2:6 bidi-control");
  }

  @Test
  void keepsErrorsFirstAndCountsTheRest() {
    Faults faults = Lexer.of("'ab' @ 'cd' @", Options.DEFAULT.withMaxFaults(3)).faults();
    assertThat(faults.list())
        .map(Fault::code)
        .containsExactly(
            FaultCode.MULTI_CHAR, FaultCode.STRAY_CHARACTER, FaultCode.STRAY_CHARACTER);
    assertThat(List.of(faults.errors(), faults.warnings(), faults.omitted()))
        .containsExactly(2, 2, 1);
  }

  @Test
  void dropsOrRaisesWarnings() {
    Lexer lexer = Lexer.of("'ab' @");
    assertThat(summary(lexer.with(Options.DEFAULT.withWarnings(Options.Warnings.IGNORE))))
        .isEqualTo("error 1:6 stray-character");
    assertThat(summary(lexer.with(Options.DEFAULT.withWarnings(Options.Warnings.AS_ERRORS))))
        .isEqualTo("error 1:1 multi-char; error 1:6 stray-character");
  }

  /** Asserts that every engine finds the expected faults in a file of the given name. */
  static void assertFaults(String name, String text, String expected) {
    for (Engine engine : Engine.values()) {
      Lexer lexer = Lexer.of(text, Options.DEFAULT.withEngine(engine)).named(name);
      assertThat(summary(lexer)).isEqualTo(expected);
    }
  }

  static String summary(Lexer lexer) {
    return lexer.faults().list().stream()
        .map(fault -> fault.severity() + " " + fault.start() + " " + fault.code())
        .collect(joining("; "));
  }
}
