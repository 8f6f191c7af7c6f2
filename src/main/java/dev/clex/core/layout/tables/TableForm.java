package dev.clex.core.layout.tables;

import java.util.Locale;

/** The forms in which a table of counts, names or codes is written. */
public enum TableForm {
  TEXT,
  TSV,
  CSV,
  JSON;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
