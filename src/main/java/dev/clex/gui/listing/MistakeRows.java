package dev.clex.gui.listing;

import static dev.clex.gui.parts.Column.MUTED;
import static dev.clex.gui.parts.Column.TEXT;
import static dev.clex.gui.parts.Column.words;

import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.fault.Severity;
import dev.clex.gui.parts.Column;
import java.util.List;

/** A listing's mistakes and notes as rows of a table. */
final class MistakeRows {
  static final List<Column<ListingResult.Point>> COLUMNS =
      List.of(
          words("Position", 0, MistakeRows::position, MUTED),
          words("Listing", 0, point -> point.row() < 0 ? "" : "line " + (point.row() + 1), MUTED),
          words(
              "Kind",
              0,
              point -> point.mistake() == null ? "note" : point.mistake().type(),
              (point, theme) -> theme.of(point.mistake() == null ? Severity.NOTE : Severity.ERROR)),
          words("Message", 200, ListingResult.Point::message, TEXT));

  private MistakeRows() {}

  private static String position(ListingResult.Point point) {
    Mistake mistake = point.mistake();
    return mistake == null ? "" : mistake.start().map(Object::toString).orElse("");
  }
}
