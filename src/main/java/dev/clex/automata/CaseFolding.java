package dev.clex.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The letters that come in two cases. Those that do not pair up, such as the dotless i, have one.
 */
final class CaseFolding {
  /** No script has cases from here on. */
  private static final int END = 0x20000;

  private static final int[] LETTERS = IntStream.range(0, END).filter(c -> other(c) != c).toArray();

  private CaseFolding() {}

  /** Returns a set with the other case of each of its letters. */
  static CharSet both(CharSet set) {
    List<CharSet.Range> ranges = new ArrayList<>(set.ranges());
    for (CharSet.Range range : set.ranges()) {
      int found = Arrays.binarySearch(LETTERS, range.first());
      for (int i = found >= 0 ? found : -found - 1;
          i < LETTERS.length && LETTERS[i] <= range.last();
          i++) {
        int other = other(LETTERS[i]);
        if (other < range.first() || other > range.last()) {
          ranges.add(new CharSet.Range(other, other));
        }
      }
    }
    return new CharSet(ranges);
  }

  private static int other(int c) {
    int lower = Character.toLowerCase(c);
    int upper = Character.toUpperCase(c);
    if (lower != c) {
      return Character.toUpperCase(lower) == c ? lower : c;
    }
    return Character.toLowerCase(upper) == c ? upper : c;
  }
}
