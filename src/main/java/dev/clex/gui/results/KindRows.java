package dev.clex.gui.results;

import dev.clex.gui.analysis.KindCounts;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Cells;
import dev.clex.gui.parts.TableColumnSpec;
import java.awt.Color;
import java.util.List;

/** The counts by kind as rows of a table. A row leads to the first token of its kind. */
record KindRows(List<KindCounts.Row> kinds) implements Cells {
  static final List<TableColumnSpec> COLUMNS =
      List.of(
          TableColumnSpec.whole("Count"),
          TableColumnSpec.whole("Code"),
          TableColumnSpec.whole("Kind"),
          TableColumnSpec.code("First", 70));

  @Override
  public int size() {
    return kinds.size();
  }

  @Override
  public String text(int row, int column) {
    KindCounts.Row kind = kinds.get(row);
    return switch (column) {
      case 0 -> Integer.toString(kind.count());
      case 1 -> Integer.toString(kind.label.code());
      case 2 -> kind.label.name();
      default -> kind.firstText;
    };
  }

  @Override
  public Color colour(int row, int column, Theme theme) {
    return column == 3
        ? theme.of(kinds.get(row).category)
        : column == 0 ? theme.text() : theme.muted();
  }

  @Override
  public Span span(int row) {
    return kinds.get(row).first;
  }
}
