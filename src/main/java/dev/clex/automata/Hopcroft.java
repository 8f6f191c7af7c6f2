package dev.clex.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Hopcroft's minimisation, in O(k n log n) for n states and k columns. States start in one block
 * for each rule; a block is split while some column leads only part of it into another block.
 */
final class Hopcroft {
  private final Dfa dfa;

  /** The dead state, added for the work so that every cell has a target. */
  private final int dead;

  private final int[] blockOf;
  private final List<Set<Integer>> blocks = new ArrayList<>();
  private final Deque<Integer> splitters = new ArrayDeque<>();

  /** By column: for each target its first source, and for each source the next with that target. */
  private final int[][] firstSource;

  private final int[][] nextSource;

  Hopcroft(Dfa dfa) {
    this.dfa = dfa;
    this.dead = dfa.size();
    this.blockOf = new int[dead + 1];
    this.firstSource = new int[dfa.columns().size()][dead + 1];
    this.nextSource = new int[firstSource.length][dead + 1];
    for (int column = 0; column < firstSource.length; column++) {
      Arrays.fill(firstSource[column], -1);
      for (int state = 0; state <= dead; state++) {
        nextSource[column][state] = firstSource[column][target(state, column)];
        firstSource[column][target(state, column)] = state;
      }
    }
  }

  Dfa build() {
    Map<Integer, Set<Integer>> byRule = new HashMap<>();
    for (int state = 0; state <= dead; state++) {
      byRule
          .computeIfAbsent(state == dead ? -1 : dfa.accepted[state], rule -> new HashSet<>())
          .add(state);
    }
    byRule.values().forEach(this::addBlock);
    while (!splitters.isEmpty()) {
      List<Integer> splitter = List.copyOf(blocks.get(splitters.pop()));
      for (int column = 0; column < firstSource.length; column++) {
        splitBy(splitter, column);
      }
    }
    return merge();
  }

  private void splitBy(List<Integer> splitter, int column) {
    Map<Integer, Set<Integer>> entering = new HashMap<>();
    for (int target : splitter) {
      for (int state = firstSource[column][target]; state >= 0; state = nextSource[column][state]) {
        entering.computeIfAbsent(blockOf[state], block -> new HashSet<>()).add(state);
      }
    }
    entering.forEach(this::split);
  }

  /** Makes the smaller half a new block, and only that half a splitter: hence the log n. */
  private void split(int block, Set<Integer> part) {
    Set<Integer> rest = blocks.get(block);
    if (part.size() < rest.size()) {
      part.forEach(rest::remove);
      boolean partIsSmaller = part.size() <= rest.size();
      blocks.set(block, partIsSmaller ? rest : part);
      addBlock(partIsSmaller ? part : new HashSet<>(rest));
    }
  }

  private void addBlock(Set<Integer> states) {
    states.forEach(state -> blockOf[state] = blocks.size());
    splitters.push(blocks.size());
    blocks.add(states);
  }

  /** Numbers the blocks in the order of their first states, and leaves the dead one out. */
  private Dfa merge() {
    int[] numbers = new int[blocks.size()];
    Arrays.fill(numbers, Dfa.NONE);
    List<BitSet> merged = new ArrayList<>();
    for (int state = 0; state < dead; state++) {
      if (state == 0 || blockOf[state] != blockOf[dead]) {
        if (numbers[blockOf[state]] == Dfa.NONE) {
          numbers[blockOf[state]] = merged.size();
          merged.add(new BitSet());
        }
        merged.get(numbers[blockOf[state]]).set(state);
      }
    }
    numbers[blockOf[dead]] = Dfa.NONE;
    int[][] table = new int[merged.size()][firstSource.length];
    int[] accepted = new int[merged.size()];
    for (int state = 0; state < table.length; state++) {
      int first = merged.get(state).nextSetBit(0);
      accepted[state] = dfa.accepted[first];
      Arrays.setAll(table[state], column -> numbers[blockOf[target(first, column)]]);
    }
    return new Dfa(dfa.rules, dfa.columns, table, accepted, merged);
  }

  private int target(int state, int column) {
    return state == dead || dfa.table[state][column] == Dfa.NONE ? dead : dfa.table[state][column];
  }
}
