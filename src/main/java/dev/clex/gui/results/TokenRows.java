package dev.clex.gui.results;

import dev.clex.gui.analysis.Span;
import dev.clex.gui.analysis.TokenList;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Cells;
import dev.clex.gui.parts.TableColumnSpec;
import java.awt.Color;
import java.util.List;

/** The tokens as rows of a table. */
record TokenRows(TokenList tokens) implements Cells {
  static final List<TableColumnSpec> COLUMNS =
      List.of(
          TableColumnSpec.whole("Position"),
          TableColumnSpec.whole("Code"),
          TableColumnSpec.whole("Kind"),
          TableColumnSpec.code("Text", 70),
          TableColumnSpec.code("Value", 50),
          TableColumnSpec.whole("Category"));

  @Override
  public int size() {
    return tokens.size();
  }

  @Override
  public String text(int row, int column) {
    return switch (column) {
      case 0 -> tokens.position(row);
      case 1 -> Integer.toString(tokens.code(row));
      case 2 -> tokens.name(row);
      case 3 -> tokens.text(row);
      case 4 -> tokens.value(row);
      default -> tokens.kind(row).category().toString();
    };
  }

  @Override
  public Color colour(int row, int column, Theme theme) {
    return column == 5 || column == 3 ? theme.of(tokens.kind(row).category()) : theme.muted();
  }

  @Override
  public Span span(int row) {
    return tokens.span(row);
  }
}
