package dev.clex.gui.parts;

import static java.util.stream.Collectors.joining;

import dev.clex.core.output.Csv;
import dev.clex.core.output.TextTable;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.ArrayList;
import java.util.List;

/** Puts the selected rows of a table on the clipboard. Several rows get the titles above them. */
final class RowCopy<R> {
  private final RowTable<R> table;

  /** Wording all the tokens of a long file takes seconds. */
  private final BackgroundRunner<String> writer =
      new BackgroundRunner<>(RowCopy::put, cause -> Toolkit.getDefaultToolkit().beep());

  RowCopy(RowTable<R> table) {
    this.table = table;
  }

  /**
   * Copies aligned columns, with nothing added to any cell; or else cells between tabs, none of
   * which a spreadsheet takes for a formula or a time.
   */
  void copy(boolean aligned) {
    List<Column<R>> columns =
        table.columns().stream().filter(one -> one.content() != Column.Content.LINK).toList();
    List<R> rows = table.rows();
    int[] selected = table.getSelectedRows();
    writer.now(
        () -> {
          List<List<String>> lines = new ArrayList<>();
          if (selected.length > 1) {
            lines.add(columns.stream().map(Column::title).toList());
          }
          for (int index : selected) {
            R row = rows.get(index);
            lines.add(columns.stream().map(one -> RowTable.printable(one.text(row))).toList());
          }
          return aligned ? inColumns(lines) : betweenTabs(lines);
        });
  }

  private static String betweenTabs(List<List<String>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(Csv::cell).collect(joining("\t", "", "\n")))
        .collect(joining());
  }

  private static String inColumns(List<List<String>> rows) {
    TextTable columns = new TextTable("");
    rows.forEach(columns::row);
    return columns.toString();
  }

  private static void put(String text) {
    try {
      if (!text.isEmpty()) {
        Toolkit.getDefaultToolkit()
            .getSystemClipboard()
            .setContents(new StringSelection(text), null);
      }
    } catch (IllegalStateException heldByAnotherProgram) {
      Toolkit.getDefaultToolkit().beep();
    }
  }
}
