package dev.clex.classroom.grading;

import static dev.clex.classroom.grading.Symptoms.abnormal;
import static dev.clex.classroom.grading.Symptoms.lastOffset;
import static dev.clex.classroom.grading.Symptoms.offset;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.regex.Matcher.quoteReplacement;
import static java.util.stream.Collectors.joining;

import dev.clex.Encoding;
import dev.clex.Token;
import dev.clex.classroom.grading.Symptom.Effect;
import dev.clex.classroom.grading.running.Execution;
import dev.clex.classroom.grading.running.Execution.Ending;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.classroom.grading.running.Runner;
import dev.clex.classroom.marking.Answer;
import dev.clex.classroom.marking.ListingCheck;
import dev.clex.classroom.marking.ListingStyle;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.layout.Layout;
import dev.clex.core.output.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs a lexer on an input and says what is wrong with its output. It first learns the lexer's
 * layout and labels from the {@link Calibration}.
 */
final class OutputChecker {
  /** A run that takes all its time costs as much as this many others. */
  private static final int HANG_COST = 15;

  private static final int MOST_CALIBRATION_RUNS = 40;

  private final TestedLanguage language;
  private final Calibration calibration;
  private final Runner runner;
  private final @Nullable Layout layout;
  private final Map<String, Execution> executions = new HashMap<>();

  /**
   * The lines that the lexer prints beside its listing when all is well, with 0 for each number.
   */
  private final Set<String> usualMessages = new HashSet<>();

  private final ErrorWords errorWords = new ErrorWords();
  private @Nullable ListingStyle style;
  private @Nullable Symptom alwaysFails;
  private boolean listsOnOtherStream;
  private int usualStatus;
  private int runs;
  private int cost;

  /**
   * A token that is added to each input, and not judged, if the lexer goes wrong at the end of even
   * a plain file. That bug would fail every case; so it only fails those of its topic.
   */
  private String guard = "";

  OutputChecker(
      TestedLanguage language, Calibration calibration, Runner runner, @Nullable Layout layout)
      throws GradingException {
    this.language = language;
    this.calibration = calibration;
    this.runner = runner;
    this.layout = layout;
    learnStyle();
    if (alwaysFails == null && calibration.stray != null) {
      learnReport(calibration.stray);
    }
  }

  private void learnStyle() throws GradingException {
    Input whole = calibration.of(calibration.words);
    String problem = learn(whole);
    if (problem == null && test(whole, Topic.NAMES) == null) {
      return;
    }
    Input easiest = calibration.of(List.of());
    if (problem != null) {
      problem = learn(easiest);
    }
    Symptom plain =
        problem == null
            ? test(easiest, Topic.NAMES)
            : abnormal(easiest.text(), execute(easiest.text()));
    if (plain != null && (plain.offset() < 0 || plain.offset() >= lastToken(easiest))) {
      guard = language.filler;
      problem = learn(whole) == null ? null : learn(easiest);
    }
    if (problem == null) {
      List<String> finished = new ArrayList<>();
      collect(calibration.words, finished);
      learn(calibration.of(finished));
    } else if (plain != null
        && plain.type().isAbnormal()
        && execute(easiest.text()).listing().contains(calibration.names.get(0))) {
      Symptom least = abnormal(language.filler + "\n", execute(language.filler + "\n"));
      alwaysFails = least == null ? plain : least;
    } else {
      throw new GradingException(problem);
    }
  }

  /** Sees how the lexer reports a stray character, unless it lists that as a good token. */
  private void learnReport(String stray) throws GradingException {
    String easiest = calibration.of(List.of()).text() + guard;
    Input spoilt = language.scan(easiest.replaceFirst("\\s", quoteReplacement(" " + stray) + "$0"));
    Execution run = execute(spoilt.text());
    if (abnormal("", run) == null
        && mark(spoilt, run).mistakes().stream()
            .noneMatch(one -> one.type() == Mistake.Type.MISSED_ERROR && !one.got().isEmpty())) {
      errorWords.learnReport(execute(easiest), run, stray);
    }
  }

  /**
   * Decodes an output in whatever encoding it has. What is no text is left for marking to refuse.
   */
  static String decode(byte[] output) {
    try {
      return ListingCheck.decode(output, new Encoding(UTF_8, false, false));
    } catch (IOException binary) {
      return new String(output, UTF_8);
    }
  }

  /** Learns the style from an input, and returns why that failed, or null. */
  private @Nullable String learn(Input asked) throws GradingException {
    Input input = language.scan(asked.text() + guard);
    Execution first = execute(input.text());
    Symptom stopped = abnormal("", first);
    if (stopped != null) {
      return "on the easiest input, the lexer gave " + stopped.got();
    }
    listsOnOtherStream =
        first.listing().length() < 200
            && first.messages().lines().count() > 10
            && first.status() == 0;

    String said = firstLine(first.messages());
    if (listing(first).isBlank()) {
      return "the lexer listed nothing and ended with status %d%s; does it need \"{}\", --input or --result?"
          .formatted(first.status(), said.isEmpty() ? "" : ", saying " + said);
    }
    try {
      ListingStyle learnt =
          ListingStyle.learn(
              List.of(new ListingStyle.Sample(input.source(), listing(first))), layout);
      if (learnt.mark(input.source(), listing(first), "").mistakes().stream()
          .anyMatch(
              one ->
                  one.expected()
                      .filter(lost -> lost.tokens() == input.tokens().size())
                      .isPresent())) {
        throw new IOException("the given layout finds no token");
      }
      style = learnt;
    } catch (IOException unreadable) {
      return "cannot read the lexer's output as a list of tokens; it begins %s. Does it need \"{}\", --input, --result or --layout?"
          .formatted(firstLine(listing(first)));
    }
    usualStatus = first.status();
    errorWords.learnUsual(first);
    usualMessages.clear();
    messages(first).lines().forEach(line -> usualMessages.add(withoutNumbers(line)));
    return null;
  }

  /** Finds the calibration's words that the lexer reads to their end, by halving the others. */
  private void collect(List<String> words, List<String> finished) throws GradingException {
    Input input = calibration.of(words);
    Input guarded = language.scan(input.text() + guard);
    Execution run = execute(guarded.text());
    int last = lastToken(input);
    boolean stopped =
        abnormal("", run) != null
            || mark(guarded, run).mistakes().stream()
                .anyMatch(
                    mistake ->
                        mistake.type() == Mistake.Type.MISSING
                            && offset(mistake) <= last
                            && lastOffset(guarded, mistake) >= last);
    if (!stopped) {
      finished.addAll(words);
    } else if (words.size() > 1
        && runs < MOST_CALIBRATION_RUNS
        && cost < 4 * MOST_CALIBRATION_RUNS) {
      collect(words.subList(0, words.size() / 2), finished);
      collect(words.subList(words.size() / 2, words.size()), finished);
    }
  }

  private static int lastToken(Input input) {
    return input.pieces().get(input.pieces().size() - 1).start().offset();
  }

  /** Returns how the lexer fails on any input at all, if it does. */
  @Nullable Symptom alwaysFails() {
    return alwaysFails;
  }

  boolean seesPositions() {
    return style != null && (style.hasLines() || style.hasColumns());
  }

  boolean seesLabels() {
    return style != null && style.hasLabels();
  }

  String layout() {
    return style == null ? "" : style.layout();
  }

  int runs() {
    return runs;
  }

  /** Returns the runs so far, with each hang counted as many. */
  int cost() {
    return cost;
  }

  /** Returns the first thing that is wrong for a topic, or null. No text is run twice. */
  @Nullable Symptom test(Input asked, Topic topic) throws GradingException {
    boolean guarded = !guard.isEmpty() && topic != Topic.END_OF_FILE;
    Input input = guarded ? language.scan(asked.text() + guard) : asked;
    return judge(
        input, execute(input.text()), topic, guarded ? asked.text().length() : Integer.MAX_VALUE);
  }

  /** Tells whether the lexer reports fewer errors than an input has malformed tokens. */
  boolean reportsFewer(Input asked) throws GradingException {
    Input input = language.scan(asked.text() + guard);
    return mark(input, execute(input.text())).errorReports() < input.malformed().size();
  }

  /** Runs a course's input as its file has it, and compares the listing with its answer, if any. */
  @Nullable Symptom test(CourseCase one) throws GradingException {
    Input input = one.input();
    Execution run = execute(one.bytes());
    String answer = one.answer();
    if (answer == null || abnormal("", run) != null) {
      return judge(input, run, Topic.COURSE, Integer.MAX_VALUE);
    }
    Verdict verdict = new Answer(input.source(), answer, layout).check(listing(run));
    return verdict.mistakes().isEmpty()
        ? null
        : Symptoms.of(input, verdict.mistakes().get(0), verdict, Optional.empty());
  }

  private @Nullable Symptom judge(Input input, Execution run, Topic topic, int end) {
    Symptom stopped = abnormal(input.text(), run);
    if (stopped != null) {
      return stopped;
    }
    Verdict verdict = topic == Topic.LAYOUT ? markExactly(input, run) : mark(input, run);
    boolean refused = run.status() != 0 && usualStatus == 0;
    if (!input.isClean() && topic != Topic.RECOVERY && topic != Topic.COURSE) {
      boolean reported =
          refused
              || verdict.errorReports() > 0
              || verdict.mistakes().stream()
                  .noneMatch(one -> one.type() == Mistake.Type.MISSED_ERROR)
              || errorWords.mayReport(input, run);
      Token bad = input.malformed().get(0);
      String got =
          verdict.mistakes().stream()
              .filter(one -> !one.got().isEmpty())
              .findFirst()
              .map(Symptoms::got)
              .orElse("no error");
      return reported
          ? null
          : new Symptom(Effect.MISSED_ERROR, input.text(), bad.start().offset(), "an error", got);
    }
    // Whatever the lexer makes of the rest of a malformed token's line is its own choice.
    int from =
        topic == Topic.RECOVERY
            ? input.text().indexOf('\n', input.malformed().get(0).start().offset())
            : -1;
    Optional<String> falseError =
        errorWords
            .report(input, run)
            .filter(line -> input.isClean())
            .map(line -> "an error: " + Printable.brief(line.strip()));
    for (Mistake mistake : verdict.mistakes()) {
      boolean inRange = lastOffset(input, mistake) >= from && offset(mistake) < end;
      if (inRange && counts(mistake.type(), topic)) {
        return Symptoms.of(input, mistake, verdict, falseError);
      }
    }
    if (input.isClean() && verdict.mistakes().isEmpty() && falseError.isEmpty() && !refused) {
      errorWords.learnUsual(run);
    }
    return (refused || falseError.isPresent()) && input.isClean() && topic != Topic.POSITIONS
        ? new Symptom(
            Effect.FALSE_ERROR,
            input.text(),
            -1,
            "no error",
            falseError.orElse("exit status " + run.status()))
        : null;
  }

  /** Positions and the layout have topics of their own, and cost no points in the others. */
  private static boolean counts(Mistake.Type type, Topic topic) {
    return switch (type) {
      case WRONG_POSITION -> topic == Topic.POSITIONS || topic == Topic.COURSE;
      case WRONG_TOTAL, WRONG_LAYOUT -> topic == Topic.LAYOUT || topic == Topic.COURSE;
      case EXTRA, FALSE_ERROR, MISSED_ERROR, UNREADABLE ->
          topic != Topic.POSITIONS && topic != Topic.RECOVERY;
      default -> topic != Topic.POSITIONS;
    };
  }

  private Verdict mark(Input input, Execution run) {
    return requireNonNull(style).mark(input.source(), listing(run), news(run));
  }

  /** Compares a listing with the one that the language's own layout gives. */
  private Verdict markExactly(Input input, Execution run) {
    try {
      return ListingCheck.check(input.source(), listing(run), layout);
    } catch (IOException unreadable) {
      return mark(input, run);
    }
  }

  private String news(Execution run) {
    return messages(run)
        .lines()
        .filter(line -> !usualMessages.contains(withoutNumbers(line)))
        .collect(joining("\n"));
  }

  private String listing(Execution run) {
    return listsOnOtherStream ? run.messages() : run.listing();
  }

  private String messages(Execution run) {
    return listsOnOtherStream ? run.listing() : run.messages();
  }

  private static String withoutNumbers(String line) {
    return line.replaceAll("[0-9]+", "0");
  }

  private static String firstLine(String text) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .findFirst()
        .map(
            line ->
                "'"
                    + Printable.of(line.length() > 120 ? line.substring(0, 120) + "..." : line)
                    + "'")
        .orElse("");
  }

  private Execution execute(String text) throws GradingException {
    Execution run = executions.get(text);
    if (run == null) {
      run = execute(text.getBytes(UTF_8));
      executions.put(text, run);
    }
    return run;
  }

  private Execution execute(byte[] input) throws GradingException {
    Execution run = runner.run(input);
    runs++;
    cost += run.ending() == Ending.TIMED_OUT ? HANG_COST : 1;
    // Only the start of an endless listing is ever looked at, and hundreds of runs are kept.
    return run.ending() == Ending.EXITED
        ? run
        : new Execution(
            run.ending(),
            0,
            run.listing().substring(0, Math.min(run.listing().length(), 4096)),
            "");
  }
}
