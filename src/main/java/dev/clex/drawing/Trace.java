package dev.clex.drawing;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import java.util.ArrayList;
import java.util.List;

/**
 * The run of one stage over a text.
 *
 * @param steps the start, then a step for each character read
 * @param accepted whether the expression matches the whole text
 */
public record Trace(Stage stage, List<Step> steps, boolean accepted) {
  /**
   * Where a character leads.
   *
   * @param states one state; several in an NFA; none when the run is stuck
   * @param output what a Mealy table gives, or ""
   */
  public record Step(String read, List<Integer> states, String output) {}

  /** Runs a stage, or the minimal DFA in place of the postfix form. */
  public static Trace of(Chain chain, Stage stage, String text) {
    int[] input = text.codePoints().toArray();
    List<Step> steps = new ArrayList<>();
    if (stage == Stage.NFA) {
      List<List<Integer>> sets = chain.nfa().trace(text);
      for (int i = 0; i < sets.size(); i++) {
        steps.add(new Step(i == 0 ? "" : show(input[i - 1]), sets.get(i), ""));
      }
    } else if (stage == Stage.MEALY) {
      scan(chain.mealy(), input, steps);
    } else {
      steps.add(new Step("", List.of(0), ""));
      for (int i = 0, state = 0; i < input.length; i++) {
        state = chain.dfa(stage).next(state, input[i]);
        steps.add(new Step(show(input[i]), state == Dfa.NONE ? List.of() : List.of(state), ""));
      }
    }
    return new Trace(stage, steps, chain.matches(text));
  }

  private static void scan(Mealy mealy, int[] input, List<Step> steps) {
    steps.add(new Step("", List.of(0), ""));
    for (int at = 0, start = 0, match = 0, state = 0; start < input.length; ) {
      int c = at < input.length ? input[at] : Mealy.END;
      Mealy.Cell cell = mealy.cell(state, c);
      at++;
      state = cell.next();
      match = mealy.isAtMatch(state) ? at : match;
      String output = Graph.output(cell);
      if (!output.isEmpty()) {
        at = cell.giveBack() == Mealy.TO_LAST_MATCH ? match : at - cell.giveBack();
        output += ": " + new String(input, start, at - start);
        start = at;
      }
      steps.add(new Step(c == Mealy.END ? "end" : show(c), List.of(state), output));
    }
  }

  private static String show(int c) {
    return new CharSet(List.of(new CharSet.Range(c, c))).toString();
  }
}
