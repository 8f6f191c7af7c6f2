package dev.clex.automata;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A deterministic automaton as a table. Its states are numbered from 0, the start. It has no dead
 * state: {@link #NONE} stands for that.
 */
public final class Dfa {
  /** No state: the text cannot match any more. */
  public static final int NONE = -1;

  final List<Rule> rules;
  final CharClasses columns;
  final int[][] table;

  /** For each state, the index of the rule that it accepts, or -1. */
  final int[] accepted;

  private final List<BitSet> origins;

  Dfa(List<Rule> rules, CharClasses columns, int[][] table, int[] accepted, List<BitSet> origins) {
    this.rules = rules;
    this.columns = columns;
    this.table = table;
    this.accepted = accepted;
    this.origins = origins;
  }

  /**
   * Builds the automaton by the subset construction, which can give exponentially many states.
   *
   * @throws RegexException if it would have more than 10,000 states, or a table too large to build
   *     in a moment
   */
  public static Dfa of(Nfa nfa) {
    return new SubsetConstruction(nfa).build();
  }

  /**
   * Returns the automaton with the fewest states that matches the same, by Hopcroft's algorithm.
   */
  public Dfa minimal() {
    return new Hopcroft(this).build();
  }

  /** Returns the number of states. */
  public int size() {
    return table.length;
  }

  /** Returns the classes of characters that the automaton tells apart. Others lead nowhere. */
  public List<CharSet> columns() {
    return columns.sets;
  }

  /** Returns the state after a character, or {@link #NONE}. */
  public int next(int state, int codePoint) {
    int column = columns.of(codePoint);
    return state == NONE || column < 0 ? NONE : table[state][column];
  }

  /** Returns the rule that a state accepts, if any. */
  public Optional<Rule> accepts(int state) {
    boolean accepting = state != NONE && accepted[state] >= 0;
    return accepting ? Optional.of(rules.get(accepted[state])) : Optional.empty();
  }

  /** Returns what a state was made of: states of the NFA, or for a minimal DFA those it merged. */
  public List<Integer> origins(int state) {
    return origins.get(state).stream().boxed().toList();
  }

  /** Returns the earliest rule that matches the whole text. */
  public Optional<Rule> match(String text) {
    return accepts(text.codePoints().reduce(0, this::next));
  }
}
