package dev.clex.drawing;

import java.util.Locale;

/** A step on the way from an expression to a table. */
public enum Stage {
  /** The postfix form. */
  POSTFIX("Postfix", ""),
  /** Thompson's automaton. */
  NFA("NFA", ""),
  /** The subset construction's automaton. */
  DFA("DFA", "D"),
  /** Hopcroft's automaton. */
  MIN("Minimal DFA", "M"),
  /** The scanner's table. */
  MEALY("Mealy table", "S");

  final String title;
  private final String prefix;

  Stage(String title, String prefix) {
    this.title = title;
    this.prefix = prefix;
  }

  String nameOf(int state) {
    return state < 0 ? "-" : prefix + state;
  }

  /** Returns the name in lower case, as {@code --stage} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
