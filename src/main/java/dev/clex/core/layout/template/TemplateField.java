package dev.clex.core.layout.template;

import java.util.Locale;

/** What may stand between braces in a {@link Template}. */
public enum TemplateField {
  TEXT,
  INNER,
  VALUE,
  NAME,
  CODE,
  CATEGORY,
  LINE,
  COLUMN,
  END_LINE,
  END_COLUMN,
  OFFSET,
  END_OFFSET,
  INDEX,
  PATH,
  FAULT,
  /** Nothing is written for it; in a listing that is read, it is whatever stands there. */
  ANY,
  ROWS,
  CHARACTERS,
  NONBLANK,
  TOKENS,
  ERRORS,
  COUNT;

  /** Tells whether a token's template may have this field. */
  public boolean isForToken() {
    return switch (this) {
      case ROWS, CHARACTERS, NONBLANK, TOKENS, ERRORS, COUNT -> false;
      default -> true;
    };
  }

  /** Tells whether a number may be added to this field, as in <code>{column-1}</code>. */
  public boolean isShiftable() {
    return switch (this) {
      case LINE, COLUMN, END_LINE, END_COLUMN, OFFSET, END_OFFSET, INDEX, ROWS, TOKENS -> true;
      default -> false;
    };
  }

  /** Tells whether a header or footer may have this field. */
  public boolean isForFooter() {
    return this == PATH || !isForToken();
  }

  /** Returns the name as a template has it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
