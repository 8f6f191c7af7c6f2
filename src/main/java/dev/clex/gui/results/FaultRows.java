package dev.clex.gui.results;

import dev.clex.fault.Fault;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Cells;
import dev.clex.gui.parts.TableColumnSpec;
import java.awt.Color;
import java.util.List;

/** The faults as rows of a table. */
record FaultRows(List<Fault> faults) implements Cells {
  static final List<TableColumnSpec> COLUMNS =
      List.of(
          TableColumnSpec.whole("Position"),
          TableColumnSpec.whole("Severity"),
          TableColumnSpec.words("Message", 360),
          TableColumnSpec.words("Suggestion", 100),
          TableColumnSpec.link());

  @Override
  public int size() {
    return faults.size();
  }

  @Override
  public String text(int row, int column) {
    Fault fault = faults.get(row);
    return switch (column) {
      case 0 -> fault.start().toString();
      case 1 -> fault.severity().toString();
      case 2 -> fault.message();
      case 3 -> fault.suggestion();
      default -> fault.fix().map(fix -> fix.safe() ? "Fix" : "Fix?").orElse("");
    };
  }

  @Override
  public Color colour(int row, int column, Theme theme) {
    return switch (column) {
      case 1 -> theme.of(faults.get(row).severity());
      case 2 -> theme.text();
      case 4 -> theme.accent();
      default -> theme.muted();
    };
  }

  @Override
  public Span span(int row) {
    return Span.of(faults.get(row));
  }
}
