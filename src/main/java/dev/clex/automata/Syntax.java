package dev.clex.automata;

import java.util.Locale;

/** How a regular expression is written. */
public enum Syntax {
  /** {@code | * + ? {m,n}}, parentheses, classes, {@code .} and escapes. */
  USUAL,
  /** {@code _} or nothing joins; {@code | *} and parentheses; {@code \e} is the empty string. */
  COURSE,
  /**
   * As books print it: {@code ε ∅ ∪ · ⁺ ∗ a²}, with {@code +} as union between operands. Blanks
   * mean nothing, and full-width marks are their ASCII twins.
   */
  TEXTBOOK;

  /**
   * Returns {@link #TEXTBOOK} for an expression with one of its non-ASCII marks that is neither
   * escaped nor in a class, and {@link #USUAL} for any other.
   */
  public static Syntax guess(String expression) {
    return TextbookSymbols.areIn(expression) ? TEXTBOOK : USUAL;
  }

  /** Returns the name in lower case, as {@code --syntax} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
