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
 */
record Item(Part type, String text, int index, @Nullable CharSet set, int least, int most) {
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

  Item(Part type, String text, int index) {
    this(type, text, index, null, 0, 0);
  }
}
