package dev.clex.gui.automaton;

import dev.clex.classroom.automata.working.StageTable;
import dev.clex.core.output.Printable;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Cells;
import dev.clex.gui.parts.TableColumnSpec;
import java.awt.Color;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A stage's table, with the rows of the current states lit. */
final class StageRows implements Cells {
  private final StageTable table;
  private Set<Integer> lit = Set.of();

  StageRows(StageTable table) {
    this.table = table;
  }

  List<TableColumnSpec> headings() {
    // The one column of a grammar or an expression takes the whole width.
    int least = table.head().size() == 1 ? 100 : 0;
    return table.head().stream()
        .map(title -> new TableColumnSpec(Printable.of(title), least, TableColumnSpec.Content.CODE))
        .toList();
  }

  void light(Set<Integer> states) {
    lit = states;
  }

  @Override
  public int size() {
    return table.rows().size();
  }

  @Override
  public String text(int row, int column) {
    return table.rows().get(row).get(column);
  }

  @Override
  public Color colour(int row, int column, Theme theme) {
    return theme.text();
  }

  @Override
  public @Nullable Color tint(int row, Theme theme) {
    return lit.contains(row) ? theme.found() : null;
  }
}
