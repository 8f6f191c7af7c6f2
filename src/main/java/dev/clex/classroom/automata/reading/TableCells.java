package dev.clex.classroom.automata.reading;

import static java.util.stream.Collectors.joining;

import dev.clex.classroom.automata.reading.AutomatonText.Span;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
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
  private static final Pattern BODY =
      Pattern.compile(
          "S\\d++ / .{1,200}?, back \\S++|(?:\\{[^{}]*+}|\\[[^\\[\\]]++]|, (?=\\S)|\\S)++");

  private static final String HEADING =
      "merged from|NFA states|(?i:(?:next state \\w++ )?input) \\S(?!\\S)|\\S(?:, ?(?:\\.{3}|\\S))++(?!\\S)|\\S++";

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

  /** The whole input as it was typed, in which a full-width mark is still two columns wide. */
  private final String typed;

  private final List<Cell> headings;

  /** The places that have several headings, as in {@code state | a b}. */
  private final Set<Integer> shared = new HashSet<>();

  /** Finds the separator from the first two lines. */
  TableCells(AutomatonText input, Span headLine, String firstRow, boolean printed) {
    String head = headLine.text();
    typed = input.text;
    if (printed) {
      separators = "";
    } else if (head.matches(".*[|│┃].*") && firstRow.matches(".*[|│┃].*")) {
      separators = "|│┃";
    } else if (head.contains("\t") && firstRow.contains("\t")) {
      separators = "\t";
    } else if (head.matches(".*\\S;\\S.*|;\\S+") && firstRow.contains(";")) {
      separators = ";";
    } else {
      // In "state a,b c" a comma lists symbols; in "state,a,b" and "state, a, b" it parts columns.
      boolean commas = head.contains(",") && !head.replace(", ", ",").strip().contains(" ");
      // The row ">p p,q" has a blank after its name, so its comma lists states.
      boolean blanks = firstRow.matches("[^,]*[\\w\\]}] ++[^,].*");
      separators = commas && firstRow.contains(",") && !blanks ? "," : "";
    }
    // The name of a set is one heading, even if it has blanks.
    Pattern heading =
        Pattern.compile(
            input.names.keySet().stream()
                    .filter(name -> name.contains(" "))
                    .sorted(Comparator.comparing(String::length).reversed())
                    .map(name -> Pattern.quote(name) + "(?!\\S)|")
                    .collect(joining())
                + HEADING);
    headings = cells(headLine, heading, 0);
    for (int i = 1; i < headings.size(); i++) {
      if (headings.get(i).from == headings.get(i - 1).from) {
        shared.add(headings.get(i).from);
      }
    }
  }

  /** Returns a line with a blank in place of each separator and of the quotes of a CSV file. */
  String blanked(String line) {
    StringBuilder text = new StringBuilder(line);
    boolean inside = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (!separators.isEmpty() && ",;".contains(separators) && "\"{}".indexOf(c) >= 0) {
        inside = c == '"' ? !inside : c == '{' || line.startsWith("\"", i + 1);
        text.setCharAt(i, c == '"' ? ' ' : c);
      } else if (!inside && separators.indexOf(c) >= 0) {
        text.setCharAt(i, '\t');
      }
    }
    return text.toString();
  }

  List<Cell> headings() {
    return headings;
  }

  /**
   * Returns the cells of a row from an index on. What stands between two separators is one cell, as
   * {@code q1 q2} is, unless several headings stand there too.
   */
  List<Cell> cells(Span line, int from) {
    List<Cell> words = cells(line, BODY, from);
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      Cell first = words.get(i);
      boolean joins = !cells.isEmpty() && !shared.contains(first.from);
      while (joins && i + 1 < words.size() && words.get(i + 1).from == first.from) {
        i++;
      }
      Span last = words.get(i).span;
      int end = last.start() + last.text().length();
      Span joined = line.part(first.span.start() - line.start(), end - line.start());
      cells.add(new Cell(joined, first.from, first.to));
    }
    return cells;
  }

  private List<Cell> cells(Span line, Pattern pattern, int from) {
    String text = blanked(line.text());
    List<Cell> cells = new ArrayList<>();
    int place = 0;
    int counted = 0;
    for (Matcher cell = pattern.matcher(text).region(from, text.length()); cell.find(); ) {
      String passed = typed.substring(line.start() + counted, line.start() + cell.start());
      long tabs = text.substring(counted, cell.start()).chars().filter(c -> c == '\t').count();
      place = separators.isEmpty() ? column(place, passed) : place + (int) tabs;
      counted = cell.start();
      int width = separators.isEmpty() ? Printable.width(cell.group()) : 1;
      cells.add(
          new Cell(new Span(cell.group(), line.start() + cell.start()), place, place + width));
    }
    return cells;
  }

  /** Returns the column on a screen after some text. */
  private static int column(int from, String passed) {
    int column = from;
    for (int c : passed.codePoints().toArray()) {
      column += c == '\t' ? 8 - column % 8 : Printable.width(Character.toString(c));
    }
    return column;
  }
}
