package dev.clex.gui.listing;

import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.fault.Severity;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Cells;
import dev.clex.gui.parts.TableColumnSpec;
import java.awt.Color;
import java.util.List;

/** A listing's mistakes and notes as rows of a table. */
record MistakeRows(List<ListingResult.Point> points) implements Cells {
  static final List<TableColumnSpec> COLUMNS =
      List.of(
          TableColumnSpec.whole("Position"),
          TableColumnSpec.whole("Listing"),
          TableColumnSpec.whole("Kind"),
          TableColumnSpec.words("Message", 200));

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public String text(int row, int column) {
    ListingResult.Point point = points.get(row);
    Mistake mistake = point.mistake();
    return switch (column) {
      case 0 -> mistake == null ? "" : mistake.start().map(Object::toString).orElse("");
      case 1 -> point.row() < 0 ? "" : "line " + (point.row() + 1);
      case 2 -> mistake == null ? "note" : mistake.type().toString();
      default -> point.message();
    };
  }

  @Override
  public Color colour(int row, int column, Theme theme) {
    return switch (column) {
      case 2 -> theme.of(points.get(row).mistake() == null ? Severity.NOTE : Severity.ERROR);
      case 3 -> theme.text();
      default -> theme.muted();
    };
  }
}
