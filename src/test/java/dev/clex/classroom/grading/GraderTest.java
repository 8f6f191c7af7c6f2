package dev.clex.classroom.grading;

import static dev.clex.classroom.grading.Students.SYSY;
import static dev.clex.classroom.grading.Students.printing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.clex.Engine;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.classroom.grading.Grade.Failure;
import dev.clex.classroom.grading.Grade.TopicScore;
import dev.clex.classroom.grading.running.Execution;
import dev.clex.classroom.grading.running.Execution.Ending;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.core.layout.Layout;
import dev.clex.report.Format;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GraderTest {
  private final Options sysy = Students.options(SYSY);
  private final Suite suite = Students.suite(sysy);

  private final Suite classroomC =
      new Suite(TestedLanguage.classroomC(), TopicChoice.of(List.of()), List.of());

  private final Options c11 = Options.DEFAULT.withDialect(Dialect.C11);
  private final Suite allOfC11 = new Suite(TestedLanguage.of(c11), TopicChoice.all(), List.of());

  GraderTest() throws GradingException {}

  private String right(String text) {
    return Students.listing(text, sysy);
  }

  private Function<String, Execution> withRule(String old, String changed) {
    assertThat(SYSY).contains(old);
    Options options = Students.options(SYSY.replace(old, changed));
    return text -> printing(Students.listing(text, options));
  }

  private Function<String, Execution> reading(String pattern, String instead) {
    return text -> printing(right(text.replaceAll(pattern, instead)));
  }

  private Function<String, Execution> ending(String pattern, Ending ending, int status) {
    return text ->
        text.matches(pattern) ? new Execution(ending, status, "", "") : printing(right(text));
  }

  private static List<Topic> lost(Grade grade) {
    return grade.topics().stream()
        .filter(score -> score.passed() < score.cases())
        .map(TopicScore::topic)
        .toList();
  }

  Stream<Arguments> oneBugIsShownOnceWithItsShortestInput() {
    return Stream.of(
        arguments("the keyword 'while' gets the wrong label", "while\n", withRule(" while ", " ")),
        arguments("'%' is reported as an error", "%\n", withRule(" % ", " ")),
        arguments(
            "a number that begins with 0X is reported as an error",
            "0Xa\n",
            withRule("0[xX]", "0x")),
        arguments(
            "a name that begins with a keyword is split",
            "inta\n",
            reading("\\b(int|if)(?=[a-z])", "$1 ")),
        arguments(
            "a name of 32 characters is cut short",
            "a".repeat(32) + "\n",
            reading("(?m)^(\\w{31})\\w+", "$1")),
        arguments(
            "a comment that ends in **/ is not closed",
            "/***/a\n",
            reading("(/\\*.*)\\*\\*/", "$1* /")),
        arguments(
            "the line or column is wrong after a comment of several lines",
            "/*\n*/a\n",
            reading("(?s)/\\*\\s+(\\*\n)?\\*/", "/**/")),
        arguments(
            "a comment that holds /* is not closed",
            "/* /*/a\n",
            reading("(?m)^(/\\*(?:(?!\\*/).)*?)/\\*.*", "$1")),
        arguments("'(' right after a name is lost", "a(\n", reading("(?m)^([a-z])\\(", "$1 ")),
        arguments("a CRLF line end is reported as an error", "a\r\n", reading("\r", "@")),
        arguments(
            "an octal number with an 8 or a 9 is not reported",
            "08\n",
            withRule("0[0-7]*", "0[0-9]*")),
        arguments(
            "the last token is lost when no line end follows it",
            "a",
            reading("(?<!\\S)[a-z]+\\z", "")),
        arguments(
            "an unclosed string makes the lexer crash",
            "\"\n",
            ending("[^\"/]*\"[^\"]*", Ending.EXITED, 139)),
        arguments(
            "an unclosed comment makes the lexer hang",
            "/*\n",
            ending("(?s)/\\*(?!.*\\*/)[^/]*", Ending.TIMED_OUT, 137)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void oneBugIsShownOnceWithItsShortestInput(
      String cause, String input, Function<String, Execution> lexer) throws GradingException {
    Grade grade = Students.grade(suite, lexer);
    assertThat(grade.failures())
        .map(failure -> failure.message() + ": " + failure.symptom().input())
        .containsExactly(cause + ": " + input);
    assertThat(grade.score()).isBetween(80, 99);
    assertThat(grade.runs()).isLessThan(200);
  }

  @ParameterizedTest
  @EnumSource
  void eachEnginePassesEveryTopicOfC(Engine engine) throws GradingException {
    Grade grade =
        Students.grade(allOfC11, text -> printing(Students.listing(text, c11.withEngine(engine))));
    assertThat(grade.failures()).isEmpty();
    assertThat(grade.score()).isEqualTo(100);
    assertThat(grade.topics()).hasSize(Topic.values().length - 2);
    assertThat(grade.runs()).isLessThanOrEqualTo(200);
  }

  @ParameterizedTest
  @EnumSource(names = {"LEX", "POSITIONS", "NAMED", "CODED"})
  void titlesTotalsAndSymbolTablesAreNoMistakes(Format format) throws GradingException {
    Grade grade =
        Students.grade(
            classroomC,
            text -> {
              Lexer lexer = Lexer.of(text);
              StringBuilder out = new StringBuilder();
              assertThatCode(() -> format.write(lexer, out)).doesNotThrowAnyException();
              return new Execution(
                  Ending.EXITED, lexer.faults().list().isEmpty() ? 0 : 1, out.toString(), "");
            });
    assertThat(grade.failures()).isEmpty();
  }

  @Test
  void aLanguagesOwnLayoutAndNamesAreRequired() throws GradingException {
    Options course =
        Students.options(
            "keywords if\nidentifier [a-z]+\nlimits ;\nlayout {line} <{category},{text}>\nerror-layout Error at line {line}\nfooter total {tokens}");
    Suite exact = Students.suite(course);
    for (int off = 0; off < 2; off++) {
      int more = off;
      Grade grade =
          Students.grade(
              exact,
              text ->
                  printing(
                      Students.listing(text, course)
                          + "total "
                          + (Lexer.of(text, course).tokens().size() + more)
                          + "\n"));
      assertThat(lost(grade)).isEqualTo(off == 0 ? List.of() : List.of(Topic.LAYOUT));
    }
    assertThat(
            Students.grade(
                    exact,
                    text -> printing(Students.listing(text, course).replace("keyword", "KEY")))
                .failures())
        .map(Failure::message)
        .containsExactly("the listing is not in the language's layout");
  }

  @Test
  void aLexerThatStopsAtItsFirstErrorLosesOnlyRecovery() throws GradingException {
    Grade grade =
        Students.grade(
            suite,
            text -> {
              String[] parts = right(text).split("Error", 2);
              return new Execution(
                  Ending.EXITED, parts.length - 1, parts[0], parts.length > 1 ? "看不懂\n" : "");
            });
    assertThat(lost(grade)).containsExactly(Topic.RECOVERY);
    assertThat(grade.failures()).hasSize(1);
  }

  @Test
  void aMissingKeywordCostsNothingInRecovery() throws GradingException {
    Suite two = Students.suite(sysy, "keywords,recovery");
    String first = two.language.keywords.get(0);
    Grade grade =
        Students.grade(
            two, text -> printing(right(text).replace("keyword," + first, "identifier," + first)));
    assertThat(lost(grade)).containsExactly(Topic.KEYWORDS);
  }

  @Test
  void aLexerThatKnowsNoStringsIsToldSoOnce() throws GradingException {
    Options quotes = Students.options(SYSY.replaceFirst("(?m)^string .*", "operators \" \\\\"));
    Grade grade =
        Students.grade(
            Students.suite(sysy, "strings"), text -> printing(Students.listing(text, quotes)));
    assertThat(grade.failures())
        .filteredOn(failure -> failure.symptom().type() == Symptom.Effect.SPLIT)
        .hasSize(1);
    assertThat(grade.score()).isZero();
  }

  @Test
  void anErrorCountsInAnyWords() throws GradingException {
    Suite errors = Students.suite(sysy, "errors");
    assertThat(
            Students.grade(errors, text -> printing(right(text).replace("Error at line", "Huh?")))
                .score())
        .isEqualTo(100);
    assertThat(
            Students.grade(errors, text -> printing(right(text).replaceAll("Error.*\n", "")))
                .score())
        .isZero();
  }

  @Test
  void anErrorInTheLexersOwnWordsIsAlsoSeenOnACleanInput() throws GradingException {
    Grade grade =
        Students.grade(
            Students.suite(sysy, "spacing,errors"),
            text -> printing(right(text.replace('\t', '@')).replace("Error at", "** oops,")));
    assertThat(grade.failures())
        .map(Failure::message)
        .containsExactly("a tab is reported as an error");
    assertThat(lost(grade)).containsExactly(Topic.SPACING);
  }

  @Test
  void aReportThatTheCalibrationDrawsStillCountsAsOne() throws GradingException {
    Grade grade =
        Students.grade(
            Students.suite(sysy, "errors"),
            text -> printing(right(text.replace('%', '@')).replace("Error at", "** oops,")));
    assertThat(grade.score()).isEqualTo(100);
  }

  @Test
  void anErrorMayBeARecordWithACodeOfItsOwn() throws GradingException {
    Grade grade =
        Students.grade(
            Students.suite(sysy, "errors,end-of-file"),
            text -> {
              StringBuilder out = new StringBuilder();
              for (Token token : Lexer.of(text, sysy.withComments(true))) {
                if (Layout.isMalformed(token.kind())) {
                  out.append("(99, " + token.text().lines().findFirst().orElseThrow() + ")\n");
                } else if (token.category() != Category.COMMENT) {
                  out.append("(" + token.category().ordinal() + ", " + token.text() + ")\n");
                }
              }
              return printing(out.toString());
            });
    assertThat(grade.failures()).isEmpty();
  }

  @Test
  void bannersAndTokensOnEitherStreamAreNoErrors() throws GradingException {
    assertThat(
            Students.grade(
                    suite,
                    text ->
                        new Execution(
                            Ending.EXITED,
                            0,
                            "Tokens:\n" + right(text),
                            "read " + text.length() + " bytes\n"))
                .score())
        .isEqualTo(100);
    assertThat(
            Students.grade(suite, text -> new Execution(Ending.EXITED, 0, "", right(text))).score())
        .isEqualTo(100);
  }

  @Test
  void aCrashOnTheCalibrationFailsOnlyWhatCausesIt() throws GradingException {
    Grade grade = Students.grade(suite, ending("(?s).*\\bgetint\\b.*", Ending.EXITED, 134));
    assertThat(grade.failures())
        .map(Failure::message)
        .containsExactly("the keyword 'getint' makes the lexer crash");
    assertThat(lost(grade)).containsExactly(Topic.KEYWORDS);
  }

  @Test
  void aBugAtEveryFinalLineEndCostsOnlyTheEndOfFile() throws GradingException {
    Grade grade = Students.grade(suite, ending("(?s).*\\s", Ending.EXITED, 139));
    assertThat(lost(grade)).containsExactly(Topic.END_OF_FILE);
  }

  @Test
  void tooLittleRoomIsOneCause() throws GradingException {
    Grade grade =
        Students.grade(
            suite,
            text ->
                right(text).lines().count() > 300
                    ? new Execution(Ending.EXITED, 139, "", "")
                    : printing(right(text)));
    assertThat(grade.failures())
        .map(Failure::message)
        .containsExactly("a long input makes the lexer crash");
    assertThat(grade.score()).isGreaterThan(95);
  }

  @Test
  void aBugThatNeedsTwoLinesIsShownWithBoth() throws GradingException {
    Grade grade = Students.grade(suite, reading("(?m)^(%\n&)&$", "$1"));
    assertThat(grade.failures())
        .map(failure -> failure.symptom().input())
        .containsExactly("%\n&&\n");
  }

  @Test
  void weightsSetTheScoreAndPositionsCountOnlyIfListed() throws GradingException {
    Suite weighted = Students.suite(sysy, "names,recovery,positions,recovery=3");
    Grade grade =
        Students.grade(
            weighted,
            text ->
                printing(
                    right(text).replaceAll("(?s)(Error).*", "$1").replaceAll("(?m)^\\d+ ", "")));
    assertThat(grade.score()).isEqualTo(25);
    assertThat(grade.remarks()).containsExactly(Grade.Remark.NO_POSITIONS);
  }

  @Test
  void outputThatIsNoListingGetsNoGrade() {
    assertThatThrownBy(() -> Students.grade(suite, text -> printing("usage: lexer FILE\n")))
        .hasMessageContaining("cannot read")
        .hasMessageContaining("usage: lexer FILE");
    assertThatThrownBy(() -> Students.grade(suite, text -> printing("")))
        .hasMessageContaining("listed nothing");
  }
}
