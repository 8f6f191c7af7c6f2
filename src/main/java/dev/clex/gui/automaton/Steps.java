package dev.clex.gui.automaton;

import static java.util.stream.Collectors.joining;

import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.working.Trace;
import dev.clex.classroom.automata.working.WorkingStep;
import dev.clex.core.output.Printable;
import dev.clex.gui.analysis.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the Step button goes through: a run over a text, or the working of a construction.
 *
 * @param accepted the verdict that a run ends with; null for the working
 */
record Steps(List<Step> all, @Nullable Boolean accepted) {
  static final Steps NONE = new Steps(List.of(), null);

  /**
   * One step.
   *
   * @param inPicture the states to light there
   * @param inTable the rows to light
   * @param read the piece of the text that the run has read
   */
  record Step(String words, Set<Integer> inPicture, Set<Integer> inTable, Span read) {}

  static Steps ofRun(Trace trace) {
    List<Step> all = new ArrayList<>();
    int last = trace.steps().size() - 1;
    for (Trace.Step step : trace.steps()) {
      String words = "Step " + all.size() + " of " + last + ": " + describe(trace, step);
      if (all.size() == last && !trace.tokens().isEmpty()) {
        words +=
            trace.tokens().stream()
                .map(
                    token ->
                        Printable.quote(token.text()) + " is " + token.rule().orElse("an error"))
                .collect(joining(",  ", "\n", ""));
      }
      Set<Integer> states = Set.copyOf(step.states());
      all.add(new Step(words, states, states, new Span(step.from(), step.to())));
    }
    return new Steps(all, trace.accepted());
  }

  /** Lights rows of the DFA's table, and the NFA's picture for subsets or the DFA's for rounds. */
  static Steps ofWorking(AutomatonStages stages, Stage stage) {
    List<WorkingStep> working = WorkingStep.of(stages, stage);
    List<Step> all = new ArrayList<>();
    for (WorkingStep step : working) {
      String words = "Step " + (all.size() + 1) + " of " + working.size() + ": " + step.text();
      Set<Integer> inPicture = stage == Stage.DFA ? step.nfaStates() : step.dfaStates();
      all.add(new Step(words, inPicture, step.dfaStates(), new Span(0, 0)));
    }
    return new Steps(all, null);
  }

  private static String describe(Trace trace, Trace.Step step) {
    String place = step.states().isEmpty() ? "nowhere" : "to " + trace.stateAt(step);
    return (step.read().isEmpty()
            ? "start in " + trace.stateAt(step)
            : step.read() + " leads " + place)
        + (step.output().isEmpty() ? "" : "; " + step.output());
  }
}
