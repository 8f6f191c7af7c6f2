package dev.clex.classroom.automata;

import java.util.Locale;

/** A step on the way from an expression to a table, or back. */
public enum Stage {
  /** The postfix form. */
  POSTFIX("Postfix", ""),
  /** Thompson's automaton, or the one that was given. */
  NFA("NFA", ""),
  /** The subset construction's automaton. */
  DFA("DFA", "D"),
  /** Hopcroft's automaton. */
  MIN("Minimal DFA", "M"),
  /** The scanner's table. */
  MEALY("Mealy table", "S"),
  /** A right-linear grammar. */
  GRAMMAR("Grammar", ""),
  /** An expression, by state elimination. */
  REGEX("Expression", "");

  /** What a heading calls the stage. */
  public final String title;

  /** What stands before the number of a state. */
  final String prefix;

  Stage(String title, String prefix) {
    this.title = title;
    this.prefix = prefix;
  }

  /** Tells whether the stage has states, and so can be drawn and run. */
  public boolean isAutomaton() {
    return this != POSTFIX && this != GRAMMAR && this != REGEX;
  }

  /** Returns the stage whose states make up those of this DFA. */
  public Stage madeFrom() {
    return this == DFA ? NFA : DFA;
  }

  /** Returns the name in lower case, as {@code --stage} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
