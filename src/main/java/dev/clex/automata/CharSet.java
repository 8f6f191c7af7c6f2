package dev.clex.automata;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * A set of code points: the label of an edge.
 *
 * @param ranges ranges that ascend and neither overlap nor touch
 */
public record CharSet(List<Range> ranges) {
  /**
   * The code points from one to another.
   *
   * @param first the lowest
   * @param last the highest
   */
  public record Range(int first, int last) {}

  /** Takes ranges in any order, and merges them. */
  public CharSet {
    List<Range> sorted = new ArrayList<>(ranges);
    sorted.sort(Comparator.comparingInt(Range::first));
    List<Range> merged = new ArrayList<>();
    for (Range range : sorted) {
      int end = merged.size() - 1;
      if (end >= 0 && range.first <= merged.get(end).last + 1) {
        merged.set(
            end, new Range(merged.get(end).first, Math.max(range.last, merged.get(end).last)));
      } else {
        merged.add(range);
      }
    }
    ranges = List.copyOf(merged);
  }

  static CharSet of(int first, int last) {
    return new CharSet(List.of(new Range(first, last)));
  }

  /** Tells whether the set holds a code point. */
  public boolean contains(int codePoint) {
    for (Range range : ranges) {
      if (codePoint <= range.last) {
        return codePoint >= range.first;
      }
    }
    return false;
  }

  CharSet complement() {
    List<Range> gaps = new ArrayList<>();
    int next = 0;
    for (Range range : ranges) {
      if (next < range.first) {
        gaps.add(new Range(next, range.first - 1));
      }
      next = range.last + 1;
    }
    if (next <= Character.MAX_CODE_POINT) {
      gaps.add(new Range(next, Character.MAX_CODE_POINT));
    }
    return new CharSet(gaps);
  }

  /**
   * Returns a lone character as itself, and more as a class such as {@code [a-z]} or {@code [^"]}.
   */
  @Override
  public String toString() {
    if (ranges.size() == 1 && ranges.get(0).first == ranges.get(0).last) {
      return show(ranges.get(0).first, "");
    } else if (complement().ranges.isEmpty()) {
      return "any";
    }
    boolean negated = contains(Character.MAX_CODE_POINT);
    StringBuilder out = new StringBuilder(negated ? "[^" : "[");
    for (Range range : negated ? complement().ranges : ranges) {
      out.append(show(range.first, "\\[]^-"));
      if (range.last > range.first) {
        out.append(range.last > range.first + 1 ? "-" : "").append(show(range.last, "\\[]^-"));
      }
    }
    return out.append(']').toString();
  }

  /** Shows a character so that it can be seen, and is not taken for the empty string. */
  static String show(int c, String quoted) {
    int simple = "\n\r\t\f".indexOf(c);
    if (simple >= 0) {
      return "\\" + "nrtf".charAt(simple);
    } else if (c == 'ε' || quoted.indexOf(c) >= 0) {
      return "\\" + Character.toString(c);
    }
    int type = Character.getType(c);
    boolean visible =
        (c > ' ' && c < 0x7F)
            || (c > 0xFF
                && c != 0xFFFD
                && (Character.isLetterOrDigit(c) || type == Character.OTHER_SYMBOL));
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    if (visible) {
      return Character.toString(c);
    }
    return c <= 0xFF ? (c < 0x10 ? "\\x0" : "\\x") + hex : "\\x{" + hex + "}";
  }
}
