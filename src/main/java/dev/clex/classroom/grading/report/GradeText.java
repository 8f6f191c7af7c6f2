package dev.clex.classroom.grading.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.clex.classroom.grading.Grade;
import dev.clex.classroom.grading.Grade.Failure;
import dev.clex.classroom.grading.Grade.Remark;
import dev.clex.classroom.grading.Grade.TopicScore;
import dev.clex.classroom.grading.Suite;
import dev.clex.classroom.grading.Symptom;
import dev.clex.classroom.grading.Topic;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.core.io.AtomicFile;
import dev.clex.core.io.IoErrors;
import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.Printable;
import dev.clex.core.output.TextTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Words grades for a person. */
public final class GradeText {
  private static final int LONGEST_INPUT = 120;

  private GradeText() {}

  /** Returns one lexer's report. */
  public static String of(Grade grade, boolean colour) {
    if (grade.error() != null) {
      return "not graded: " + Printable.of(grade.error()) + "\n";
    }
    StringBuilder out = new StringBuilder();
    for (TopicScore score : grade.topics()) {
      String count = Printable.padLeft("" + score.passed(), 3) + " of " + score.cases();
      out.append(Printable.padRight(score.topic().toString(), 11));
      out.append(
          (score.passed() == score.cases() ? AnsiStyle.GREEN : AnsiStyle.RED)
              .apply(" " + count, colour));
      out.append(score.weight() == 1 ? "" : "  (weight " + score.weight() + ")").append('\n');
      out.append(failures(grade, score));
    }
    grade.remarks().forEach(remark -> out.append("note: ").append(words(remark)).append('\n'));
    return out + AnsiStyle.BOLD.apply("score " + grade.score() + " of 100", colour) + "\n";
  }

  /** Returns the lines below a topic's. */
  static String failures(Grade grade, TopicScore score) {
    StringBuilder out = new StringBuilder();
    for (Failure failure : grade.failures()) {
      if (failure.topic() == score.topic()) {
        Symptom symptom = failure.symptom();
        out.append("  ").append(Printable.of(failure.message())).append('\n');
        int offset = failure.topic() == Topic.COURSE ? symptom.offset() : 0;
        Stream<String> others = failure.others().stream().map(other -> shown(other, 0));
        out.append(field("input", shown(symptom.input(), offset)));
        out.append(field("expected", symptom.expected()));
        out.append(field(symptom.expected().isEmpty() ? "mistake" : "got", symptom.got()));
        out.append(field("also", others.collect(joining("   "))));
      }
    }
    boolean unexplained = out.isEmpty() && score.passed() < score.cases();
    return unexplained && !grade.failures().isEmpty()
        ? "  for a cause that is shown under another topic\n"
        : out.toString();
  }

  private static String field(String name, String value) {
    return value.isEmpty()
        ? ""
        : "    " + Printable.padRight(name, 10) + Printable.of(value) + "\n";
  }

  /** Shows an input on one line, without its last LF; a long one from the line of an offset. */
  private static String shown(String input, int offset) {
    String text =
        input.endsWith("\n") && !input.endsWith("\r\n") && input.length() > 1
            ? input.substring(0, input.length() - 1)
            : input;
    if (text.length() > LONGEST_INPUT) {
      int from = Math.max(text.lastIndexOf('\n', offset - 1) + 1, offset - LONGEST_INPUT / 2);
      text =
          (from > 0 ? "... " : "")
              + text.substring(from, Math.min(text.length(), from + LONGEST_INPUT / 2 + 20))
              + " ... (%s in all)".formatted(Printable.count(input.lines().count(), "line"));
    }
    String visible =
        text.replace("\r", "<CR>")
            .replace("\n", "<LF>")
            .replace("\t", "<TAB>")
            .replaceAll("^ | $", "<SPACE>");
    return input.endsWith("\n") ? visible : visible + "<EOF>";
  }

  static String words(Remark remark) {
    return switch (remark) {
      case NO_LABELS -> "the listing has no labels, so only the tokens' texts are graded";
      case NO_POSITIONS -> "the listing has no lines or columns, so positions are not graded";
      case OUT_OF_RUNS ->
          "so many runs failed that the last were not split: all their cases count as failed";
    };
  }

  /** Writes each student's report as NAME.txt. With no grades it only makes the folder. */
  public static void writeFeedback(List<Grade> grades, Path folder) throws GradingException {
    try {
      Files.createDirectories(folder);
      for (Grade grade : grades) {
        AtomicFile.write(folder.resolve(grade.lexer() + ".txt"), of(grade, false).getBytes(UTF_8));
      }
    } catch (IOException failure) {
      throw new GradingException("cannot write into " + folder + ": " + IoErrors.of(failure));
    }
  }

  /** Returns a class's table. */
  public static String table(List<Grade> grades) {
    TextTable table = new TextTable("lrrl").row("lexer", "score", "failures", "first failure");
    for (Grade grade : grades) {
      if (grade.error() != null) {
        table.row(grade.lexer(), "-", "-", "not graded: " + grade.error());
      } else {
        table.row(grade.lexer(), grade.score(), grade.failures().size(), firstFailure(grade));
      }
    }
    long right = grades.stream().filter(Grade::isRight).count();
    return table + "\n" + right + " of " + Printable.count(grades.size(), "lexer") + " right\n";
  }

  static String firstFailure(Grade grade) {
    return grade.failures().isEmpty() ? "" : grade.failures().get(0).message();
  }

  /** Returns a row for each topic that a language has. */
  public static String topics(Suite ofChoice, Suite ofAll) {
    TextTable table = new TextTable("lrrl").row("topic", "cases", "weight", "what it tries");
    for (Map.Entry<Topic, Integer> each : ofAll.sizes().entrySet()) {
      Topic topic = each.getKey();
      Object weight = ofChoice.sizes().containsKey(topic) ? ofChoice.weight(topic) : "off";
      table.row(
          topic, ofChoice.sizes().getOrDefault(topic, each.getValue()), weight, topic.summary());
    }
    return table.toString();
  }
}
