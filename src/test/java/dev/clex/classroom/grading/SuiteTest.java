package dev.clex.classroom.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.Language;
import dev.clex.Options;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.token.Dialect;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest {
  private static Suite classroomC(String... topics) throws GradingException {
    return new Suite(TestedLanguage.classroomC(), TopicChoice.of(List.of(topics)), List.of());
  }

  private static List<String> texts(Suite suite) {
    return suite.cases.values().stream()
        .flatMap(List::stream)
        .flatMap(one -> one.inputs().stream())
        .map(Input::text)
        .toList();
  }

  private static int runs(Suite suite) {
    return 3 + suite.cases.keySet().stream().mapToInt(topic -> suite.runs(topic).size()).sum();
  }

  @Test
  void classroomCAsksOnlyWhatEveryVersionAgreesOn() throws GradingException {
    Suite suite = classroomC();
    assertThat(texts(suite))
        .contains(
            "while\n",
            "whilex\n",
            "whil\n",
            "0X1\n",
            "1e+1\n",
            "'\\n'\n",
            "/***/x\n",
            "08\n",
            "\"\\",
            "<<=\n")
        .doesNotContain(
            "inline\n",
            "1ll\n",
            "0b1\n",
            "$\n",
            "<:\n",
            "#\n",
            "L\"\"\n",
            "0x1p1\n",
            "'\\q'\n",
            "::\n")
        .noneMatch(text -> text.contains("\\\n") || text.matches("(?s).*\r(?!\n).*"))
        .isEqualTo(texts(classroomC()));
    assertThat(suite.sizes()).containsEntry(Topic.KEYWORDS, 64);
  }

  @Test
  void aTopicThatIsLeftOutIsInNoInput() throws GradingException {
    Suite suite = classroomC("-floats,-chars", "+digraphs,comments=3");
    assertThat(texts(suite))
        .contains("<:\n")
        .doesNotContain("1.\n", "1.", "1.f\n", "1e1!\n", "x'x'\n", "'x");
    assertThat(suite.calibration.words).doesNotContain("3.25", "'k'");
    assertThat(suite.weight(Topic.COMMENTS)).isEqualTo(3);
    assertThat(classroomC("comments,splices").sizes())
        .containsOnlyKeys(Topic.COMMENTS, Topic.SPLICES);
  }

  @ParameterizedTest
  @CsvSource({
    "coments, did you mean",
    "comments=x, whole number",
    "chars, has no case",
    "'comments,comments=0', no topic that counts"
  })
  void aWrongChoiceIsRefused(String topics, String words) {
    assertThatThrownBy(() -> Students.suite(Students.options(Students.SYSY), topics))
        .isInstanceOf(GradingException.class)
        .hasMessageContaining(words);
  }

  @Test
  void noSuiteTakesMoreThan200Runs() throws GradingException {
    String large =
        IntStream.range(0, 150)
            .mapToObj(
                i ->
                    "operator ~"
                        + Integer.toString(i * 7919, 5).replace('0', '+').replace('1', '-')
                        + "\n")
            .collect(Collectors.joining("", Students.SYSY, ""));
    for (Options options :
        List.of(Options.DEFAULT.withDialect(Dialect.GNU23), Students.options(large))) {
      assertThat(runs(new Suite(TestedLanguage.of(options), TopicChoice.all(), List.of())))
          .isLessThanOrEqualTo(200);
    }
    assertThat(runs(Students.suite(Options.DEFAULT.withLanguage(Language.builtIn("c-minus")))))
        .isLessThan(45);
  }

  @Test
  void nestedCommentsAreTriedClosedAndUnclosed() throws GradingException {
    Suite suite = Students.suite(Students.options("identifier [a-z]+\ncomment (* *) nested"));
    assertThat(texts(suite)).contains("(*(* (* *) *) *)a\n", "(* (* *)\n");
  }

  @Test
  void shrinkingKeepsWhatIsNeededAndTheLastLineEnd() throws GradingException {
    assertThat(Shrinker.shrink("int a;\nb = 0X1F + c;\nreturn;\n", text -> text.contains("0X")))
        .isEqualTo("0X\n");
    assertThat(Shrinker.shrink("a".repeat(100), text -> text.length() > 31)).hasSize(32);
  }
}
