package dev.clex.classroom.grading;

import dev.clex.classroom.grading.running.GradingException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The cases for a language and a choice of topics. It is the same each time, and immutable. */
public final class Suite {
  /** The characters in one run. Many classroom lexers have room for only 1,000 tokens. */
  private static final int RUN_LENGTH = 1000;

  /** A larger language gets longer inputs, and not more runs than about this many. */
  private static final int SHARED_RUNS = 50;

  final TestedLanguage language;
  final TopicChoice choice;
  final List<CourseCase> course;
  final Lesson lesson;
  final Map<Topic, List<Case>> cases = new EnumMap<>(Topic.class);
  final int runLength;

  /**
   * Makes the cases.
   *
   * @throws GradingException if a topic that was asked for has none, or no topic counts
   */
  public Suite(TestedLanguage language, TopicChoice choice, List<CourseCase> course)
      throws GradingException {
    this.language = language;
    this.choice = choice;
    this.course = choice.weights().containsKey(Topic.COURSE) ? course : List.of();
    CaseMaker maker = new CaseMaker(language, choice.allowed());
    this.lesson = new Lesson(language, maker.cases(), this.course);
    int length = 0;
    for (Case made : maker.cases()) {
      if (choice.weights().containsKey(made.topic())) {
        cases.computeIfAbsent(made.topic(), topic -> new ArrayList<>()).add(made);
        length += made.inputs().stream().mapToInt(input -> input.text().length()).sum();
      }
    }
    this.runLength = Math.max(RUN_LENGTH, length / SHARED_RUNS);
    for (Topic topic : choice.named()) {
      if (!sizes().containsKey(topic)) {
        throw new GradingException(
            "the topic %s has no case with these options; --list-topics lists those that have"
                .formatted(topic));
      }
    }
    if (sizes().keySet().stream().allMatch(topic -> weight(topic) == 0)) {
      throw new GradingException("--topics leaves no topic that counts");
    }
  }

  /** Returns the number of cases in each topic that has any. */
  public Map<Topic, Integer> sizes() {
    Map<Topic, Integer> sizes = new EnumMap<>(Topic.class);
    cases.forEach((topic, some) -> sizes.put(topic, some.size()));
    if (!course.isEmpty()) {
      sizes.put(Topic.COURSE, course.size());
    }
    return sizes;
  }

  /** Returns how much a topic counts. */
  public int weight(Topic topic) {
    return choice.weights().getOrDefault(topic, 0);
  }

  /** Returns how many of some inputs, from the first on, go into one run of at most a length. */
  static int sharingRun(List<Input> inputs, int length) {
    int count = 0;
    int room = length;
    for (Input input : inputs) {
      room -= input.text().length();
      if (room < 0 || !input.canShareRun()) {
        break;
      }
      count++;
    }
    return Math.max(1, count);
  }

  Input join(List<Input> inputs) {
    return language.scan(inputs.stream().map(Input::text).collect(Collectors.joining()));
  }

  /** Returns the inputs of a topic's runs, as a right lexer gets them. */
  List<Input> runs(Topic topic) {
    List<Input> runs = new ArrayList<>();
    List<Case> all = cases.getOrDefault(topic, List.of());
    List<Input> left = all.stream().flatMap(one -> one.inputs().stream()).toList();
    while (!left.isEmpty()) {
      int count = sharingRun(left, runLength);
      runs.add(join(left.subList(0, count)));
      left = left.subList(count, left.size());
    }
    return runs;
  }
}
