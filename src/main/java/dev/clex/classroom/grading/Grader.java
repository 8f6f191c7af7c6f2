package dev.clex.classroom.grading;

import dev.clex.Token;
import dev.clex.classroom.grading.Grade.Failure;
import dev.clex.classroom.grading.Grade.Remark;
import dev.clex.classroom.grading.Grade.TopicScore;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.classroom.grading.running.Runner;
import dev.clex.core.layout.Layout;
import dev.clex.token.Category;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes one lexer through a suite. Many inputs share a run; when one fails, the input at the
 * mistake is run alone and shrunk, and the rest are run again.
 */
final class Grader {
  /** Limits on {@link OutputChecker#cost}: to shrink one failure, to shrink all, and to split. */
  private static final int SHRINK_COST = 40;

  private static final int SHRINKING_ENDS = 600;
  private static final int SPLITTING_ENDS = 1000;
  private static final int MOST_OTHERS = 12;
  private static final int LEAST_RUN_LENGTH = 40;

  private final Suite suite;
  private final TestedLanguage language;
  private final OutputChecker checker;
  private final List<Failure> failures = new ArrayList<>();
  private final Map<String, Failure> byCause = new HashMap<>();
  private final IdentityHashMap<Input, Case> owners = new IdentityHashMap<>();
  private final Set<Case> failed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);

  /** The tokens that are wrong alone. Other inputs with them are not run: they cost points once. */
  private final Set<String> wrongTokens = new HashSet<>();

  private int runLength;
  private boolean reportsEachError = true;

  Grader(Suite suite, Runner runner, @Nullable Layout layout) throws GradingException {
    this.suite = suite;
    this.language = suite.language;
    this.checker = new OutputChecker(language, suite.lesson, runner, layout);
    this.runLength = suite.runLength;
  }

  /** Runs all topics, and calls {@code progress} after each. */
  Grade grade(String name, Runnable progress) throws GradingException {
    List<TopicScore> scores = new ArrayList<>();
    Symptom always = checker.alwaysFails();
    for (Map.Entry<Topic, Integer> size : suite.sizes().entrySet()) {
      Topic topic = size.getKey();
      if (always == null && topic == Topic.POSITIONS && !checker.seesPositions()) {
        remarks.add(Remark.NO_POSITIONS);
      } else {
        int passed = always != null ? 0 : topic == Topic.COURSE ? runCourse() : run(topic);
        scores.add(new TopicScore(topic, passed, size.getValue(), suite.weight(topic)));
      }
      progress.run();
    }
    if (scores.stream().allMatch(score -> score.weight() == 0)) {
      throw new GradingException("only positions count, but the listing has no lines or columns");
    } else if (always != null) {
      String words = "even the easiest input " + always.type().predicate;
      failures.add(new Failure(scores.get(0).topic(), words, always, List.of()));
    } else if (!checker.seesLabels()) {
      remarks.add(Remark.NO_LABELS);
    }
    return new Grade(name, scores, failures, checker.layout(), remarks, checker.runs(), null);
  }

  private int run(Topic topic) throws GradingException {
    List<Case> cases = suite.cases.getOrDefault(topic, List.of());
    List<Input> left = new ArrayList<>();
    for (Case one : cases) {
      List<Input> askable = one.inputs().stream().filter(this::avoidsWrongTokens).toList();
      askable.forEach(input -> owners.put(input, one));
      left.addAll(askable);
      if (askable.isEmpty() && failures.stream().anyMatch(failure -> failure.topic() != topic)) {
        failed.add(one);
      }
    }
    while (!left.isEmpty()) {
      List<Input> batch = left.subList(0, Suite.sharingRun(left, runLength));
      batch.subList(0, check(batch, topic)).clear();
      left.removeIf(input -> failed.contains(owners.get(input)));
    }
    return (int) cases.stream().filter(one -> !failed.contains(one)).count();
  }

  private boolean avoidsWrongTokens(Input input) {
    return input.pieces().stream().map(Token::text).noneMatch(wrongTokens::contains);
  }

  /** Runs some inputs as one, and returns how many of them, from the first on, are settled. */
  private int check(List<Input> batch, Topic topic) throws GradingException {
    Input whole = suite.join(batch);
    Symptom symptom = checker.test(whole, topic);
    if (symptom == null) {
      return whole.isClean() || batch.size() == 1 ? batch.size() : checkEachReported(batch);
    } else if (batch.size() == 1) {
      fail(batch.get(0), whole, symptom, topic);
      return 1;
    } else if (checker.cost() > SPLITTING_ENDS) {
      remarks.add(Remark.OUT_OF_RUNS);
      batch.forEach(input -> failed.add(owners.get(input)));
      return batch.size();
    }
    int at = indexAt(batch, symptom.offset());
    if (symptom.offset() >= 0) {
      // A mistake may be placed just after the input that caused it, as after a lost line end.
      for (int suspect : at == 0 ? List.of(0) : List.of(at, at - 1)) {
        Input input = batch.get(suspect);
        boolean known = suspect == at && byCause.containsKey(cause(input, symptom, topic).key());
        Symptom alone = known ? symptom : checker.test(input, topic);
        if (alone != null) {
          fail(input, input, alone, topic);
          return suspect + 1;
        }
      }
    }
    int before = failed.size();
    int half = batch.size() / 2;
    int settled = check(batch.subList(0, half), topic);
    if (failed.size() == before) {
      settled += check(batch.subList(half, batch.size()), topic);
    }
    if (failed.size() == before) {
      fail(batch.get(at), whole, symptom, topic);
      byCause.computeIfAbsent(
          cause(batch.get(at), symptom, topic).key(), key -> failures.get(failures.size() - 1));
    }
    return settled;
  }

  /**
   * Looks for a missed error among many malformed inputs, by halving while reports are too few. The
   * input that is left is run alone, since a lexer may stop at its first error, or report two as
   * one.
   */
  private int checkEachReported(List<Input> batch) throws GradingException {
    List<Input> suspects = batch;
    if (reportsEachError && checker.reportsFewer(suite.join(batch))) {
      while (suspects.size() > 1) {
        List<Input> half = suspects.subList(0, suspects.size() / 2);
        suspects =
            checker.reportsFewer(suite.join(half))
                ? half
                : suspects.subList(half.size(), suspects.size());
      }
      check(suspects, Topic.ERRORS);
      reportsEachError = false;
    }
    return batch.size();
  }

  private static int indexAt(List<Input> batch, int offset) {
    int index = 0;
    for (int end = batch.get(0).text().length(); end <= offset && index + 1 < batch.size(); ) {
      end += batch.get(++index).text().length();
    }
    return index;
  }

  private Cause cause(Input input, Symptom symptom, Topic topic) {
    return Cause.of(input, symptom.type(), topic, language);
  }

  /**
   * Fails the case of {@code part}. The symptom is that of {@code whole}, a run with that input.
   */
  private void fail(Input part, Input whole, Symptom symptom, Topic topic) throws GradingException {
    failed.add(owners.get(part));
    Input shown = recordFailure(whole, symptom, topic);
    if (shown.pieces().size() > Cause.MANY_TOKENS && shown.text().lines().count() > 1) {
      // The lexer has too little room: that is said once, and its other runs are shorter.
      runLength = Math.min(runLength, Math.max(LEAST_RUN_LENGTH, shown.text().length() / 2));
    }
    for (Input input : List.of(whole, shown)) {
      String token = input.pieces().isEmpty() ? "" : input.pieces().get(0).text();
      if (input.text().equals(token + "\n")
          && !List.of(Topic.POSITIONS, Topic.LAYOUT, Topic.END_OF_FILE).contains(topic)) {
        wrongTokens.add(token);
      }
    }
  }

  /** Files a failure under its cause, and returns its input, shrunk if the cause seemed new. */
  private Input recordFailure(Input input, Symptom symptom, Topic topic) throws GradingException {
    String firstKey = cause(input, symptom, topic).key();
    Failure failure = byCause.get(firstKey);
    if (failure == null && topic == Topic.END_OF_FILE && !input.endsLine()) {
      // What is known to fail before a line end is no new cause without one.
      Cause known =
          input.isClean()
              ? cause(language.scan(input.text() + "\n"), symptom, Topic.TOUCHING)
              : Cause.ofMalformed(input.malformed().get(0), language);
      failure = byCause.get(known.key());
      failure = failure != null && failure.symptom().type() == symptom.type() ? failure : null;
    }
    Input shrunk = failure == null ? shrink(input, symptom, topic) : input;
    if (failure == null) {
      Symptom least = shrunk.equals(input) ? null : checker.test(shrunk, topic);
      least = least == null ? symptom : least;
      Cause cause = cause(shrunk, least, topic);
      failure = byCause.get(cause.key());
      if (failure == null) {
        failure = new Failure(topic, cause.words(), least, new ArrayList<>());
        failures.add(failure);
        byCause.put(cause.key(), failure);
      }
      byCause.put(firstKey, failure);
    }
    List<String> others = failure.others();
    boolean repeated =
        others.contains(shrunk.text()) || failure.symptom().input().startsWith(shrunk.text());
    if (!repeated && others.size() < MOST_OTHERS && shrunk.text().length() <= 16) {
      others.add(shrunk.text());
    }
    return shrunk;
  }

  /**
   * A shorter text must be fair to ask, and must not fail for another reason: so it stays clean or
   * malformed, keeps a token, and gains none that is known to be wrong.
   */
  private Input shrink(Input input, Symptom symptom, Topic topic) throws GradingException {
    Set<Topic> allowed = EnumSet.copyOf(suite.choice.allowed());
    allowed.addAll(language.needs(input));
    int limit = Math.min(checker.cost() + SHRINK_COST, SHRINKING_ENDS);
    String shortest =
        Shrinker.shrink(
            input.text(),
            text -> {
              Input shorter = checker.cost() < limit ? language.scanIfFair(text, allowed) : null;
              if (shorter == null
                  || shorter.isClean() != input.isClean()
                  || (input.isClean() && shorter.tokens().isEmpty() && !input.tokens().isEmpty())
                  || !avoidsWrongTokens(shorter)) {
                return false;
              }
              Symptom other = checker.test(shorter, topic);
              return other != null
                  && (other.type() == symptom.type()
                      || !(other.type().isAbnormal() || symptom.type().isAbnormal()));
            });
    Input shrunk = shortest.equals(input.text()) ? input : language.scan(shortest);
    return topic == Topic.COMMENTS && checker.cost() < SHRINKING_ENDS
        ? withBlanksInComment(shrunk)
        : shrunk;
  }

  /**
   * In a short comment the body touches the marks, which may be no part of the cause: a lexer that
   * nests comments fails on {@code /*}{@code /*}{@code /}, but also with a blank after the opener.
   */
  private Input withBlanksInComment(Input input) throws GradingException {
    if (input.pieces().isEmpty() || input.pieces().get(0).category() != Category.COMMENT) {
      return input;
    }
    Token comment = input.pieces().get(0);
    TestedLanguage.CommentMarks marks = language.marksOf(comment);
    int from = comment.start().offset() + marks.opener().length();
    int to = comment.end().offset() - marks.closer().length();
    for (String end : List.of(" ", "")) {
      String text = new StringBuilder(input.text()).insert(to, end).insert(from, ' ').toString();
      Input plainer = language.scanIfFair(text, suite.choice.allowed());
      if (plainer != null
          && plainer.pieces().size() == input.pieces().size()
          && !Cause.ofComment(plainer.pieces().get(0), language)
              .equals(Cause.ofComment(comment, language))
          && checker.test(plainer, Topic.COMMENTS) != null) {
        return plainer;
      }
    }
    return input;
  }

  /** An input with the course's own answer is not shrunk, since a shorter one would have none. */
  private int runCourse() throws GradingException {
    int passed = 0;
    for (CourseCase one : suite.course) {
      Symptom symptom = checker.test(one);
      if (symptom == null) {
        passed++;
      } else if (one.answer() == null) {
        recordFailure(one.input(), symptom, Topic.COURSE);
      } else {
        String before = symptom.input().substring(0, Math.max(0, symptom.offset()));
        long line = 1 + before.chars().filter(c -> c == '\n').count();
        String where =
            symptom.offset() < 0 ? one.name() : "a token in line " + line + " of " + one.name();
        failures.add(
            new Failure(Topic.COURSE, where + " " + symptom.type().predicate, symptom, List.of()));
      }
    }
    return passed;
  }
}
