package dev.clex.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A DFA turned into a scanner: a table whose cells have outputs. After an output the machine is in
 * state 0 again, so it goes from match to match, and recovers from an error, by itself.
 *
 * <p>A state is a state of the DFA together with the last match on the way to it, and how far back
 * that ended. So a cell knows how many characters to give back. An empty match is never output.
 */
public final class Mealy {
  /** Stands for the end of the text where a code point is asked for. */
  public static final int END = -1;

  /**
   * As a count to give back: all since the last match. A loop in the DFA can make that any number,
   * and then the runner has to remember the place.
   */
  public static final int TO_LAST_MATCH = -1;

  /** What a step gives. */
  public enum Output {
    /** Nothing yet. */
    NOTHING,
    /** A match of the cell's rule. */
    MATCH,
    /** No rule matches what was read. */
    ERROR
  }

  /**
   * One step.
   *
   * @param next the next state
   * @param output what the step gives
   * @param rule the rule, for a match
   * @param giveBack how many characters to read again, this one (or the end) included
   */
  public record Cell(int next, Output output, Optional<Rule> rule, int giveBack) {}

  private record State(int ofDfa, int rule, int sinceMatch) {}

  private final Dfa dfa;
  private final boolean[] looping;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();
  private final List<Cell[]> rows = new ArrayList<>();

  private Mealy(Dfa dfa) {
    this.dfa = dfa;
    this.looping = afterLoops(dfa);
    states.add(new State(0, -1, 0));
    for (int state = 0; state < states.size(); state++) {
      rows.add(row(state));
    }
  }

  /**
   * Builds the table.
   *
   * @throws RegexException if it would be larger than a DFA may be
   */
  public static Mealy of(Dfa dfa) {
    return new Mealy(dfa);
  }

  /** Returns the number of states. */
  public int size() {
    return rows.size();
  }

  /** Returns the classes of characters. All others, and the end, share one more column. */
  public List<CharSet> columns() {
    return dfa.columns();
  }

  /** Returns the step from a state on a code point, or on {@link #END}. */
  public Cell cell(int state, int codePoint) {
    int column = codePoint == END ? -1 : dfa.columns.of(codePoint);
    return rows.get(state)[column + 1];
  }

  /** Tells whether the text read up to a state is a match: the place for {@link #TO_LAST_MATCH}. */
  public boolean isAtMatch(int state) {
    return states.get(state).rule >= 0 && states.get(state).sinceMatch == 0;
  }

  private Cell[] row(int number) {
    State state = states.get(number);
    Cell[] row = new Cell[columns().size() + 1];
    Arrays.fill(row, output(number));
    Map<Integer, Cell> steps = new HashMap<>();
    for (int column = 0; column < row.length - 1; column++) {
      int next = dfa.table[state.ofDfa][column];
      if (next != Dfa.NONE) {
        row[column + 1] = steps.computeIfAbsent(next, target -> step(state, target));
      }
    }
    return row;
  }

  /** An error takes at least one character, so that the machine always gets on. */
  private Cell output(int number) {
    State state = states.get(number);
    if (state.rule < 0) {
      return new Cell(0, Output.ERROR, Optional.empty(), number == 0 ? 0 : 1);
    }
    int giveBack = state.sinceMatch == TO_LAST_MATCH ? TO_LAST_MATCH : state.sinceMatch + 1;
    return new Cell(0, Output.MATCH, Optional.of(dfa.rules.get(state.rule)), giveBack);
  }

  private Cell step(State from, int target) {
    State next;
    if (dfa.accepted[target] >= 0 || from.rule < 0) {
      next = new State(target, dfa.accepted[target], 0);
    } else {
      next = new State(target, from.rule, looping[target] ? TO_LAST_MATCH : from.sinceMatch + 1);
    }
    Integer known = numbers.putIfAbsent(next, states.size());
    if (known == null) {
      if (states.size() == SubsetConstruction.MAX_STATES
          || states.size() * (long) columns().size() > SubsetConstruction.MAX_WORK) {
        throw RegexException.overLimit("the Mealy table would pass the limits of a DFA", -1);
      }
      states.add(next);
    }
    return new Cell(known == null ? states.size() - 1 : known, Output.NOTHING, Optional.empty(), 0);
  }

  /** Finds the states on or after a loop with no match: those that a topological sort leaves. */
  private static boolean[] afterLoops(Dfa dfa) {
    int[] entering = new int[dfa.size()];
    List<Integer> peeled = new ArrayList<>();
    for (int state = 0; state < dfa.size(); state++) {
      for (int target : dfa.accepted[state] < 0 ? dfa.table[state] : new int[0]) {
        if (target != Dfa.NONE) {
          entering[target]++;
        }
      }
    }
    boolean[] looping = new boolean[dfa.size()];
    for (int state = 0; state < dfa.size(); state++) {
      looping[state] = entering[state] > 0;
      if (!looping[state]) {
        peeled.add(state);
      }
    }
    for (int i = 0; i < peeled.size(); i++) {
      int state = peeled.get(i);
      for (int target : dfa.accepted[state] < 0 ? dfa.table[state] : new int[0]) {
        if (target != Dfa.NONE && --entering[target] == 0) {
          looping[target] = false;
          peeled.add(target);
        }
      }
    }
    return looping;
  }
}
