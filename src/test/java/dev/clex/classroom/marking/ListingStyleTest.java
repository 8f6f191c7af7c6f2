package dev.clex.classroom.marking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.classroom.marking.CourseLayoutsTest.Course;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.report.Format;
import dev.clex.report.TemplateFormat;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A layout and labels that were learnt once hold for the shortest inputs. */
class ListingStyleTest {
  private static final String EASY =
      "int a = 1;\nint sum = 22;\nif (a >= sum) a = a + 3;\nif (sum >= a) sum = sum + a;\nreturn a > 4;\nreturn sum > a;\n";

  /** With its backslashes doubled, the first string is spelled as the second. */
  private static final String TWO_STRINGS = "\"\\\\\" \"\\\\\\\\\"";

  static Stream<Named<Course>> courses() {
    return CourseLayoutsTest.courses()
        .filter(
            course ->
                course
                    .getName()
                    .matches(
                        "code and text|only labels|a dash for no text|calls|CSV|five on a line|a parser between|names by their entry|a footer in brackets"));
  }

  private static String written(Format format, String source) throws IOException {
    StringBuilder out = new StringBuilder();
    format.write(Lexer.of(source), out);
    return out.toString();
  }

  @ParameterizedTest
  @EnumSource(names = {"TSV", "JSONL"})
  void readsTheLayoutsForScripts(Format format) throws IOException {
    ListingStyle style =
        ListingStyle.learn(
            List.of(new ListingStyle.Sample(Lexer.of(EASY), written(format, EASY))), null);
    String source = "a = 0x10 + 1.5f + 'c' + '\\n'; " + TWO_STRINGS;
    assertThat(style.mark(Lexer.of(source), written(format, source), "").mistakes()).isEmpty();
    assertThat(ListingCheckTest.summary(style.mark(Lexer.of("a>=b"), written(format, "a> b"), "")))
        .isEqualTo("cut-short 1:2");
  }

  @Test
  void aDoubledBackslashIsNotTakenForAnotherString() throws IOException {
    StringBuilder plain = new StringBuilder();
    TemplateFormat.of("{category} {text}").write(Lexer.of(EASY + TWO_STRINGS), plain);
    String doubled = plain.toString().replace("\\", "\\\\");
    assertThat(ListingCheck.check(Lexer.of(EASY + TWO_STRINGS), doubled, null).mistakes())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("courses")
  void marksShortInputs(Course course) throws IOException {
    Function<String, String> listing = text -> course.write(Lexer.of(text).tokens());
    ListingStyle style =
        ListingStyle.learn(
            List.of(new ListingStyle.Sample(Lexer.of(EASY), listing.apply(EASY))), null);
    BiFunction<String, String, String> marks =
        (source, seen) ->
            ListingCheckTest.summary(style.mark(Lexer.of(source), listing.apply(seen), ""));
    for (String right : List.of("", "a", "if", "7;", "intx >= b", "a /* b */ + 1")) {
      assertThat(marks.apply(right, right)).as(right).isEmpty();
    }
    assertThat(marks.apply("a", "")).isEqualTo("missing 1:1");
    assertThat(marks.apply("a>=b", "a> =b")).isEqualTo("split 1:2");
    assertThat(marks.apply("a /* + */", "a +")).isEqualTo("extra 1:2");
    assertThat(marks.apply("main", "if")).matches("wrong-\\w+ 1:1");
    assertThat(marks.apply("a @", "a")).isEqualTo("missed-error 1:3");
    assertThat(style.mark(Lexer.of("a @"), listing.apply("a"), "error: what is this?").mistakes())
        .isEmpty();
    Verdict blamed = style.mark(Lexer.of("a"), listing.apply("a"), "illegal character");
    assertThat(blamed.mistakes())
        .extracting(Mistake::type)
        .containsExactly(Mistake.Type.FALSE_ERROR);
    assertThat(blamed.errorReports()).isEqualTo(1);
  }
}
