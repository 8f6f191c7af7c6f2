package dev.clex.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The subset construction: each state of the DFA is a set of states of the NFA. */
final class SubsetConstruction {
  static final int MAX_STATES = 10_000;

  /** Bounds the cells of the table and the members of its sets together, and so time and memory. */
  static final int MAX_WORK = 2_000_000;

  private final Nfa nfa;
  private final CharClasses columns;
  private final List<BitSet> sets = new ArrayList<>();
  private final Map<BitSet, Integer> numbers = new HashMap<>();
  private long work;

  SubsetConstruction(Nfa nfa) {
    Set<CharSet> labels = new LinkedHashSet<>();
    for (int state = 0; state < nfa.size(); state++) {
      nfa.edges(state).forEach(edge -> edge.label().ifPresent(labels::add));
    }
    this.nfa = nfa;
    this.columns = new CharClasses(List.copyOf(labels));
  }

  Dfa build() {
    number(nfa.start());
    List<int[]> rows = new ArrayList<>();
    Map<BitSet, Integer> closed = new HashMap<>();
    for (int state = 0; state < sets.size(); state++) {
      BitSet[] moves = moves(sets.get(state));
      int[] row = new int[moves.length];
      Arrays.setAll(
          row,
          column ->
              moves[column] == null
                  ? Dfa.NONE
                  : closed.computeIfAbsent(moves[column], this::close));
      rows.add(row);
    }
    int[] accepted = sets.stream().mapToInt(nfa::earliestRule).toArray();
    return new Dfa(nfa.rules, columns, rows.toArray(new int[0][]), accepted, sets);
  }

  /** Returns move(set, c) for the characters of every column at once; null where it is empty. */
  private BitSet[] moves(BitSet set) {
    BitSet[] moves = new BitSet[columns.sets.size()];
    spend(moves.length);
    for (int state = set.nextSetBit(0); state >= 0; state = set.nextSetBit(state + 1)) {
      for (Nfa.Edge edge : nfa.edges(state)) {
        BitSet under = edge.label().map(columns::under).orElseGet(BitSet::new);
        spend(under.cardinality());
        for (int column = under.nextSetBit(0); column >= 0; column = under.nextSetBit(column + 1)) {
          moves[column] = moves[column] == null ? new BitSet() : moves[column];
          moves[column].set(edge.target());
        }
      }
    }
    return moves;
  }

  private int close(BitSet moved) {
    return number(nfa.closure((BitSet) moved.clone()));
  }

  private int number(BitSet set) {
    spend(set.cardinality() + set.length() / Long.SIZE);
    Integer known = numbers.putIfAbsent(set, sets.size());
    if (known != null) {
      return known;
    } else if (sets.size() == MAX_STATES) {
      throw RegexException.overLimit(
          "the DFA would pass the limit of " + MAX_STATES + " states", -1);
    }
    sets.add(set);
    return sets.size() - 1;
  }

  private void spend(int amount) {
    work += amount;
    if (work > MAX_WORK) {
      throw RegexException.overLimit(
          "the DFA's states and table would pass the limit of " + MAX_WORK + " entries", -1);
    }
  }
}
