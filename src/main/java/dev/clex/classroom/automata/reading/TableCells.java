package dev.clex.classroom.automata.reading;

import static java.util.stream.Collectors.joining;

import dev.clex.classroom.automata.reading.AutomatonText.Span;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits the lines of a table into cells. Blanks part them, and so do the tabs, bars or commas of a
 * table that was pasted. Each cell knows where it stands, so that others may be left empty.
 */
final class TableCells {
  /**
   * A set stays one cell, as do {@code q1, q2} and the Mealy table's {@code S0 / match, back 1}.
   */
  private static final String BODY =
      "S\\d++ / .{1,200}?, back \\S++|(?:\\{[^{}]*+}|\\[[^\\[\\]]++]|, (?=\\S)|\\S)++";

  private static final String HEADING =
      "merged from|NFA states|(?i:input) \\S(?!\\S)|\\S(?:, ?\\S)++(?!\\S)|\\S++";

  /**
   * A cell that is not empty.
   *
   * @param from its first column on a screen, or how many separators stand before it
   * @param to the same for the place after it
   */
  record Cell(Span span, int from, int to) {
    String text() {
      return span.text();
    }
  }

  /** The characters that part the columns; "" if only blanks do. */
  private final String separators;

  private final Pattern heading;
  private final Pattern body = Pattern.compile(BODY);

  /**
   * Finds the separator from the first two lines.
   *
   * @param names the names of sets, each of which is one heading even if it has blanks
   */
  TableCells(String head, String firstRow, boolean printed, Set<String> names) {
    if (printed) {
      separators = "";
    } else if (head.matches(".*[|│┃].*") && firstRow.matches(".*[|│┃].*")) {
      separators = "|│┃";
    } else if (head.contains("\t") && firstRow.contains("\t")) {
      separators = "\t";
    } else {
      // In "state a,b c" a comma lists symbols; in "state,a,b" and "state, a, b" it parts columns.
      boolean commas = head.contains(",") && !head.replace(", ", ",").strip().contains(" ");
      separators = commas && firstRow.contains(",") ? "," : "";
    }
    heading =
        Pattern.compile(
            names.stream()
                    .filter(name -> name.contains(" "))
                    .sorted(Comparator.comparing(String::length).reversed())
                    .map(name -> Pattern.quote(name) + "(?!\\S)|")
                    .collect(joining())
                + HEADING);
  }

  /** Returns a line with a blank in place of each separator and of the quotes of a CSV file. */
  String blanked(String line) {
    StringBuilder text = new StringBuilder(line);
    boolean inside = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (separators.equals(",") && "\"{}".indexOf(c) >= 0) {
        inside = c == '"' ? !inside : c == '{' || line.startsWith("\"", i + 1);
        text.setCharAt(i, c == '"' ? ' ' : c);
      } else if (!inside && separators.indexOf(c) >= 0) {
        text.setCharAt(i, '\t');
      }
    }
    return text.toString();
  }

  List<Cell> headings(Span line) {
    return cells(line, heading, 0);
  }

  /** Returns the cells of a row from an index on. */
  List<Cell> cells(Span line, int from) {
    return cells(line, body, from);
  }

  private List<Cell> cells(Span line, Pattern pattern, int from) {
    String text = blanked(line.text());
    List<Cell> cells = new ArrayList<>();
    int place = 0;
    int counted = 0;
    for (Matcher cell = pattern.matcher(text).region(from, text.length()); cell.find(); ) {
      place = advanced(place, text.substring(counted, cell.start()));
      counted = cell.start();
      int width = separators.isEmpty() ? Printable.width(cell.group()) : 1;
      cells.add(
          new Cell(new Span(cell.group(), line.start() + cell.start()), place, place + width));
    }
    return cells;
  }

  private int advanced(int place, String passed) {
    return separators.isEmpty()
        ? passed
            .codePoints()
            .reduce(
                place,
                (at, c) ->
                    c == '\t' ? at + 8 - at % 8 : at + Printable.width(Character.toString(c)))
        : place + (int) passed.chars().filter(c -> c == '\t').count();
  }
}
