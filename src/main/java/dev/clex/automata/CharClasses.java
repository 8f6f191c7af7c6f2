package dev.clex.automata;

import dev.clex.automata.CharSet.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** The fewest classes of characters that an automaton's labels tell apart: its table's columns. */
final class CharClasses {
  final List<CharSet> sets;

  /** Where the class may change, and the column from there on; -1 where no label has one. */
  private final int[] bounds;

  private final int[] columns;
  private final Map<CharSet, BitSet> covered = new HashMap<>();

  CharClasses(List<CharSet> labels) {
    TreeSet<Integer> points = new TreeSet<>(List.of(0));
    for (CharSet label : labels) {
      covered.put(label, new BitSet());
      for (Range range : label.ranges()) {
        points.addAll(List.of(range.first(), range.last() + 1));
      }
    }
    bounds = points.stream().mapToInt(Integer::intValue).toArray();
    BitSet[] holders = new BitSet[bounds.length];
    Arrays.setAll(holders, i -> new BitSet());
    for (int label = 0; label < labels.size(); label++) {
      for (Range range : labels.get(label).ranges()) {
        for (int i = Arrays.binarySearch(bounds, range.first()); bounds[i] <= range.last(); i++) {
          holders[i].set(label);
        }
      }
    }
    Map<BitSet, Integer> known = new LinkedHashMap<>();
    List<List<Range>> ranges = new ArrayList<>();
    columns = new int[bounds.length];
    for (int i = 0; i < bounds.length; i++) {
      int column = holders[i].isEmpty() ? -1 : known.getOrDefault(holders[i], known.size());
      columns[i] = column;
      if (column == known.size()) {
        known.put(holders[i], column);
        ranges.add(new ArrayList<>());
        holders[i].stream().forEach(label -> under(labels.get(label)).set(column));
      }
      if (column >= 0) {
        ranges.get(column).add(new Range(bounds[i], bounds[i + 1] - 1));
      }
    }
    sets = ranges.stream().map(CharSet::new).toList();
  }

  /** Returns a character's column, or -1. */
  int of(int codePoint) {
    int found = Arrays.binarySearch(bounds, codePoint);
    return columns[found >= 0 ? found : -found - 2];
  }

  /** Returns the columns that make up a label. */
  BitSet under(CharSet label) {
    return Objects.requireNonNull(covered.get(label));
  }
}
