package dev.clex.classroom.grading;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What grading one lexer found.
 *
 * @param lexer its command, or the student's folder
 * @param failures one for each cause
 * @param layout the layout in which its listings were read
 * @param error why it could not be graded, if so
 */
public record Grade(
    String lexer,
    List<TopicScore> topics,
    List<Failure> failures,
    String layout,
    Set<Remark> remarks,
    int runs,
    @Nullable String error) {
  /** How many cases of a topic passed. */
  public record TopicScore(Topic topic, int passed, int cases, int weight) {}

  /**
   * One cause, with the shortest input that shows it.
   *
   * @param others some more inputs that fail for it
   */
  public record Failure(Topic topic, String message, Symptom symptom, List<String> others) {}

  /** What could not be judged. */
  public enum Remark {
    NO_LABELS,
    NO_POSITIONS,
    OUT_OF_RUNS
  }

  static Grade unread(String lexer, String error) {
    return new Grade(lexer, List.of(), List.of(), "", Set.of(), 0, error);
  }

  /** Tells whether it passed every case. */
  public boolean isRight() {
    return error == null && topics.stream().allMatch(topic -> topic.passed == topic.cases);
  }

  /** Returns the weighted mean of the topics from 0 to 100, rounded down. */
  public int score() {
    return (int)
        (topics.stream().mapToDouble(topic -> worth(topic) * topic.passed / topic.cases).sum()
            + 1e-9);
  }

  /** Returns how many of the 100 points a topic can give. */
  public double worth(TopicScore topic) {
    return 100.0 * topic.weight / Math.max(1, topics.stream().mapToInt(TopicScore::weight).sum());
  }
}
