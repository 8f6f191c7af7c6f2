package dev.clex.classroom.marking.tokens;

import dev.clex.core.layout.template.TemplateField;

/** The numbers by which a listing says where a token stands. */
public enum Place {
  LINE(TemplateField.LINE),
  COLUMN(TemplateField.COLUMN),
  END_LINE(TemplateField.END_LINE),
  END_COLUMN(TemplateField.END_COLUMN);

  /** Stands for a number that a record does not give. */
  public static final int ABSENT = -1;

  public final TemplateField field;

  Place(TemplateField field) {
    this.field = field;
  }

  public boolean isLine() {
    return this == LINE || this == END_LINE;
  }
}
