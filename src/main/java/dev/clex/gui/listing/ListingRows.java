package dev.clex.gui.listing;

import dev.clex.fault.Severity;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Column;
import java.awt.Color;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The lines of a listing as rows of a table. */
final class ListingRows {
  record Line(int number, String text, boolean wrong) {
    Color colour(Theme theme, Color usual) {
      return wrong ? theme.of(Severity.ERROR) : usual;
    }
  }

  static final List<Column<Line>> COLUMNS =
      List.of(
          Column.words("Line", 0, Line::number, (line, theme) -> line.colour(theme, theme.muted())),
          Column.code("Text", 100, Line::text, (line, theme) -> line.colour(theme, theme.text())));

  private ListingRows() {}

  static List<Line> of(List<String> lines, Set<Integer> wrong) {
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new Line(i + 1, lines.get(i), wrong.contains(i)))
        .toList();
  }
}
