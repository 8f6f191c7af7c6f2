package dev.clex.core.text;

import dev.clex.token.Dialect;

/**
 * The C that a file is read as: a dialect, and the forms that some vendors add to it.
 *
 * @param foreign whether the file is no C at all, so that its text is scanned as it was written
 */
public record DialectVariant(Dialect dialect, boolean msvc, boolean embedded, boolean foreign) {
  /** For a language whose tokens are all its own. Literals in C's form have C's values. */
  public static final DialectVariant FOREIGN =
      new DialectVariant(Dialect.GNU23, false, false, true);

  public DialectVariant(Dialect dialect, boolean msvc, boolean embedded) {
    this(dialect, msvc, embedded, false);
  }

  /** Returns a dialect with nothing added. */
  public static DialectVariant of(Dialect dialect) {
    return new DialectVariant(dialect, false, false);
  }

  /** Tells whether a sign after the digit {@code e} ends a hexadecimal number. */
  public boolean splitsHexAtSign() {
    return msvc || embedded;
  }

  /** Returns a small number that no other variant has. A record's own hash is slow to start. */
  public int index() {
    return foreign ? -1 : 4 * dialect.ordinal() + (msvc ? 2 : 0) + (embedded ? 1 : 0);
  }
}
