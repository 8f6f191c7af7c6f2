package dev.clex.source;

import dev.clex.token.Dialect;

/** The C that a file is read as: a dialect, and the forms that some vendors add to it. */
public record Variant(Dialect dialect, boolean msvc, boolean embedded) {
  /** Returns a dialect with nothing added. */
  public static Variant of(Dialect dialect) {
    return new Variant(dialect, false, false);
  }

  /** Tells whether a sign after the digit {@code e} ends a hexadecimal number. */
  public boolean splitsHexAtSign() {
    return msvc || embedded;
  }

  /** Returns a small number that no other variant has. A record's own hash is slow to start. */
  public int index() {
    return 4 * dialect.ordinal() + (msvc ? 2 : 0) + (embedded ? 1 : 0);
  }
}
