package dev.clex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.core.check.LookAlikes;
import dev.clex.core.text.UnicodeIdentifiers;
import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import dev.clex.token.Dialect;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults that depend on more than their token: on the groups, the macros or the other names. */
class FaultsInContextTest {
  static Stream<Arguments> finds() {
    return Rows.of(
        """
        a.c ⇒ #else¶ # elif A¶#elifdef B¶%:endif ⇒ error 1:1 unmatched-conditional; error 2:2 unmatched-conditional; error 3:1 unmatched-conditional; error 4:1 unmatched-conditional
        a.c ⇒ #if A¶#else¶#elif B¶#else¶#endif ⇒ error 3:1 unmatched-conditional; error 4:1 unmatched-conditional
        a.c ⇒ #if 0¶#if A¶#else¶#else¶#endif¶#endif ⇒ error 4:1 unmatched-conditional
        a.c ⇒ #if A¶#if B¶#else¶#endif¶#elif C¶#else¶#endif ⇒
        a.c ⇒ #iffy¶#endif ⇒ error 2:1 unmatched-conditional
        a.c ⇒ #if A¶<<<<<<< a¶#endif¶=======¶#endif¶>>>>>>> b ⇒ error 2:1 conflict-marker

        a.c ⇒ #if A¶#else it's¶#endif 1x ⇒ warning 2:9 unclosed-char; warning 3:8 bad-suffix
        a.c ⇒ #if 1¶#endif"¶#undef A'¶#include <a.h>； ⇒ warning 2:7 unclosed-string; warning 3:9 unclosed-char; warning 4:15 stray-character
        a.c ⇒ #include NAME'¶#if 1'¶#endif /* a ⇒ error 1:14 unclosed-char; error 2:6 unclosed-char; error 3:8 unclosed-comment

        a.h ⇒ OP(add, 1cycle)¶op(mul, 2cycle), op(3d);¶op(4d) ⇒
        a.def ⇒ enum { OP(1cycle) }; op(2cycle) ⇒
        a.h ⇒ op(@)¶op("a) ⇒ warning 1:4 stray-character; error 2:4 unclosed-string
        a.h ⇒ int f(int a[09]) { g(); g(08); } ⇒ error 1:13 bad-digit; error 1:27 bad-digit
        a.h ⇒ #define op(a) a¶op(09) ⇒ warning 2:4 bad-digit
        a.c ⇒ OP(1cycle) ⇒ error 1:4 bad-suffix

        a.c ⇒ UINT64_C(14695981039346656037) UINTMAX_C(9223372036854775808) ⇒
        a.c ⇒ #define u(n) n##ULL¶u(14695981039346656037) ⇒
        a.c ⇒ UINT64_C(18446744073709551616) f(9223372036854775808) ⇒ warning 1:10 integer-too-large; warning 1:34 integer-too-large
        a.h ⇒ INT64_C(9223372036854775808) ⇒ warning 1:9 integer-too-large

        a.h ⇒ ; it's the 2nd¶#define A 1 ⇒ note 1:1 not-c
        a.h ⇒ #define A 1¶PORT = 0FFh ; the port ⇒ note 2:1 not-c
        a.h ⇒ ; it's the 2nd¶count_t n; ⇒ error 1:5 unclosed-char
        a.h ⇒ count_t n = 09;； ⇒ error 1:13 bad-digit; error 1:16 stray-character
        a.h ⇒ int n = 09; the ninth ⇒ error 1:9 bad-digit

        a.c ⇒ сount = 1; int count; f(сount); ⇒ warning 1:1 confusable-name; warning 1:25 confusable-name
        a.c ⇒ ｉｎｔ ıf νoid 𝐟𝐨𝐫 ⇒ warning 1:1 confusable-name; warning 1:5 confusable-name; warning 1:8 confusable-name; warning 1:13 confusable-name
        a.c ⇒ #if deﬁned(A)¶#іnclude <a.h>¶#endif ⇒ warning 1:5 confusable-name; warning 2:2 confusable-name
        a.c ⇒ cчет счет ⇒ warning 1:1 confusable-name
        a.c ⇒ cafe\u0301 caf\u00E9 ab a\u200Db ⇒ warning 1:1 confusable-name; warning 1:15 confusable-name
        a.c ⇒ a ˆ b ⇒ warning 1:3 confusable-name
        a.c ⇒ value νalue ⇒ warning 1:7 confusable-name
        a.c ⇒ α a ρ p dν dv ρ_max p_max xₙ xn café cafe 人数 счет ⇒
        a.c ⇒ сount ﬁle deﬁne /* count */ "file" ⇒
        a.c ⇒ #if 0¶ﬂoat¶#deﬁne A¶#endif¶#error ﬂoat ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  void finds(String name, String text, String expected) {
    FaultsTest.assertFaults(name, text, expected);
  }

  static Stream<Arguments> saysWhatIsWrong() {
    return Rows.of(
        """
        #  endif ⇒ this #endif has no #if
        #if A¶#else¶#elif B¶#endif ⇒ this #elif follows the #else
        #ifdef A ⇒ this #ifdef is never closed
        count cоunt ⇒ the name 'count' in this file, but has U+043E CYRILLIC SMALL LETTER O
        #deﬁne A ⇒ the directive 'define', but has U+FB01
        x₁ ⇒ --std c17 also allows it in a name
        """);
  }

  @ParameterizedTest
  @MethodSource
  void saysWhatIsWrong(String text, String words) {
    Fault fault = Lexer.of(text).faults().list().get(0);
    assertThat(fault.message() + " " + fault.suggestion()).contains(words);
  }

  @Test
  void aNameImitatesOnlyTheKeywordsOfItsDialect() {
    assertThat(Lexer.of("bооl").faults().list().get(0).fix().orElseThrow().replacement())
        .isEqualTo("bool");
    assertThat(Lexer.of("bооl", Samples.in("c17")).faults().list()).isEmpty();
  }

  static Stream<Arguments> namesFollowTheirStandard() {
    return Rows.of(
        """
        x₁ ⇒ c11 c17 gnu99 gnu11 gnu17
        x\\u2081 ⇒ c11 c17 gnu99 gnu11 gnu17
        😀 ⇒ c11 c17 gnu99 gnu11 gnu17
        ș ⇒ c11 c17 c23 gnu99 gnu11 gnu17 gnu23 lab
        ·a ⇒ c99 c11 c17 gnu99 gnu11 gnu17
        人数é ⇒ c99 c11 c17 c23 gnu99 gnu11 gnu17 gnu23 lab
        １ ⇒
        """);
  }

  @ParameterizedTest
  @MethodSource
  void namesFollowTheirStandard(String name, String dialects) {
    for (Dialect dialect : Dialect.values()) {
      Lexer lexer = Lexer.of(name, Options.DEFAULT.withDialect(dialect));
      assertThat(lexer.tokens().size() == 1 && lexer.faults().list().isEmpty())
          .as("%s", dialect)
          .isEqualTo(List.of(dialects.split(" ", -1)).contains(dialect.toString()));
    }
  }

  @Test
  void noOlderStandardHidesMistypedPunctuationInAName() {
    assertThat(
            IntStream.range(0x80, 0x10000)
                .filter(c -> LookAlikes.surelyMeant(c) != null && !UnicodeIdentifiers.isContinue(c))
                .boxed())
        .hasSizeGreaterThan(100)
        .noneMatch(UnicodeIdentifiers.of(Dialect.C99)::mayContinue)
        .noneMatch(UnicodeIdentifiers.of(Dialect.C11)::mayContinue);
  }

  @Provide
  Arbitrary<String> lines() {
    return Arbitraries.of(
            "#if A",
            "#if 0",
            "#ifndef A",
            "#iffy",
            "#elif B",
            "#elifdef B",
            "#else",
            "#endif",
            "#endif",
            "#error",
            "#define H(n) 0x##n",
            "#define A 09",
            "#undef 1a ## b",
            "1a ## b",
            "#deﬁne",
            "с",
            "c",
            "ﬂoat",
            "/* é */ \"é\"",
            "/* clex: ignore a */",
            "a;".repeat(300))
        .list()
        .ofMaxSize(6)
        .map(lines -> String.join("\n", lines) + "\n");
  }

  /** A spaced splice turns the filter off, so that every token is checked. */
  @Property(seed = "1", tries = 2000)
  void theFilterPassesNoFileWithAFault(@ForAll("lines") String text) {
    assertThat(Lexer.of(text).faults())
        .isEqualTo(
            Lexer.of(text + "\\ \n", Options.DEFAULT.withIgnored(Set.of(FaultCode.SPLICE_SPACE)))
                .faults());
  }
}
