package dev.clex.classroom.automata.working;

import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import java.util.List;
import java.util.Set;

/**
 * One move of the subset construction, or one round of the minimisation.
 *
 * @param text one or more lines, safe to print
 * @param nfaStates the states of the NFA that the step finds
 * @param dfaStates the states of the DFA, not the minimal one, that the step finds or splits
 */
public record WorkingStep(String text, Set<Integer> nfaStates, Set<Integer> dfaStates) {
  /** Returns the steps that make a stage from the one before; none unless it is a DFA. */
  public static List<WorkingStep> of(AutomatonStages stages, Stage stage) {
    return switch (stage) {
      case DFA -> new SubsetWorking(stages).steps();
      case MIN -> new PartitionWorking(stages).steps();
      default -> List.of();
    };
  }
}
