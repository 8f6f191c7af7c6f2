package dev.clex.classroom.automata.working;

import dev.clex.automata.Dfa;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The run of one stage over a text.
 *
 * @param steps the start, then a step for each character read
 * @param accepted whether the expression matches the whole text; for a scanner of several
 *     expressions, whether all of it splits into tokens
 * @param tokens what such a scanner splits the text into; else empty
 */
public record Trace(
    AutomatonStages stages,
    Stage stage,
    List<Step> steps,
    boolean accepted,
    List<TracedToken> tokens) {
  private static final int LONGEST_TEXT = 1000;

  /**
   * Where a character leads.
   *
   * @param read the character, safe to print; "end" after the text, and "" at a start
   * @param states one state; several in an NFA; none when the run is stuck
   * @param output what a Mealy table or a scanner gives, or ""
   * @param from the index in the text at which this attempt at a match began
   * @param to the index up to which it has read
   */
  public record Step(String read, List<Integer> states, String output, int from, int to) {}

  /**
   * A token, or text that no rule matches.
   *
   * @param givenBack what was read beyond it, and is read again
   * @param later the later rules that match the same text
   * @param shorter the other rules that match a start of it
   */
  public record TracedToken(
      String text,
      Optional<String> rule,
      String givenBack,
      List<String> later,
      List<String> shorter) {}

  /**
   * Runs a stage that is an automaton.
   *
   * @throws AutomatonException if the text or the run is too long
   */
  public static Trace of(AutomatonStages stages, Stage stage, String text) {
    requireShort(text);
    return new Tracer(stages, stage, text).run();
  }

  /**
   * Refuses a text that is too long to show its run.
   *
   * @throws AutomatonException if it is
   */
  public static void requireShort(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new AutomatonException(
          "the text to match is over the limit of " + LONGEST_TEXT + " characters");
    }
  }

  /** Returns a step's state by name, or its set of states in an NFA. */
  public String stateAt(Step step) {
    return stage == Stage.NFA
        ? stages.setOf(stage, step.states)
        : stages.nameOf(stage, step.states.isEmpty() ? Dfa.NONE : step.states.get(0));
  }

  /** Returns every state that the run went through. */
  public Set<Integer> visited() {
    return steps.stream().flatMap(step -> step.states.stream()).collect(Collectors.toSet());
  }
}
