package dev.clex.symbol;

import java.util.HashMap;
import java.util.Map;

/**
 * A part of a program that holds declarations: a block, a parameter list, the members of a
 * structure. It keeps them when it is left, so it can be entered again, as a function's body does
 * with its parameter list. A scope serves one {@link SymbolTable}.
 */
public final class Scope {
  static final int CLOSED = -1;

  final Map<Key, Symbol> symbols = new HashMap<>();

  /** How many open scopes lie around this one, or {@link #CLOSED}. */
  int depth = CLOSED;

  private String name;

  /** Makes an empty scope, with the name that {@link Symbol#scope} gives. */
  public Scope(String name) {
    this.name = name;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Changes the name, also for the symbols that the scope holds already. */
  public void rename(String name) {
    this.name = name;
  }
}
