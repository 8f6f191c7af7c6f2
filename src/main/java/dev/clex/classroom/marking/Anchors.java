package dev.clex.classroom.marking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Finds where a listing is in step with its source again, in time linear in the gap. */
final class Anchors {
  /** So many equal tokens in a row are no chance. */
  private static final int RUN = 12;

  /** Beyond this distance only every {@link #STRIDE}th run is remembered, to spare memory. */
  private static final int NEAR = 2000;

  private static final int STRIDE = 16;

  private Anchors() {}

  /** Returns the two indexes at which the nearest run begins, or else the ends. */
  static int[] next(List<Lexeme> ours, int i, List<Listed> theirs, int j) {
    Map<Integer, Integer> inOurs = new HashMap<>();
    Map<Integer, Integer> inTheirs = new HashMap<>();
    for (int d = 0; i + d + RUN <= ours.size() || j + d + RUN <= theirs.size(); d++) {
      Integer mine =
          i + d + RUN > ours.size() ? null : hash(i + d, k -> ours.get(k).traits().key());
      Integer other = j + d + RUN > theirs.size() ? null : hash(j + d, k -> theirs.get(k).key());
      if (d < NEAR || d % STRIDE == 0) {
        inOurs.putIfAbsent(mine, i + d);
        inTheirs.putIfAbsent(other, j + d);
      }
      Integer there = mine == null ? null : inTheirs.get(mine);
      Integer here = other == null ? null : inOurs.get(other);
      int a = there != null ? i + d : here != null ? here : -1;
      int b = there != null ? there : j + d;
      if (a >= 0 && ours.get(a).is(theirs.get(b))) {
        while (a > i && b > j && ours.get(a - 1).is(theirs.get(b - 1))) {
          a--;
          b--;
        }
        return new int[] {a, b};
      }
    }
    return new int[] {ours.size(), theirs.size()};
  }

  private static int hash(int start, IntFunction<String> keys) {
    int hash = 0;
    for (int k = start; k < start + RUN; k++) {
      hash = hash * 1_000_003 + keys.apply(k).hashCode();
    }
    return hash;
  }
}
