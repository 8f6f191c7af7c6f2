package dev.clex.gui.results;

import dev.clex.gui.analysis.Span;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Cells;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.gui.parts.TableColumnSpec;
import dev.clex.symbol.Symbol;
import java.awt.Color;
import java.util.List;

/** The symbol table as rows of a table. A row leads to the name's first use. */
record SymbolRows(List<Symbol> symbols) implements Cells {
  static final List<TableColumnSpec> COLUMNS =
      List.of(
          TableColumnSpec.code("Name", 100),
          TableColumnSpec.whole("First at"),
          TableColumnSpec.whole("Uses"));

  @Override
  public int size() {
    return symbols.size();
  }

  @Override
  public String text(int row, int column) {
    Symbol symbol = symbols.get(row);
    return switch (column) {
      case 0 -> symbol.name();
      case 1 -> symbol.first().toString();
      default -> PlainComponents.number(symbol.uses());
    };
  }

  @Override
  public Color colour(int row, int column, Theme theme) {
    return column == 1 ? theme.muted() : theme.text();
  }

  @Override
  public Span span(int row) {
    int start = symbols.get(row).first().offset();
    return new Span(start, start);
  }
}
