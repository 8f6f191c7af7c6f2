package dev.clex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.clex.cli.Outcome;
import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import dev.clex.token.Value;
import dev.clex.token.Vendor;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What other compilers' C, and what is not C, must and must not get. */
class OtherCompilersTest {
  static Stream<Arguments> finds() {
    return Rows.of(
        """
        a.c ⇒ R"(\\q /* ")" 09 ⇒ error 1:14 bad-digit
        a.c ⇒ #if 0¶LR"x(a)"¶#endif ⇒ error 2:1 unclosed-string
        a.c ⇒ R"a b" 09 R"12345678901234567(a)12345678901234567" ⇒ error 1:1 unclosed-string; error 1:8 bad-digit; error 1:11 unclosed-string
        a.c ⇒ R"(a\\ ¶b)" ⇒
        a.c ⇒ #if 1 && __has_embed /* c */ ( <a/*'.h> )¶#elif __has_include_next("\\q")¶#endif¶@ ⇒ error 4:1 stray-character
        a.c ⇒ #include <>¶#if __has_include("")¶#endif ⇒ error 1:10 empty-header; error 2:19 empty-header
        a.c ⇒ __asm¶{ mov al, 0Fh ; {it} is¶ }¶09 ⇒ error 4:1 bad-digit
        a.c ⇒ _asm int 21h¶09 ⇒ error 2:1 bad-digit
        a.c ⇒ _asm nop¶09; _asm¶1$:¶_endasm; 08 ⇒ error 2:1 bad-digit; error 4:10 bad-digit
        a.c ⇒ __asm void f(int a,¶int b)¶{ b 1f ; it's¶}¶09 ⇒ error 5:1 bad-digit
        a.c ⇒ asm("nop" : 09); __asm__ volatile goto (09); int _asm = 09; ⇒ error 1:13 bad-digit; error 1:41 bad-digit; error 1:57 bad-digit
        a.c ⇒ #asm¶ ld @r0¶ #1x¶#endasm¶#pragma ASM¶@¶#pragma ENDASM¶@ ⇒ error 8:1 stray-character
        a.c ⇒ #pragma inline_asm f, g¶void g(int); void g(int a) { 0FFh } void h() { if (g(1)) { 09; } } ⇒ error 2:60 bad-digit
        a.c ⇒ #define BREAK __asm { int 3h } 09¶08 ⇒ warning 1:32 bad-digit; error 2:1 bad-digit
        a.c ⇒ __asm { /* ⇒ error 1:9 unclosed-comment
        a.c ⇒ #!/bin/tcc 1.2.3 it's¶#! 09 ⇒ error 2:4 bad-digit
        a.h ⇒ .macro save r¶ push \\r¶.endm ⇒ note 1:1 not-c
        a.h ⇒ ; it's¶save MACRO¶ ld 0Fh¶ ENDM ⇒ note 4:2 not-c
        a.h ⇒ namespace a {¶auto t = 10ms; } ⇒ note 1:1 not-c
        a.h ⇒ template <class T>¶auto t = 10ms; ⇒ note 1:1 not-c
        a.h ⇒ @protocol P¶@end ⇒ note 1:1 not-c
        a.h ⇒ class A {¶}; ⇒
        a.c ⇒ .macro save r¶ push \\r ⇒ error 2:7 stray-character
        a.h ⇒ #ifdef __cplusplus¶extern "C" {¶class A {};¶#endif¶int n = 09; ⇒ error 5:9 bad-digit
        a.h ⇒ /* .macro m */ struct s x = {¶.macro = 09,¶.type = class }; ⇒ error 2:10 bad-digit
        a.h ⇒ #asm¶.macro m¶#endasm¶09 ⇒ error 4:1 bad-digit
        a.c ⇒ <<<<<<< it's¶09¶||||||| 1x¶=======¶>>>>>>> 2x¶<<<<<<< b¶=======¶>>>>>>> c ⇒ error 1:1 conflict-marker; error 2:1 bad-digit; error 6:1 conflict-marker
        a.c ⇒ #ifdef A¶<<<<<<< a¶#if X¶=======¶#if Y¶>>>>>>> b¶#endif¶#endif ⇒ error 2:1 conflict-marker
        a.c ⇒ #define A \\¶<<<<<<< a¶1 \\¶=======¶>>>>>>> b ⇒ error 2:1 conflict-marker
        a.c ⇒ a;¶>>>>>>> b ⇒ error 2:1 conflict-marker
        a.c ⇒ /*¶<<<<<<< a¶*/¶#if 0¶<<<<<<< a¶#endif¶#ifdef DOC¶=======¶#endif ⇒
        a.c ⇒ #ifdef A¶# if 0¶#if B¶#endif ⇒ error 1:1 unclosed-conditional; error 2:1 unclosed-conditional
        a.c ⇒ #endif¶#if A ⇒ error 1:1 unmatched-conditional; error 2:1 unclosed-conditional
        a.c ⇒ #if 1¶@¶#elif 09¶@¶#else¶@¶#endif ⇒ error 2:1 stray-character
        a.c ⇒ #if 0¶#elif 1¶@¶#else¶@¶#endif ⇒ error 3:1 stray-character
        a.c ⇒ #if A¶#elif 1¶@¶#else¶@¶#endif ⇒ warning 3:1 stray-character
        a.c ⇒ #if A¶#if 0¶#else¶@¶#endif¶#endif ⇒ warning 4:1 stray-character
        a.c ⇒ #include "a.h"¶printf("%d", sqrtf(09)); my(puts(09)); ⇒ error 2:20 bad-digit; warning 2:34 bad-digit
        a.c ⇒ #define printf(a) a¶printf(09); ⇒ warning 2:8 bad-digit
        a.c ⇒ #include "a.h"¶SINCE(8.3.0, f(1x), ；); Since(1x) ⇒ error 2:21 stray-character; warning 2:31 bad-suffix
        a.c ⇒ #define q(a, b, ...) #a b f(__VA_ARGS__)¶#define f(x...) p##x¶q(1x, 2x, 3x, 4x) ⇒ warning 3:7 bad-suffix
        a.c ⇒ #define log(f, a...) printf(f, ##a)¶log("", 09) ⇒ warning 2:9 bad-digit
        a.c ⇒ #define a(x) a(x) a(x)¶a(09) ⇒ warning 2:3 bad-digit
        a.c ⇒ #define H <3d/8051x.h>¶#define X(n) 0x ## n¶#define L (a < 09 && b > 1) ⇒ warning 3:16 bad-digit
        a.c ⇒ #asm("sei")¶#asm nop 1x #endasm¶#pragma asm¶09 ⇒ error 4:1 bad-digit
        a.c ⇒ #use delay(clock=20MHz)¶#undef 09 ⇒ error 2:8 bad-digit
        a.c ⇒ #!/bin/tcc -I/opt/*¶09 ⇒ error 2:1 bad-digit
        a.c ⇒ #ifdef A¶/*¶<<<<<<< a¶*/¶=======¶>>>>>>> b¶#endif ⇒ error 6:1 conflict-marker
        a.c ⇒ #include "a.h"¶CHECK(f(a);¶09 ⇒ warning 3:1 bad-digit
        a.c ⇒ __ASM void¶f(¶int a¶)¶{ b 1f¶}¶09 ⇒ error 7:1 bad-digit
        a.c ⇒ __asm { nop ; } else¶0Fh ; {a}¶0Fh; }¶09 ⇒ error 4:1 bad-digit
        a.c ⇒ __asm¶1$:¶; see _asm¶__endasm; _asm nop¶09 /* or _endasm here */ ⇒ error 5:1 bad-digit
        a.c ⇒ #pragma inline_asm(f(size=4))¶if (size) { 09; } ⇒ error 2:13 bad-digit
        a.h ⇒ class API C : B {¶int t = 10ms; ⇒ note 1:1 not-c
        a.h ⇒ class C¶{ int t = 10ms; ⇒ note 2:1 not-c
        a.h ⇒ /* the */¶class driver¶it's */ ⇒ error 3:3 unclosed-char
        a.h ⇒ #import <a.h>¶id k = @"a"; ⇒ note 2:1 not-c
        a.h ⇒ int k @"DATA"; ⇒ error 1:7 stray-character
        a.h ⇒ P0 DATA 080H ⇒ note 1:1 not-c
        a.c ⇒ F(09) ⇒ error 1:3 bad-digit
        """);
  }

  @ParameterizedTest
  @MethodSource
  void finds(String name, String text, String expected) {
    FaultsTest.assertFaults(name, text, expected);
  }

  static Stream<Arguments> followsItsOptions() {
    return Rows.of(
        """
        --std c89 ⇒ a; // it's (the 2nd¶09 //* c */ 2 "//" ⇒ error 1:4 line-comment; error 2:1 bad-digit
        --std c89 ⇒ #if A¶#endif // A's ⇒ warning 2:8 line-comment
        --vendor msvc ⇒ 1i8 0xFFUI64 0x2e-0x10 'looP' 'abcde' 1e+ 1.0i64 @ ⇒ warning 1:31 multi-char; error 1:39 bad-exponent; error 1:43 bad-suffix; error 1:50 stray-character
        --vendor embedded ⇒ @ 0x2E+1 .5r 09k 1ULLK 0x1p-2hr 0x1k 1i64 ⇒ error 1:33 bad-suffix; error 1:38 bad-suffix
        --vendor embedded --vendor msvc --std c99 ⇒ @ 1i64 $ ⇒ error 1:8 stray-character
        -Wall ⇒ /* /* */ /* a /*/ "??!" /* ??! */ ⇒ warning 1:4 nested-comment; warning 1:20 trigraph
        -Wall --std c99 ⇒ // a??/¶¶??= ⇒ warning 1:5 trigraph; warning 3:1 trigraph
        -Wall ⇒ 1e39f 1e-46f 1e309 1e5000L 1e99999L 1e38f 0e-999 1e400L 0x1p-149f ⇒ warning 1:1 float-range; warning 1:7 float-range; warning 1:14 float-range; warning 1:20 float-range; warning 1:28 float-range
        -Wall ⇒ #define Q(a) #a¶Q(1x) ⇒ warning 2:3 bad-suffix
        -j1 ⇒ /* /* */ "??!" 1e39f ⇒
        -Wall -Wno-trigraph ⇒ "??!" 1e39f ⇒ warning 1:7 float-range
        -Wtrigraph ⇒ "??!" 1e39f ⇒ warning 1:2 trigraph
        -Werror=float-range ⇒ 'ab' 1e39f ⇒ warning 1:1 multi-char; error 1:6 float-range
        -Werror -Wno-multi-char ⇒ 'ab' "\\q" ⇒ error 1:7 unknown-escape
        --std c89 ⇒ #if 0 // off¶it's¶#endif¶#ifdef A¶//*** a/*¶#endif¶/* */ ⇒ warning 1:7 line-comment; warning 5:1 line-comment
        -Werror=multi-char -Wno-multi-char -Wno-bad-digit ⇒ 'ab' 09 ⇒ error 1:6 bad-digit
        -w -Werror=multi-char ⇒ 'ab' ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  void followsItsOptions(String options, String text, String expected) {
    for (Engine engine : Engine.values()) {
      Outcome run =
          Outcome.piped(
              text, (Object[]) ("check - --engine " + engine + " " + options).split(" ", -1));
      assertThat(
              Pattern.compile("(?m)^<stdin>:(\\S+): (\\w+): .* \\[(.*)]$")
                  .matcher(run.err())
                  .results()
                  .map(found -> found.group(2) + " " + found.group(1) + " " + found.group(3))
                  .collect(joining("; ")))
          .isEqualTo(expected);
      assertThat(run.status()).isEqualTo(expected.contains("error") ? 1 : 0);
    }
  }

  @Test
  void aMistypedCodeIsRefused() {
    Outcome run = Outcome.piped("", "check", "-Wno-multichar", "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean -Wno-multi-char?");
  }

  static Stream<Arguments> helpFitsTheCase() {
    return Rows.of(
        """
        "\\x{41}" ⇒ later C ⇒ false
        "\\o{101}" ⇒ later C ⇒ false
        "\\N{BELL}" ⇒ later C ⇒ false
        "\\u{e9}" ⇒ later C ⇒ false
        0o17 ⇒ later C ⇒ false
        '¥0' ⇒ write '\\0' ⇒ true
        1ui64 ⇒ --vendor msvc ⇒ false
        'looP' ⇒ --vendor msvc ⇒ false
        0x2e-1 ⇒ --vendor msvc ⇒ true
        0.5r ⇒ --vendor embedded ⇒ false
        @ ⇒ --vendor embedded ⇒ false
        R"x(a ⇒ write )x" ⇒ false
        """);
  }

  @ParameterizedTest
  @MethodSource
  void helpFitsTheCase(String text, String words, boolean fixable) {
    Fault fault = Lexer.of(text).faults().list().get(0);
    assertThat(fault.message() + " " + fault.suggestion())
        .contains(words)
        .doesNotContain("Windows");
    assertThat(fault.fix().isPresent()).isEqualTo(fixable);
  }

  static Stream<Arguments> splitsRawStrings() {
    return Rows.of(
        """
        gnu99 ⇒ u8R"a(x)"¶)a"y ⇒ u8R"a(x)"¶)a" ⇒ y
        gnu23 ⇒ a\\¶b R\\¶"(c)\\¶")"d\\¶e ⇒ ab ⇒ R"(c)\\¶")" ⇒ de
        gnu23 ⇒ /* R"( */ "R" '"' xR"(\\¶" R"(\\¶)" ⇒ "R" ⇒ '"' ⇒ xR ⇒ "(" ⇒ R"(\\¶)"
        gnu89 ⇒ R"(a)" ⇒ R ⇒ "(a)"
        c23 ⇒ LR"(a\\¶)" ⇒ LR ⇒ "(a)"
        """);
  }

  @ParameterizedTest
  @MethodSource
  void splitsRawStrings(ArgumentsAccessor row) {
    for (Engine engine : Engine.values()) {
      assertThat(
              Lexer.of(row.getString(1), Samples.in(row.getString(0)).withEngine(engine)).tokens())
          .map(token -> (Object) token.text())
          .isEqualTo(row.toList().subList(2, row.size()));
    }
  }

  @Test
  void rawStringsAndVendorsNumbersHaveValues() {
    Options both = Options.DEFAULT.withVendors(Set.of(Vendor.MSVC, Vendor.EMBEDDED));
    assertThat(Lexer.of("uR\"-(é\\n\\\r\n)-\" 0xFFui16 0.25ulr @", both).tokens())
        .map(token -> token.value().orElse(null))
        .containsExactly(
            new Value.Text("é\\n\\\n", List.of(233L, 92L, 110L, 92L, 10L), "char16_t[6]"),
            new Value.Integral(BigInteger.valueOf(255), "unsigned short"),
            new Value.Floating(new BigDecimal("0.25"), "unsigned long _Fract"),
            null);
  }

  @Test
  void paddingWithCtrlZIsIgnoredOnlyAtTheEnd() {
    assertThat(Lexer.of("a\n\032\032\r\n\032\n").text()).isEqualTo("a\n");
    assertThat(FaultsTest.summary(Lexer.of("\032\na"))).isEqualTo("error 1:1 stray-character");
  }

  @Test
  void aCharacterStoredAsOneByteIsOneCharacter() throws IOException {
    Options latin = Options.DEFAULT.withEncoding(ISO_8859_1);
    assertThat(FaultsTest.summary(Lexer.of("'ä' 'äö'".getBytes(ISO_8859_1), latin)))
        .isEqualTo("warning 1:5 multi-char");
  }

  @Test
  void sarifHasWhatGitHubNeeds() {
    Outcome run =
        Outcome.piped("\"\\x{41}\"", "check", "--format", "sarif", "-o", "-", "-", "missing.c");
    JsonObject log =
        JsonParser.parseString(run.out())
            .getAsJsonObject()
            .getAsJsonArray("runs")
            .get(0)
            .getAsJsonObject();
    assertThat(log.getAsJsonObject("tool").getAsJsonObject("driver").getAsJsonArray("rules"))
        .hasSizeGreaterThan(FaultCode.values().length)
        .allMatch(
            rule ->
                rule.getAsJsonObject()
                    .keySet()
                    .containsAll(Set.of("name", "fullDescription", "help")));
    assertThat(log.getAsJsonArray("results"))
        .hasSize(2)
        .allMatch(result -> result.toString().contains("\"startLine\":1"));
    assertThat(run.out()).contains("x{{...}}");
  }
}
