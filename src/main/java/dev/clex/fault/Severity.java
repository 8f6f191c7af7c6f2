package dev.clex.fault;

import java.util.Locale;

/** How serious a fault is. */
public enum Severity {
  /** No mistake, but worth knowing. */
  NOTE,
  /** Likely a mistake, but the file may compile. */
  WARNING,
  /** Certainly a mistake. */
  ERROR;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Returns the name in lower case, as messages print it. */
  @Override
  public String toString() {
    return label;
  }
}
