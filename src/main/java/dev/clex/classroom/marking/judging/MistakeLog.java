package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.verdict.Mistake;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The mistakes of one listing, each named once. */
final class MistakeLog {
  /** From so many different tokens on, a mistake is taken for one of their whole kind. */
  private static final int MANY = 3;

  private static final class Kindred {
    final Map<String, Mistake> byToken = new LinkedHashMap<>();
    final Map<String, Integer> order = new HashMap<>();
  }

  private final Map<String, Kindred> groups = new HashMap<>();
  private final boolean grouped;
  private int added;

  MistakeLog(boolean grouped) {
    this.grouped = grouped;
  }

  /**
   * Notes a mistake.
   *
   * @param kind what it shares with the same mistake on other tokens
   * @param token what it shares with the same mistake on an equal token
   */
  void add(String kind, String token, Mistake mistake) {
    Kindred group =
        groups.computeIfAbsent(
            grouped ? mistake.type() + kind : "" + added, first -> new Kindred());
    String key = group.byToken.size() < MANY ? token : group.byToken.keySet().iterator().next();
    group.byToken.merge(key, mistake, (first, next) -> first.times(first.count() + 1));
    group.order.putIfAbsent(key, added++);
  }

  /** Returns them in the order of their first places. */
  List<Mistake> all() {
    Map<Integer, Mistake> inOrder = new TreeMap<>();
    for (Kindred group : groups.values()) {
      if (group.byToken.size() < MANY) {
        group.byToken.forEach((key, mistake) -> inOrder.put(group.order.get(key), mistake));
      } else {
        int count = group.byToken.values().stream().mapToInt(Mistake::count).sum();
        inOrder.put(
            Collections.min(group.order.values()),
            group.byToken.values().iterator().next().times(count));
      }
    }
    return new ArrayList<>(inOrder.values());
  }
}
