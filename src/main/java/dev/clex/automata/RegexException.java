package dev.clex.automata;

import java.util.OptionalInt;

/** An expression is malformed, or its automaton would pass a limit. */
public final class RegexException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int index;

  RegexException(String cause, int index) {
    super(cause);
    this.index = index;
  }

  RegexException(String cause) {
    this(cause, -1);
  }

  /** Returns the index in the expression at which it goes wrong, if there is one such place. */
  public OptionalInt index() {
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
