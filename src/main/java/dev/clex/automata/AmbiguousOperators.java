package dev.clex.automata;

import dev.clex.automata.RegexToken.Part;
import java.util.List;

/** Settles the marks of a book whose meaning depends on what stands beside them. */
final class AmbiguousOperators {
  static final String PLUS = "plus";
  static final String STOP = "full stop";
  static final String ELLIPSIS = "ellipsis";

  private final List<RegexToken> items;
  private final boolean hasUnionSign;

  private AmbiguousOperators(List<RegexToken> items, boolean hasUnionSign) {
    this.items = items;
    this.hasUnionSign = hasUnionSign;
  }

  /** Returns an item that is still open. Its text is one of the names above. */
  static RegexToken open(String name, int index) {
    return new RegexToken(name.equals(PLUS) ? Part.REPEAT : Part.SET, name, index);
  }

  /** Replaces each open item. An ellipsis comes last, since a plus after it may be a union. */
  static void settle(List<RegexToken> items, boolean hasUnionSign) {
    AmbiguousOperators all = new AmbiguousOperators(items, hasUnionSign);
    for (int i = 0; i < items.size(); i++) {
      items.set(i, all.settled(i));
    }
    for (int i = 0; i < items.size(); i++) {
      if (all.openName(i).equals(ELLIPSIS)) {
        items.set(i, all.range(i));
      }
    }
  }

  private RegexToken settled(int i) {
    int index = get(i).index();
    boolean between = get(i - 1).endsOperand() && get(i + 1).beginsOperand();
    return switch (openName(i)) {
      case PLUS -> {
        if (between && !hasUnionSign) {
          yield new RegexToken(Part.OR, "|", index);
        }
        yield isAlternative(i)
                || (get(i - 1).type() == Part.OPEN && get(i + 1).type() == Part.CLOSE)
            ? RegexToken.operand("\\+", index, CharSet.of('+', '+'))
            : RegexToken.repeat("+", index, 1, RegexToken.ENDLESS);
      }
      case STOP -> {
        if (between || get(i + 1).text().equals("*") || openName(i + 1).equals(PLUS)) {
          throw new RegexException(
              "books use '.' in several senses; write \\. for a full stop, nothing to join, or"
                  + " [^\\n] for any character",
              index);
        }
        yield RegexToken.operand("\\.", index, CharSet.of('.', '.'));
      }
      default -> items.get(i);
    };
  }

  /** Returns the characters that the dots in {@code a|b|…|z} leave out. */
  private RegexToken range(int i) {
    int first = character(i - 2);
    int last = character(i + 2);
    if (get(i - 1).type() != Part.OR
        || get(i + 1).type() != Part.OR
        || first < 0
        || last <= first
        || Character.getType(first) != Character.getType(last)) {
      throw new RegexException(
          "dots stand for a run of characters, as in a|b|...|z; here, write out what they mean",
          get(i).index());
    }
    CharSet run = last - first > 1 ? CharSet.of(first + 1, last - 1) : CharSet.of(last, last);
    return RegexToken.operand(run.toString(), get(i).index(), run);
  }

  /** Returns the one character that is a whole alternative, or -1. */
  private int character(int i) {
    CharSet set = get(i).set();
    if (set == null || set.ranges().size() != 1 || !isAlternative(i)) {
      return -1;
    }
    CharSet.Range only = set.ranges().get(0);
    return only.first() == only.last() ? only.first() : -1;
  }

  private boolean isAlternative(int i) {
    Part before = get(i - 1).type();
    Part after = get(i + 1).type();
    return (before == Part.OR && (after == Part.OR || after == Part.CLOSE))
        || (before == Part.OPEN && after == Part.OR);
  }

  private String openName(int i) {
    return get(i).meaning() == null ? get(i).text() : "";
  }

  /** The whole expression stands as if in parentheses. */
  private RegexToken get(int i) {
    return i >= 0 && i < items.size()
        ? items.get(i)
        : new RegexToken(i < 0 ? Part.OPEN : Part.CLOSE, "", 0);
  }
}
