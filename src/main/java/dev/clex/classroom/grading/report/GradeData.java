package dev.clex.classroom.grading.report;

import static java.util.stream.Collectors.joining;

import dev.clex.classroom.grading.Grade;
import dev.clex.classroom.grading.Grade.Failure;
import dev.clex.classroom.grading.Grade.TopicScore;
import dev.clex.classroom.grading.Topic;
import dev.clex.core.output.Csv;
import dev.clex.core.output.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Writes grades for scripts, spreadsheets and Gradescope. */
public final class GradeData {
  private GradeData() {}

  /** Returns the object of {@code --format json}. */
  public static Json json(List<Grade> grades) {
    return new Json()
        .with("ok", grades.stream().allMatch(Grade::isRight))
        .with("lexers", grades.stream().map(GradeData::json).toList());
  }

  private static Json json(Grade grade) {
    Json object =
        new Json()
            .with("lexer", grade.lexer())
            .with("result", result(grade))
            .with("score", grade.score())
            .with("topics", grade.topics().stream().map(GradeData::json).toList())
            .with("failures", grade.failures().stream().map(GradeData::json).toList());
    return grade.error() != null
        ? object.with("error", grade.error())
        : object
            .with("layout", grade.layout())
            .with("runs", grade.runs())
            .with("notes", grade.remarks().stream().map(GradeText::words).toList());
  }

  private static Json json(TopicScore score) {
    return new Json()
        .with("topic", score.topic().toString())
        .with("passed", score.passed())
        .with("cases", score.cases())
        .with("weight", score.weight());
  }

  private static Json json(Failure failure) {
    return new Json()
        .with("topic", failure.topic().toString())
        .with("input", failure.symptom().input())
        .with("kind", failure.symptom().type().toString())
        .with("message", failure.message())
        .with("expected", failure.symptom().expected())
        .with("got", failure.symptom().got());
  }

  private static String result(Grade grade) {
    return grade.error() != null ? "unread" : grade.isRight() ? "right" : "wrong";
  }

  /** Writes a row for each lexer, with the percentage of cases passed in each topic. */
  public static void csv(List<Grade> grades, Collection<Topic> topics, Csv csv, boolean terminal) {
    List<String> columns = new ArrayList<>(List.of("lexer", "result", "score"));
    topics.forEach(topic -> columns.add(topic.toString()));
    columns.addAll(List.of("failures", "message"));
    csv.header(terminal, columns);
    for (Grade grade : grades) {
      String error = grade.error();
      List<Object> row =
          new ArrayList<>(
              List.of(grade.lexer(), result(grade), error == null ? grade.score() : ""));
      Map<Topic, Object> percent = new EnumMap<>(Topic.class);
      grade.topics().forEach(one -> percent.put(one.topic(), 100 * one.passed() / one.cases()));
      topics.forEach(topic -> row.add(percent.getOrDefault(topic, "")));
      row.addAll(
          error == null
              ? List.of(grade.failures().size(), GradeText.firstFailure(grade))
              : List.of("", error));
      csv.row(row);
    }
  }

  /** Returns Gradescope's {@code results.json}, with a test for each topic. */
  public static Json gradescope(Grade grade) {
    List<Json> tests = new ArrayList<>();
    for (TopicScore score : grade.topics()) {
      double worth = grade.worth(score);
      String count = score.passed() + " of " + score.cases() + " cases\n";
      tests.add(
          new Json()
              .with("name", score.topic().toString())
              .with("score", Math.round(100 * worth * score.passed() / score.cases()) / 100.0)
              .with("max_score", Math.round(100 * worth) / 100.0)
              .with("output", count + GradeText.failures(grade, score)));
    }
    String notes = grade.remarks().stream().map(GradeText::words).collect(joining("\n"));
    String output = grade.error() == null ? notes : GradeText.of(grade, false);
    return new Json().with("score", grade.score()).with("output", output).with("tests", tests);
  }
}
