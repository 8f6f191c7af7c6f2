package dev.clex.core.text;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.IntList;
import dev.clex.core.bytes.Prescan;

/**
 * Removes line splices and trigraphs from a text (translation phases 1 and 2), and keeps what it
 * took out, so that no second copy of the text is needed. A gap stands before an offset of the
 * spliced text. It holds the last two bytes of a trigraph, or line splices, or first the one and
 * then the others; all of it is ASCII. A literal's doubled backslash (see {@code TrailBackslashes})
 * goes as a splice does.
 */
public final class LineSplices {
  static final LineSplices NONE = new LineSplices(new IntList(), new IntList());

  private final IntList offsets;
  private final IntList removedUpTo;
  private final byte[] removed;

  private LineSplices(IntList offsets, IntList removedUpTo) {
    this.offsets = offsets;
    this.removedUpTo = removedUpTo;
    this.removed = new byte[from(offsets.size())];
  }

  /** Takes out of a text, in place, what a prescan found in it. The sentinel moves up too. */
  static LineSplices cut(byte[] text, int length, Prescan prescan) {
    LineSplices map = new LineSplices(prescan.gapOffsets, prescan.removedUpTo);
    for (int gap = 0; gap < map.count(); gap++) {
      int at = map.offset(gap);
      int from = map.from(gap);
      int to = map.from(gap + 1);
      int next = gap + 1 < map.count() ? map.offset(gap + 1) : length + 1 - to;
      System.arraycopy(text, at + from, map.removed, from, to - from);
      System.arraycopy(text, at + to, text, at, next - at);
      if (map.spliceFrom(gap) > from) {
        text[at - 1] = (byte) meaningOfTrigraph(map.removed[from + 1]);
      }
    }
    return map;
  }

  /** Returns what a trigraph stands for, given its last character. */
  public static char meaningOfTrigraph(int last) {
    return "#[\\]^{|}~".charAt(Prescan.TRIGRAPHS.indexOf(last));
  }

  /** Undoes {@link #cut}, in a new array. */
  InputBytes restore(byte[] text, int length) {
    byte[] whole = new byte[length + removed.length + InputBytes.PADDING];
    for (int gap = 0; gap <= count(); gap++) {
      int start = gap == 0 ? 0 : offset(gap - 1);
      int end = Math.min(offset(gap), length + 1);
      System.arraycopy(text, start, whole, start + from(gap), end - start);
      if (gap < count()) {
        System.arraycopy(removed, from(gap), whole, end + from(gap), from(gap + 1) - from(gap));
        if (spliceFrom(gap) > from(gap)) {
          whole[end + from(gap) - 1] = '?';
        }
      }
    }
    return new InputBytes(whole, length + removed.length);
  }

  /** Returns the number of gaps. */
  public int count() {
    return offsets.size();
  }

  /** Returns the offset before which a gap stands; after the last gap, the greatest int. */
  public int offset(int gap) {
    return gap < offsets.size() ? offsets.get(gap) : Integer.MAX_VALUE;
  }

  /** Returns the bytes of all gaps, in order. Do not change them. */
  public byte[] bytes() {
    return removed;
  }

  /** Returns where in {@link #bytes} a gap begins, and so where the one before it ends. */
  public int from(int gap) {
    return gap == 0 ? 0 : removedUpTo.get(gap - 1);
  }

  /** Returns where in {@link #bytes} a gap's splices begin: after the rest of a trigraph. */
  public int spliceFrom(int gap) {
    int from = from(gap);
    return removed[from] == '?' && removed[from + 1] != '?' ? from + 2 : from;
  }

  /** Counts the gaps up to and including the one before an offset. */
  int countUpTo(int offset) {
    return offsets.countUpTo(offset);
  }
}
