package dev.clex.gui.listing;

import dev.clex.fault.Severity;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Cells;
import dev.clex.gui.parts.TableColumnSpec;
import java.awt.Color;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of a listing, with those tinted that have a mistake. */
record ListingRows(List<String> lines, Set<Integer> wrong) implements Cells {
  static final List<TableColumnSpec> COLUMNS =
      List.of(TableColumnSpec.whole("Line"), TableColumnSpec.code("Text", 100));

  @Override
  public int size() {
    return lines.size();
  }

  @Override
  public String text(int row, int column) {
    return column == 0 ? String.valueOf(row + 1) : lines.get(row);
  }

  @Override
  public Color colour(int row, int column, Theme theme) {
    return wrong.contains(row)
        ? theme.of(Severity.ERROR)
        : column == 0 ? theme.muted() : theme.text();
  }

  @Override
  public @Nullable Color tint(int row, Theme theme) {
    return wrong.contains(row) ? theme.errorRow() : null;
  }
}
