package dev.clex.automata;

import org.jspecify.annotations.Nullable;

/**
 * An operand or operator of an expression.
 *
 * @param text how it is written
 * @param index where it stands in the expression
 * @param set what a {@link Part#SET} matches; null for the empty string
 * @param least the fewest times that a {@link Part#REPEAT} repeats
 * @param most the most times, or {@link #ENDLESS}
 * @param meaning the expression that a {@link Part#SET} stands for, if it is a name
 */
record RegexToken(
    Part type,
    String text,
    int index,
    @Nullable CharSet set,
    int least,
    int most,
    @Nullable Regex meaning) {
  static final int ENDLESS = -1;

  /** Among the binary operators, a later one binds more tightly. */
  enum Part {
    OPEN,
    OR,
    JOIN,
    REPEAT,
    SET,
    CLOSE
  }

  RegexToken(Part type, String text, int index) {
    this(type, text, index, null, 0, 0, null);
  }

  static RegexToken operand(String text, int index, @Nullable CharSet set) {
    return new RegexToken(Part.SET, text, index, set, 0, 0, null);
  }

  static RegexToken repeat(String text, int index, int least, int most) {
    return new RegexToken(Part.REPEAT, text, index, null, least, most, null);
  }

  RegexToken at(int otherIndex) {
    return new RegexToken(type, text, otherIndex, set, least, most, meaning);
  }

  /** Tells a book's ∅, which has no edge, from a class that happens to be empty. */
  boolean isNoText() {
    return text.equals("∅") && set != null && set.ranges().isEmpty();
  }

  boolean beginsOperand() {
    return type == Part.SET || type == Part.OPEN;
  }

  boolean endsOperand() {
    return type == Part.SET || type == Part.REPEAT || type == Part.CLOSE;
  }
}
