package dev.clex.compare;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the stretches in which two lists differ. Myers's algorithm takes quadratic time on lists
 * that have little in common, so it gets only short stretches between runs of equal items.
 */
final class Alignment {
  /** The items from {@code ours} to {@code oursEnd} stand against those of the other list. */
  record Gap(int ours, int oursEnd, int theirs, int theirsEnd) {}

  /** So many equal items in a row show that the lists are in step again. */
  private static final int RUN = 6;

  private static final int LONGEST_DIFF = 600;

  private final List<String> ours;
  private final List<String> theirs;
  private final List<Gap> gaps = new ArrayList<>();
  private int oursEnd;
  private int theirsEnd;

  private Alignment(List<String> ours, List<String> theirs) {
    this.ours = ours;
    this.theirs = theirs;
    this.oursEnd = ours.size();
    this.theirsEnd = theirs.size();
  }

  static List<Gap> gaps(List<String> ours, List<String> theirs) {
    return new Alignment(ours, theirs).align();
  }

  private List<Gap> align() {
    int i = 0;
    while (i < Math.min(oursEnd, theirsEnd) && ours.get(i).equals(theirs.get(i))) {
      i++;
    }
    while (i < Math.min(oursEnd, theirsEnd)
        && ours.get(oursEnd - 1).equals(theirs.get(theirsEnd - 1))) {
      oursEnd--;
      theirsEnd--;
    }
    for (int j = i; i < oursEnd || j < theirsEnd; ) {
      if (i < oursEnd && j < theirsEnd && ours.get(i).equals(theirs.get(j))) {
        i++;
        j++;
      } else {
        Gap gap = untilInStep(i, j);
        refine(gap);
        i = gap.oursEnd;
        j = gap.theirsEnd;
      }
    }
    return gaps;
  }

  /** Looks ahead in both lists at once, in time linear in the gap that it finds. */
  private Gap untilInStep(int i, int j) {
    Map<List<String>, Integer> inOurs = new HashMap<>();
    Map<List<String>, Integer> inTheirs = new HashMap<>();
    for (int d = 0; i + d + RUN <= oursEnd || j + d + RUN <= theirsEnd; d++) {
      List<String> mine = i + d + RUN <= oursEnd ? ours.subList(i + d, i + d + RUN) : null;
      List<String> other = j + d + RUN <= theirsEnd ? theirs.subList(j + d, j + d + RUN) : null;
      if (other != null) {
        inTheirs.putIfAbsent(other, j + d);
      }
      if (mine != null) {
        inOurs.putIfAbsent(mine, i + d);
      }
      Integer there = inTheirs.get(mine);
      Integer here = inOurs.get(other);
      if (there != null) {
        return new Gap(i, i + d, j, there);
      } else if (here != null) {
        return new Gap(i, here, j, j + d);
      }
    }
    return new Gap(i, oursEnd, j, theirsEnd);
  }

  private void refine(Gap gap) {
    List<String> mine = ours.subList(gap.ours, gap.oursEnd);
    List<String> other = theirs.subList(gap.theirs, gap.theirsEnd);
    if (mine.size() + other.size() > LONGEST_DIFF) {
      gaps.add(gap);
      return;
    }
    for (AbstractDelta<String> delta : DiffUtils.diff(mine, other).getDeltas()) {
      int from = gap.ours + delta.getSource().getPosition();
      int to = gap.theirs + delta.getTarget().getPosition();
      gaps.add(new Gap(from, from + delta.getSource().size(), to, to + delta.getTarget().size()));
    }
  }
}
