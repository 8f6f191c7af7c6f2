package dev.clex.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Rows;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.report.TemplateFormat;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A course's own answer, in a language that is not C; and a language file's layouts. */
class AnswerTest {
  private static final String SOURCE =
      "program p; { adds up }\nvar n : integer;\nbegin n := 10;\n  if n <> 3 then write('a b', n)\nend.\n";

  private static final String ANSWER =
      """
      Tokens of p.pas
      1 PROGRAM program¶1 ID p¶1 SEMI ;¶2 VAR var¶2 ID n¶2 COLON :¶2 TYPE integer¶2 SEMI ;
      3 BEGIN begin¶3 ID n¶3 ASSIGN :=¶3 NUM 10¶3 SEMI ;¶4 IF if¶4 ID n¶4 NE <>¶4 NUM 3¶4 THEN then
      4 ID write¶4 LP (¶4 STR 'a b'¶4 COMMA ,¶4 ID n¶4 RP )¶5 END end¶5 DOT .
      Total: 26 tokens
      """
          .replace('¶', '\n');

  static Stream<Arguments> compares() {
    return Rows.of(
        """
        (?m)^(\\d) (\\w+) ⇒ $1\t$2\t ⇒
        4 NE <> ⇒ 4 LT <¶4 GT > ⇒ split 4:8
        2 VAR ⇒ 2 ID ⇒ wrong-category 2:1
        4 THEN then\\n ⇒ ⇒ missing 4:13
        3 NUM 10 ⇒ 3 NUM 1 ⇒ cut-short 3:12
        3 NUM 10 ⇒ 3 NUM 10.0 ⇒ wrong-text 3:12
        5 END ⇒ 4 END ⇒ wrong-position 5:1
        2 VAR ⇒ 1 ID adds¶2 VAR ⇒ extra 2:1
        26 ⇒ 25 ⇒ wrong-total #28
        Total.* ⇒ ⇒ missing #28
        'a b' ⇒ 'ab' ⇒ wrong-text 4:24
        """);
  }

  @ParameterizedTest
  @MethodSource
  void compares(String pattern, String replacement, String mistakes) {
    Verdict verdict =
        new Answer(Lexer.of(SOURCE), ANSWER, null).check(ANSWER.replaceAll(pattern, replacement));
    assertThat(ListingCheckTest.summary(verdict)).as("%s", verdict).isEqualTo(mistakes);
    assertThat(verdict.tokens()).isEqualTo(26);
    assertThat(verdict.doubt()).isEmpty();
  }

  @Test
  void anyAnswerEqualsItselfAndNoShorterListing() {
    assertThat(
            new Answer(Lexer.of(SOURCE), ANSWER, null)
                .check(ANSWER.replace("\n", "\r\n\r\n"))
                .mistakes())
        .isEmpty();
    for (String answer :
        List.of("what\never\n", "1 2 3\n4 5 6\n", "{\n}\n", "Error at line 1\nbad\n")) {
      Answer expected = new Answer(Lexer.of(SOURCE), answer, null);
      assertThat(expected.check(answer).result()).isEqualTo(Verdict.Result.RIGHT);
      assertThat(expected.check(answer.substring(0, answer.indexOf('\n'))).result())
          .isEqualTo(Verdict.Result.WRONG);
    }
    assertThat(new Answer(Lexer.of(SOURCE), "", null).check("ID a").result())
        .isEqualTo(Verdict.Result.WRONG);
  }

  static Stream<Arguments> languages() {
    return Rows.of(
        """
        none ⇒ none ⇒
        reserved word: IF ⇒ ID, name= IF ⇒ wrong-category 2:1
        1: NUM, val= 12 at 5-6 ⇒ 1: NUM, val= 12 at 6-7 ⇒ wrong-position 1:6
        2: := ⇒ 2: :¶2: = ⇒ split 2:8
        TOKENS\\n ⇒ ⇒ wrong-layout #1
        2: ID, name= b\\n ⇒ ⇒ missing 2:4
        """);
  }

  @ParameterizedTest
  @MethodSource
  void languages(String pattern, String replacement, String mistakes) throws IOException {
    Language language =
        Language.of(
            "a.lang",
            """
            keywords if
            ignore-case keywords
            operators := ;
            identifier [a-z]+
            number [0-9]+
            comment (* *) nested
            header TOKENS
            layout {line}: {text}
            layout-for keyword {line}: reserved word: {text}
            layout-for identifier {line}: ID, name= {text}
            layout-for number {line}: NUM, val= {text} at {offset}-{end_offset-1}
            """);
    Lexer source =
        Lexer.of("a := 12; (* (* *) *)\nIF b a := a;", Options.DEFAULT.withLanguage(language));
    StringBuilder right = new StringBuilder();
    TemplateFormat.of(language).orElseThrow().write(source, right);
    Verdict verdict =
        ListingCheck.check(source, right.toString().replaceAll(pattern, replacement), null);
    assertThat(ListingCheckTest.summary(verdict)).as("%s", verdict).isEqualTo(mistakes);
  }

  @Test
  void aTokenOfTheAnswerIsRightThoughCHasNone() {
    String answer = "ID a\nOP =\nNUM 36z\nOP +\nNUM 2\nOP +\nID b\nOP ;\n";
    Verdict verdict =
        new Answer(Lexer.of("a = 36z + 2 + b;"), answer, null).check(answer.replace("ID b\n", ""));
    assertThat(ListingCheckTest.summary(verdict)).isEqualTo("missing 1:15");
  }

  @Test
  void aVeryLongLineIsOneDifference() {
    Verdict verdict =
        new Answer(Lexer.of(SOURCE), ANSWER, null).check("x".repeat(1_000_000) + "\n" + ANSWER);
    assertThat(ListingCheckTest.summary(verdict)).isEqualTo("extra 1:1");
  }

  @Test
  void recordsMayBeWrappedInAnotherWay() {
    String answer = "<id,a> <op,=> <id,b> <op,+> <num,1> <sep,;>";
    assertThat(
            new Answer(Lexer.of("a = b + 1;"), answer, null)
                .check(answer.replace(' ', '\n'))
                .mistakes())
        .isEmpty();
  }

  @Test
  void spacingThatCutsATokenCounts() {
    String source = "if (a >= b) c = a + 1;";
    for (String gap : new String[] {" ", "\n"}) {
      String answer = "if ( a >= b ) c = a + 1 ;".replace(" ", gap);
      Verdict verdict =
          new Answer(Lexer.of(source), answer, null).check(answer.replace(">=", ">" + gap + "="));
      assertThat(ListingCheckTest.summary(verdict)).isEqualTo("split 1:7");
    }
  }
}
