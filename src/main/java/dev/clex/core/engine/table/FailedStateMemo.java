package dev.clex.core.engine.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers from which states the text ahead leads to no match. With the rules {@code a} and {@code
 * a*b}, every token in a run of {@code a} would else read the whole run. To save memory this holds
 * only where a match passes a multiple of 64, so a token reads at most so much in vain.
 */
final class FailedStateMemo {
  static final int STRIDE_BITS = 6;

  private final int length;
  private @Nullable BitSet[] known = new BitSet[0];

  /** The state at each place since the last match, from {@link #firstPlace} on. */
  private final List<Integer> trail = new ArrayList<>();

  private int firstPlace;

  FailedStateMemo(int length) {
    this.length = length;
  }

  /** Takes the state at the first character of a stride, and tells whether it is a dead end. */
  boolean isDeadEnd(int offset, int state) {
    int place = offset >> STRIDE_BITS;
    BitSet states = place < known.length ? known[place] : null;
    if (states != null && states.get(state)) {
      return true;
    } else if (place != firstPlace + trail.size()) {
      trail.clear();
      firstPlace = place;
    }
    trail.add(state);
    return false;
  }

  /** Ends an attempt, and marks as dead ends the states that it passed after its longest match. */
  void endAttempt(int matchEnd) {
    for (int i = 0; i < trail.size(); i++) {
      int place = firstPlace + i;
      if (place > matchEnd >> STRIDE_BITS) {
        known = known.length == 0 ? new BitSet[(length >> STRIDE_BITS) + 1] : known;
        BitSet states = known[place];
        states = states == null ? new BitSet() : states;
        states.set(trail.get(i));
        known[place] = states;
      }
    }
    trail.clear();
  }
}
