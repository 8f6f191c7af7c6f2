package dev.clex.classroom.automata;

import static java.util.stream.Collectors.joining;

import java.util.List;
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

  /** What a heading calls it. */
  public final String title;

  private final String prefix;

  Stage(String title, String prefix) {
    this.title = title;
    this.prefix = prefix;
  }

  /** Returns states as a set, such as <code>{D0,D2}</code>. */
  public String setOf(List<Integer> states) {
    return states.stream().map(this::nameOf).collect(joining(",", "{", "}"));
  }

  public String nameOf(int state) {
    return state < 0 ? "-" : prefix + state;
  }

  /** Returns the name in lower case, as {@code --stage} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
