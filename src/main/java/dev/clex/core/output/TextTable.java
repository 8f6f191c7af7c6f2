package dev.clex.core.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Rows of text in aligned columns. */
public final class TextTable {
  private final String alignments;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column, {@code l} or {@code r}; further columns go to the left. */
  public TextTable(String alignments) {
    this.alignments = alignments;
  }

  public TextTable row(Object... cells) {
    return row(List.of(cells));
  }

  /** Adds a row. Its cells are made safe to print. */
  public TextTable row(List<?> cells) {
    rows.add(cells.stream().map(cell -> Printable.of(cell.toString())).toList());
    return this;
  }

  /** Returns the rows with tabs between their cells. */
  public String tsv() {
    return rows.stream().map(row -> String.join("\t", row) + "\n").collect(Collectors.joining());
  }

  /** Returns the rows, each with a line end. */
  @Override
  public String toString() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Printable.width(row.get(i)));
      }
    }
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        boolean right = i < alignments.length() && alignments.charAt(i) == 'r';
        String cell = row.get(i);
        int width = widths[i];
        line.append(right ? Printable.padLeft(cell, width) : Printable.padRight(cell, width));
        line.append("  ");
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }
}
