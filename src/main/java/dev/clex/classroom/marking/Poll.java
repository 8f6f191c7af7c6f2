package dev.clex.classroom.marking;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Counts how often each of some things occurs. Among equals, the first one leads. */
final class Poll<T> {
  /** Most polls see one thing, and a source may need one for each of its names. */
  private Map<T, Integer> counts = Map.of();

  private int total;

  void add(T thing) {
    add(thing, 1);
  }

  void add(T thing, int times) {
    total += times;
    if (counts.isEmpty() || (counts.size() == 1 && counts.containsKey(thing))) {
      counts = Map.of(thing, total);
    } else {
      counts = counts.size() == 1 ? new LinkedHashMap<>(counts) : counts;
      counts.merge(thing, times, Integer::sum);
    }
  }

  int count(T thing) {
    return counts.getOrDefault(thing, 0);
  }

  int total() {
    return total;
  }

  Set<T> things() {
    return counts.keySet();
  }

  /** Returns the most frequent one. There must be one. */
  T leader() {
    return Collections.max(things(), Comparator.comparingInt(this::count));
  }

  /** Returns the count of the most frequent one, or 0. */
  int most() {
    return counts.isEmpty() ? 0 : count(leader());
  }

  /** Returns the poll under a key, which it starts if need be. */
  static <K, T> Poll<T> in(Map<K, Poll<T>> polls, K key) {
    return polls.computeIfAbsent(key, absent -> new Poll<>());
  }
}
