package dev.clex.classroom.automata.reading;

import dev.clex.automata.CharSet;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.reading.AutomatonText.Span;
import dev.clex.classroom.automata.reading.TableCells.Cell;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the headings of a table mean, and under which of them each cell of a row stands. */
final class TableColumns {
  private static final int MAX_COLUMNS = 1000;

  /** A heading such as {@code 0,1,...,9}. */
  private static final Pattern RUN =
      Pattern.compile("\\w(?:, ?\\w)?(?:, ?)?(?:\\.{2,3}|…)(?:, ?)?(\\w)");

  enum Use {
    SYMBOLS,
    /** All characters that no other column has. */
    OTHER,
    EPSILON,
    /** Yes or no: whether the state accepts. */
    ACCEPTS,
    /** What a printed state was made of. */
    IGNORED
  }

  record Column(Cell heading, Use use, CharSet set) {}

  private final AutomatonText input;
  private final List<Column> columns = new ArrayList<>();

  TableColumns(AutomatonText input, List<Cell> headings, boolean printed) {
    this.input = input;
    Set<String> seen = new HashSet<>();
    for (Cell heading : headings) {
      if (!seen.add(heading.text())) {
        throw input.mistake(heading.span(), Printable.quote(heading.text()) + " heads two columns");
      } else if (seen.size() > MAX_COLUMNS) {
        throw input.mistake(
            heading.span(), "the table is over the limit of " + MAX_COLUMNS + " columns");
      }
      Use use = useOf(heading.text(), printed);
      CharSet set = use == Use.SYMBOLS ? symbols(input, heading.span()) : CharSets.NONE;
      columns.add(new Column(heading, use, set));
    }
    CharSet other = CharSets.complement(CharSets.union(columns.stream().map(Column::set).toList()));
    columns.replaceAll(
        column -> column.use == Use.OTHER ? new Column(column.heading, Use.OTHER, other) : column);
    if (!printed) {
      noteAmbiguousHeadings();
    }
  }

  private Use useOf(String heading, boolean printed) {
    if (input.names.containsKey(heading)) {
      return Use.SYMBOLS;
    } else if (printed ? heading.equals("ε") : AutomatonText.EPSILON.matcher(heading).matches()) {
      return Use.EPSILON;
    } else if (heading.matches("(?i)others?|其[他它]")) {
      return Use.OTHER;
    } else if (heading.matches("(?i)(?:accept(?:s|ing)?|final|(?:是否)?终态|(?:是否)?接受)\\??")) {
      return Use.ACCEPTS;
    }
    return heading.matches("merged from|NFA states") ? Use.IGNORED : Use.SYMBOLS;
  }

  /** Says so where columns share a character, as {@code letter} and {@code e} do. */
  private void noteAmbiguousHeadings() {
    CharSet seen = CharSets.NONE;
    for (Column column : columns) {
      String heading = column.heading.text();
      String named = "the column " + Printable.quote(heading);
      if (!CharSets.common(seen, column.set).equals(CharSets.NONE)) {
        input.note(
            named + " shares characters with an earlier one, and these take the moves of both");
      } else if (heading.matches("[eEξ∧^$#&@空]")
          && column.equals(columns.get(columns.size() - 1))) {
        input.note(named + " was read as a character; the empty string is ε or eps");
      }
      seen = CharSets.union(seen, column.set);
    }
  }

  /**
   * Reads a heading: a name, a character (also as Input a, or Ia), a class, a range such as 0-9, or
   * a list such as +,-.
   */
  static CharSet symbols(AutomatonText input, Span heading) {
    String text = heading.text();
    CharSet named = input.named(text);
    int[] characters = text.codePoints().toArray();
    if (named != null) {
      return named;
    } else if (characters.length == 1 || text.matches("'.'|\".\"")) {
      return CharSets.of(characters[characters.length / 2]);
    } else if (text.matches("(?i:.*input) .|I_?[a-z\\d]")) {
      return CharSets.of(characters[characters.length - 1]);
    } else if (text.equals("any") || text.equals("[]")) {
      return text.equals("any") ? CharSets.ALL : CharSets.NONE;
    } else if (text.startsWith("[") || text.startsWith("\\")) {
      return input.characters(heading);
    } else if (characters.length == 3
        && "-~–".indexOf(characters[1]) >= 0
        && characters[0] < characters[2]) {
      return CharSets.range(characters[0], characters[2]);
    }
    Matcher run = RUN.matcher(text);
    if (run.matches() && text.charAt(0) < run.group(1).charAt(0)) {
      return CharSets.range(text.charAt(0), run.group(1).charAt(0));
    }
    String[] listed = text.split("(?<=.)[,|/] ?(?=.)", -1);
    if (listed.length > 1 && listed.length <= MAX_COLUMNS) {
      return CharSets.union(
          Stream.of(listed).map(one -> symbols(input, new Span(one, heading.start()))).toList());
    }
    throw input.mistake(
        heading,
        "'%s' is no symbol; for a set of characters, add a line: %1$s = [...]"
            .formatted(Printable.brief(text)));
  }

  /** Pairs cells with columns: in their order if none is empty, and else by where they stand. */
  Map<Column, Cell> assign(Cell name, List<Cell> cells, Span line) {
    if (cells.size() > columns.size()) {
      String has = Printable.count(cells.size(), "cell");
      String wanted = Printable.count(columns.size(), "column");
      throw input.mistake(
          cells.get(columns.size()).span(),
          "this row has " + has + ", but the table has " + wanted);
    }
    Map<Column, Cell> assigned = new LinkedHashMap<>();
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      List<Column> above =
          cells.size() == columns.size()
              ? List.of(columns.get(i))
              : columns.stream()
                  .filter(one -> one.heading.from() < cell.to() && cell.from() < one.heading.to())
                  .toList();
      // A first heading that stands over the names has lost its indent, so places tell nothing.
      boolean shifted = cells.size() < columns.size() && columns.get(0).heading.from() < name.to();
      if (shifted || above.size() != 1 || assigned.put(above.get(0), cell) != null) {
        throw input.mistake(
            line.start() + line.text().stripTrailing().length(),
            "a cell is missing, and the others do not stand under their symbols; for no move, write -");
      }
    }
    return assigned;
  }
}
