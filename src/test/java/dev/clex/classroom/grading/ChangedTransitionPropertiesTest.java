package dev.clex.classroom.grading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Options;
import dev.clex.automata.Dfa;
import dev.clex.automata.Nfa;
import dev.clex.core.driver.Inside;
import dev.clex.core.engine.table.LanguageRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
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
                  + dfa.accepts(state).orElseThrow().name()
                  + ", "
                  + text.substring(start, at)
                  + ")\n";
        }
      }
      out.append(line);
    }
    return out.toString();
  }

  /** Searches all short texts for one that a grader must not accept. An error's extent is free. */
  private static boolean differs(Dfa dfa, IntBinaryOperator changed, String text, int more) {
    String right = scan(dfa, dfa::next, text);
    String got = scan(dfa, changed, text);
    return (right.contains("error") ? !got.contains("error") : !right.equals(got))
        || (more > 0
            && dfa.columns().stream()
                .anyMatch(
                    column ->
                        differs(
                            dfa, changed, text + (char) column.ranges().get(0).first(), more - 1)));
  }

  @Property(tries = 60, seed = "28", shrinking = ShrinkingMode.OFF)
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
    Assume.that(differs(dfa, changed, "", 4));

    Suite suite = Students.suite(options);
    String change = language + "\nstate " + from + " on " + column + " to " + to;
    assertThat(Students.grade(suite, text -> Students.printing(scan(dfa, dfa::next, text))).score())
        .as(language)
        .isEqualTo(100);
    Grade grade = Students.grade(suite, text -> Students.printing(scan(dfa, changed, text)));
    assertThat(grade.score()).as(change).isLessThan(100);
    assertThat(grade.failures())
        .as(change)
        .map(failure -> failure.symptom().input())
        .isNotEmpty()
        .allMatch(input -> !scan(dfa, changed, input).equals(scan(dfa, dfa::next, input)));
  }
}
