package dev.clex.gui.parts;

import static java.util.stream.Collectors.joining;

import dev.clex.core.output.Csv;
import dev.clex.core.output.TextTable;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Puts the selected rows of a table on the clipboard. Several rows get the titles above them. */
final class RowCopy {
  private final RowTable table;

  /** Wording all the tokens of a long file takes seconds. */
  private final BackgroundRunner<String> writer =
      new BackgroundRunner<>(this::job, RowCopy::put, cause -> Toolkit.getDefaultToolkit().beep());

  private boolean aligned;

  RowCopy(RowTable table) {
    this.table = table;
  }

  /**
   * Copies aligned columns, with nothing added to any cell; or else cells between tabs, none of
   * which a spreadsheet takes for a formula or a time.
   */
  void copy(boolean aligned) {
    this.aligned = aligned;
    writer.now();
  }

  private Supplier<String> job() {
    List<TableColumnSpec> headings = table.headings();
    Cells cells = table.cells();
    int[] selected = table.getSelectedRows();
    Function<List<List<String>>, String> form = aligned ? RowCopy::inColumns : RowCopy::betweenTabs;
    return () -> cells == null ? "" : form.apply(rows(headings, cells, selected));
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

  private static List<List<String>> rows(
      List<TableColumnSpec> headings, Cells cells, int[] selected) {
    List<Integer> columns =
        IntStream.range(0, headings.size())
            .filter(column -> headings.get(column).content() != TableColumnSpec.Content.LINK)
            .boxed()
            .toList();
    List<List<String>> rows = new ArrayList<>();
    if (selected.length > 1) {
      rows.add(columns.stream().map(column -> headings.get(column).title()).toList());
    }
    for (int row : selected) {
      rows.add(
          columns.stream().map(column -> RowTable.printable(cells.text(row, column))).toList());
    }
    return rows;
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
