package dev.clex.classroom.grading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Options;
import dev.clex.automata.Dfa;
import dev.clex.automata.Nfa;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.core.driver.Inside;
import dev.clex.core.engine.table.LanguageRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class ChangedTransitionPropertiesTest {
  private static final List<String> NAMES = List.of("[a-z]+", "[a-z][a-z0-9]*", "[a-z]+(_[a-z]+)*");
  private static final List<String> NUMBERS =
      List.of("[0-9]+", "[0-9]+(\\.[0-9]+)?", "0|[1-9][0-9]*", "[0-9]+(e-?[0-9]+)?");
  private static final List<String> OPERATORS =
      List.of("<", "<=", "=", "==", "-", "--", "->", ":=", "..", "<<=");

  /** A lexer that follows a table, takes the longest match, and reports any other character. */
  private static String scan(Dfa dfa, IntBinaryOperator next, String text) {
    StringBuilder out = new StringBuilder();
    for (int start = 0, end; start < text.length(); start = end) {
      String line = Character.isWhitespace(text.charAt(start)) ? "" : "error: illegal character\n";
      end = start + 1;
      for (int at = start, state = 0; at < text.length() && state != Dfa.NONE; ) {
        state = next.applyAsInt(state, text.charAt(at++));
        if (dfa.accepts(state).isPresent()) {
          end = at;
          line =
              "("
                  + label(dfa.accepts(state).orElseThrow().name())
                  + ", "
                  + text.substring(start, at)
                  + ")\n";
        }
      }
      out.append(line);
    }
    return out.toString();
  }

  /** Operators may share a label, so a grader cannot tell one operator's state from another's. */
  private static String label(String rule) {
    return rule.matches("IDENTIFIER|NUMBER|IF|DO|OR") ? rule : "OP";
  }

  /** Searches all short texts for one that a grader must not accept. An error's extent is free. */
  private static Stream<String> witnesses(
      Dfa dfa, IntBinaryOperator changed, String text, int more) {
    String right = scan(dfa, dfa::next, text);
    String got = scan(dfa, changed, text);
    if (right.contains("error") ? !got.contains("error") : !right.equals(got)) {
      return Stream.of(text);
    }
    return dfa.columns().stream()
        .filter(column -> more > 0)
        .flatMap(
            column ->
                witnesses(dfa, changed, text + (char) column.ranges().get(0).first(), more - 1));
  }

  @Property(tries = 12, seed = "28", shrinking = ShrinkingMode.OFF)
  void aChangedTransitionIsFoundAndItsInputShowsIt(@ForAll Random random) throws GradingException {
    List<String> operators = new ArrayList<>(OPERATORS);
    Collections.shuffle(operators, random);
    String language =
        String.join(
            "\n",
            "keywords " + List.of("if", "do", "or").get(random.nextInt(3)),
            "identifier " + NAMES.get(random.nextInt(NAMES.size())),
            "number " + NUMBERS.get(random.nextInt(NUMBERS.size())),
            "operators " + String.join(" ", operators.subList(0, 3)));
    Options options = Students.options(language);
    Dfa dfa =
        Dfa.of(Nfa.of(LanguageRules.visible(Inside.of(options.language().orElseThrow()).lexicon())))
            .minimal();
    int from = random.nextInt(dfa.size());
    var column = dfa.columns().get(random.nextInt(dfa.columns().size()));
    int to = random.nextInt(dfa.size() + 1) - 1;
    IntBinaryOperator changed =
        (state, c) -> state == from && column.contains(c) ? to : dfa.next(state, c);
    Optional<String> witness = witnesses(dfa, changed, "", 4).findFirst();
    Assume.that(witness.isPresent());

    Suite suite = Students.suite(options);
    String change =
        language
            + "\nstate "
            + from
            + " on "
            + column
            + " to "
            + to
            + ", as in "
            + witness.orElseThrow();
    assertThat(Students.grade(suite, text -> Students.printing(scan(dfa, dfa::next, text))).score())
        .as(language)
        .isEqualTo(100);
    // A change that spoils the calibration may teach wrong labels, and so have right tokens blamed
    // too.
    Predicate<String> shows =
        input -> !scan(dfa, changed, input).equals(scan(dfa, dfa::next, input));
    Grade grade = Students.grade(suite, text -> Students.printing(scan(dfa, changed, text)));
    assertThat(grade.score()).as(change).isLessThan(100);
    assertThat(grade.failures())
        .as(change)
        .map(failure -> failure.symptom().input())
        .isNotEmpty()
        .allMatch(
            input ->
                shows.test(input)
                    || shows.test(suite.calibration.of(suite.calibration.words).text()));
  }
}
