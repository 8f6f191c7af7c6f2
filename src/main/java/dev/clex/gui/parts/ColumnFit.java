package dev.clex.gui.parts;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Rectangle;
import javax.swing.table.TableColumn;

/** Widens a table's columns for the rows that come into view. They do not shrink as one types. */
final class ColumnFit {
  /** The first rows are always measured, so that a short table never changes as it scrolls. */
  private static final int FIRST_ROWS = 60;

  private static final int WIDEST = 600;

  /** How much of any spare room a column takes that is shown whole. */
  private static final int SLACK = 16;

  private ColumnFit() {}

  /** Takes each column back to the width of its title, and fits it again. */
  static void reset(RowTable<?> table) {
    for (int i = 0; i < table.getColumnCount(); i++) {
      TableColumn column = table.getColumnModel().getColumn(i);
      Column<?> heading = table.columns().get(i);
      int title =
          table.getFontMetrics(table.getTableHeader().getFont()).stringWidth(heading.title());
      int least = Math.max(title + UIScale.scale(14), UIScale.scale(heading.least()));
      column.setMaxWidth(heading.least() == 0 ? least + UIScale.scale(SLACK) : Integer.MAX_VALUE);
      column.setMinWidth(least);
      column.setPreferredWidth(least);
    }
    toFirstRows(table);
  }

  static void toFirstRows(RowTable<?> table) {
    widen(table, 0, FIRST_ROWS);
    toView(table);
  }

  static void toView(RowTable<?> table) {
    Rectangle view = table.getVisibleRect();
    widen(table, view.y / table.getRowHeight(), (view.y + view.height) / table.getRowHeight() + 1);
  }

  private static void widen(RowTable<?> table, int from, int to) {
    for (int i = 0; i < table.getColumnCount(); i++) {
      TableColumn column = table.getColumnModel().getColumn(i);
      int width = 0;
      for (int row = Math.max(0, from); row < Math.min(to, table.getRowCount()); row++) {
        width = Math.max(width, table.widthOf(row, i) + UIScale.scale(3));
      }
      width = Math.min(width, UIScale.scale(WIDEST));
      if (table.columns().get(i).least() == 0 && width > column.getMinWidth()) {
        column.setMaxWidth(width + UIScale.scale(SLACK));
        column.setMinWidth(width);
      }
      if (width > column.getPreferredWidth()) {
        column.setPreferredWidth(width);
      }
    }
  }
}
