package dev.clex.classroom.grading;

import java.util.Locale;

/**
 * The first thing that went wrong in a run.
 *
 * @param input the text that the lexer was given
 * @param offset where in that text, or -1 if the run does not say
 */
public record Symptom(Effect type, String input, int offset, String expected, String got) {
  /** What can go wrong. All but the first three are named as {@code compare} names them. */
  public enum Effect {
    CRASH("makes the lexer crash"),
    HANG("makes the lexer hang"),
    ENDLESS_OUTPUT("makes the lexer print without end"),
    MISSING("is lost"),
    EXTRA("gives an extra token"),
    SPLIT("is split"),
    MERGED("is joined to its neighbour"),
    CUT_SHORT("is cut short"),
    WRONG_TEXT("is listed with another text or value"),
    WRONG_CATEGORY("gets the wrong label"),
    WRONG_POSITION("leads to a wrong line or column"),
    MISSED_ERROR("is not reported"),
    FALSE_ERROR("is reported as an error"),
    WRONG_TOTAL("leads to a wrong total"),
    WRONG_LAYOUT("is not listed in the language's layout"),
    UNREADABLE("gives a line that is no token");

    final String predicate;

    Effect(String predicate) {
      this.predicate = predicate;
    }

    /** Tells whether the lexer did not come to an orderly end. */
    boolean isAbnormal() {
      return compareTo(ENDLESS_OUTPUT) <= 0;
    }

    /** Returns the name as reports print it, such as {@code cut-short}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
