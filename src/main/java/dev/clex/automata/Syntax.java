package dev.clex.automata;

import java.util.Locale;

/** How a regular expression is written. */
public enum Syntax {
  /** {@code | * + ? {m,n}}, parentheses, classes, {@code .} and escapes. */
  USUAL,
  /** {@code _} joins; {@code | *} and parentheses; {@code \e} is the empty string. */
  COURSE;

  /** Returns the name in lower case, as {@code --syntax} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
