package dev.clex.classroom.automata;

import java.util.OptionalInt;

/** What was asked for cannot be read or shown. The message is for the user. */
public final class AutomatonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String text;
  private final int index;

  public AutomatonException(String message) {
    this(message, "", -1);
  }

  public AutomatonException(String message, String text, int index) {
    super(message);
    this.text = text;
    this.index = index;
  }

  /** Returns the expression or definition that is at fault, as it was typed, or "". */
  public String text() {
    return text;
  }

  /** Returns the index in {@link #text} at which it goes wrong, if there is one such place. */
  public OptionalInt index() {
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
