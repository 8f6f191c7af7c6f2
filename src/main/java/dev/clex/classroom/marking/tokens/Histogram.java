package dev.clex.classroom.marking.tokens;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Counts how often each of some keys occurs. Among equals, the first one leads. */
public final class Histogram<T> {
  /** Most histograms see one key, and a source may need one for each of its names. */
  private Map<T, Integer> counts = Map.of();

  private int total;

  /** Starts with nothing counted. */
  public Histogram() {}

  public void add(T key) {
    add(key, 1);
  }

  public void add(T key, int times) {
    total += times;
    if (counts.isEmpty() || (counts.size() == 1 && counts.containsKey(key))) {
      counts = Map.of(key, total);
    } else {
      counts = counts.size() == 1 ? new LinkedHashMap<>(counts) : counts;
      counts.merge(key, times, Integer::sum);
    }
  }

  public int count(T key) {
    return counts.getOrDefault(key, 0);
  }

  public int total() {
    return total;
  }

  public Set<T> keys() {
    return counts.keySet();
  }

  /** Returns the most frequent one. There must be one. */
  public T leader() {
    return Collections.max(keys(), Comparator.comparingInt(this::count));
  }

  /** Returns the count of the most frequent one, or 0. */
  public int most() {
    return counts.isEmpty() ? 0 : count(leader());
  }

  /** Returns the histogram under a key, which it starts if need be. */
  public static <K, T> Histogram<T> in(Map<K, Histogram<T>> histograms, K key) {
    return histograms.computeIfAbsent(key, absent -> new Histogram<>());
  }
}
