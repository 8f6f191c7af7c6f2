package dev.clex.automata;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An expression is malformed, or its automaton would pass a limit. */
public final class RegexException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int index;
  private final boolean limit;
  private final @Nullable String undefinedName;

  private RegexException(String message, int index, boolean limit, @Nullable String undefinedName) {
    super(message);
    this.index = index;
    this.limit = limit;
    this.undefinedName = undefinedName;
  }

  RegexException(String message, int index) {
    this(message, index, false, null);
  }

  static RegexException overLimit(String message, int index) {
    return new RegexException(message, index, true, null);
  }

  static RegexException undefined(String name, int index) {
    return new RegexException("'" + name + "' is not defined", index, false, name);
  }

  RegexException at(int otherIndex) {
    return new RegexException(String.valueOf(getMessage()), otherIndex, limit, undefinedName);
  }

  /** Tells whether the expression or its automaton is too large, rather than malformed. */
  public boolean isLimit() {
    return limit;
  }

  /**
   * Returns the name that is used but not defined, if that is the mistake: {@code d} for <code>{d}+
   * </code>.
   */
  public Optional<String> undefinedName() {
    return Optional.ofNullable(undefinedName);
  }

  /** Returns the index in the expression at which it goes wrong, if there is one such place. */
  public OptionalInt index() {
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }
}
