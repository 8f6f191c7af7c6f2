package dev.clex.classroom.automata;

/** A note or a mistake whose words depend on the front end, since they name its settings. */
public interface Advice {
  /** Returns one line that is safe to print. */
  String wordedFor(Controls controls);
}
