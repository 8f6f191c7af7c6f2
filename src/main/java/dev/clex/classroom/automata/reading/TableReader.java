package dev.clex.classroom.automata.reading;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.CharSet;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.NfaBuilder;
import dev.clex.classroom.automata.reading.AutomatonText.Span;
import dev.clex.classroom.automata.reading.TableCells.Cell;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the table of a DFA or NFA: a line of symbols, and then a row for each state. */
final class TableReader {
  private static final int MAX_SETTINGS = 100;
  private static final String START_MARKS = ">→⇒⟶▶►➔↔±–—-";
  private static final String FINAL_MARKS = "*∗+←↔±<";
  private static final String MARKS = "[=" + FINAL_MARKS + START_MARKS + "]";
  private static final Pattern LEADING_MARKS = Pattern.compile("(?:\\s|" + MARKS + ")*+");
  private static final Pattern MARKED_ROW =
      Pattern.compile("[\\s|]*+(?:-*>|[→*])[\\s|*]*+[\\p{L}\\d_{]\\S*+\\s++\\S.*+");

  /** In the printed table of a scanner, the rule that a state accepts stands before its star. */
  private static final Pattern RULE_NAME =
      Pattern.compile(" *+(\\S++(?: \\S++){0,99}?) (?=>?\\*  )");

  private static final Pattern RULER =
      Pattern.compile("(?=.*(?:---|===|──|:-)|\\|-++\\|-++\\|)[-=+|:\\s─-╿]++");
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)\\s*+(?:(start|initial|初态|初始状态|开始状态)|accept(?:ing)?|final|F|终态集?|接受状态|终止状态)"
              + "(?: states?)?\\s*+[:=](.*+)");

  /** A mark in words, as in {@code A (start)}. Group 1 is there for a start. */
  private static final Pattern MARK_IN_WORDS =
      Pattern.compile("(?i)(?<=\\S ?)\\((?:(start|initial|初态?|开始)|final|accept(?:ing)?|终态?|接受)\\)");

  /** The upper line of a head of two, which only says what the columns are. */
  private static final Pattern CAPTIONS =
      Pattern.compile("(?i)(?:[\\s|,/]|present|current|next|input|symbols?|states?|状态|输入|符号|字符)++");

  private static final Pattern CORNER =
      Pattern.compile("(?i)states?|δ|delta|状态|\\p{L}++[\\\\/]\\p{L}{2,}+|Q[\\\\/]Σ");
  private static final Pattern NO_MOVE =
      Pattern.compile("[-–—−_/∅⌀ØøΦφϕ×⊥]++|\\{}|-1|[空无]|(?i:none|null|err(?:or)?)");
  private static final Pattern FUNCTION = Pattern.compile("\\p{L} ?\\(\\w{1,20}, ?.\\) ?=");
  private static final Pattern MEMBER = Pattern.compile("[^\\s,，、{}]++");
  private static final Pattern MEALY_CELL = Pattern.compile("S\\d++ / (.*), back (\\S++)");

  private record Row(Span line, Cell name, String state, List<Cell> cells) {}

  private final AutomatonText input;
  private final NfaBuilder nfa;

  /** Whether the table is one that was printed here, under its title. */
  private final boolean printed;

  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Set<String> states = new HashSet<>();

  /** The states that are named as sets, such as <code>{q0,q1}</code>, by their members. */
  private final Map<Set<String>, String> subsets = new HashMap<>();

  TableReader(AutomatonText input, NfaBuilder nfa, boolean printed) {
    this.input = input;
    this.nfa = nfa;
    this.printed = printed;
  }

  /** Tells whether a line is a row with the mark of a start or of an accepting state. */
  static boolean marksAState(String line) {
    return MARKED_ROW.matcher(line).matches() || SETTING.matcher(line).matches();
  }

  void read(List<Span> all) {
    List<Span> lines = new ArrayList<>(all);
    lines.removeIf(line -> RULER.matcher(line.text()).matches());
    List<Span> settings = printed ? List.of() : removeAllButTheTable(lines);
    if (lines.size() < 2) {
      throw input.mistake(
          lines.isEmpty() ? -1 : lines.get(0).start(),
          "this is no grammar, table or JFLAP file; a grammar has lines such as S -> aA | b, and a"
              + " table has a line of symbols and then a row for each state");
    }
    TableCells splitter = new TableCells(input, lines.get(0), lines.get(1).text(), printed);
    lines.stream().skip(1).forEach(line -> readRow(line, splitter));
    if (settings.size() > MAX_SETTINGS) {
      throw input.mistake(settings.get(MAX_SETTINGS), "list the accepting states on one line");
    }
    settings.forEach(this::readSetting);
    if (!nfa.hasAccepting() && !printed) {
      readUnheadedFlags(splitter.headings());
    }
    List<Cell> headings = withoutCorner(splitter.headings());
    if (headings.isEmpty() && !printed) {
      throw input.mistake(
          lines.get(0), "a table begins with a line of symbols, one for each column");
    } else if (headings.size() == 1 && headings.get(0).text().equals("edges")) {
      rows.values().forEach(this::readListedEdges);
    } else {
      TableColumns columns = new TableColumns(input, headings, printed);
      for (Row row : rows.values()) {
        columns
            .assign(row.name, row.cells, row.line)
            .forEach((column, cell) -> readCell(row, column, cell));
      }
    }
    if (!nfa.hasStart()) {
      String first = rows.keySet().iterator().next();
      nfa.start(first);
      input.note(
          "no state is marked with > as the start, so " + Printable.quote(first) + " is taken");
    }
    if (!printed) {
      checkAcceptingMarks(lines.get(1));
    }
  }

  /**
   * Drops Markdown and a line of captions, and takes out and returns the {@link #SETTING} lines.
   */
  private List<Span> removeAllButTheTable(List<Span> lines) {
    List<Span> settings =
        lines.stream().filter(line -> SETTING.matcher(line.text()).matches()).toList();
    lines.removeAll(Set.copyOf(settings));
    lines.replaceAll(PastedText::withoutMarkdown);
    if (lines.size() > 2 && CAPTIONS.matcher(lines.get(0).text()).matches()) {
      lines.remove(0);
    }
    for (Span line : lines) {
      if (FUNCTION.matcher(line.text()).find()) {
        throw input.mistake(
            line, "write the moves as a table: a line of symbols, and a row for each state");
      }
    }
    return settings.stream().map(PastedText::withoutMarkdown).toList();
  }

  private void checkAcceptingMarks(Span firstRow) {
    if (rows.size() > 1
        && rows.values().stream().allMatch(row -> row.name.text().startsWith("("))) {
      input.note("a name in parentheses accepts, so every state does");
    } else if (firstRow.text().matches("[\\s|]*+\\+ ?\\w.*")) {
      input.note("+ was read as the mark of an accepting state; the start is marked with > or -");
    }
    if (!nfa.hasAccepting()) {
      throw input.mistake(firstRow, "no state accepts; put * before the name of each that does");
    }
  }

  /** Reads a row's marks, which stand before the name or right after it. (q2) accepts too. */
  private void readRow(Span whole, TableCells splitter) {
    List<MatchResult> inWords =
        printed ? List.of() : MARK_IN_WORDS.matcher(whole.text()).results().toList();
    String worded =
        inWords.stream().map(mark -> mark.group(1) == null ? "*" : ">").collect(joining());
    String unmarked =
        MARK_IN_WORDS.matcher(whole.text()).replaceAll(mark -> " ".repeat(mark.group().length()));
    Span line = printed ? whole : new Span(unmarked, whole.start());
    Matcher rule = RULE_NAME.matcher(line.text());
    boolean named = printed && rule.lookingAt();
    Matcher leading = LEADING_MARKS.matcher(splitter.blanked(line.text()));
    leading.region(named ? rule.end() : 0, line.text().length()).lookingAt();
    List<Cell> cells = splitter.cells(line, leading.end());
    if (cells.isEmpty()) {
      throw input.mistake(line, "this row names no state");
    }
    Cell name = cells.remove(0);
    String written = name.text().replace(" ", "");
    String state = printed ? written : withoutMarks(written);
    String marks = leading.group() + worded + written.replace(state, "").replace('(', '*');
    if (rows.putIfAbsent(state, new Row(line, name, state, cells)) != null) {
      throw input.mistake(
          name.span(), "the state " + Printable.quote(state) + " has a row already");
    }
    states.add(state);
    if (state.matches("\\{.*}|\\[.*]")) {
      subsets.put(subset(state), state);
    }
    nfa.state(state);
    if (marks.replace("<-", "").chars().anyMatch(c -> START_MARKS.indexOf(c) >= 0)) {
      nfa.start(state);
    }
    if (marks.chars().anyMatch(c -> FINAL_MARKS.indexOf(c) >= 0)) {
      nfa.accept(state, named ? rule.group(1) : NfaBuilder.MATCH);
    }
  }

  private static String withoutMarks(String name) {
    String bare = name.replaceAll("^[*∗(]++|(?<![*∗)+-])[*∗)+-]++$", "");
    return bare.isEmpty() ? name : bare;
  }

  /** Reads a line such as {@code accept: q1, q2}. A state that accepts needs no row. */
  private void readSetting(Span line) {
    Matcher parts = SETTING.matcher(line.text());
    if (parts.matches()) {
      Span value = line.group(parts, 2);
      if (parts.group(1) != null) {
        statesIn(value).forEach(nfa::start);
        return;
      }
      Set<String> named = new HashSet<>(members(value.text()));
      rows.values().stream()
          .flatMap(row -> row.cells.stream().flatMap(cell -> members(cell.text()).stream()))
          .filter(target -> named.contains(target) && !NO_MOVE.matcher(target).matches())
          .forEach(states::add);
      statesIn(value).forEach(state -> nfa.accept(state, NfaBuilder.MATCH));
    }
  }

  private static List<String> members(String set) {
    return MEMBER.matcher(set).results().map(MatchResult::group).toList();
  }

  private static Set<String> subset(String name) {
    return Set.copyOf(members(name.replaceAll("[\\[\\]]", "")));
  }

  /** Takes a last column of 0 and 1 that has no heading, as Chinese textbooks mark final states. */
  private void readUnheadedFlags(List<Cell> headings) {
    int end = headings.stream().mapToInt(Cell::to).max().orElse(0);
    int symbols =
        (int) headings.stream().filter(one -> !CORNER.matcher(one.text()).matches()).count();
    int widest = rows.values().stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    for (Row row : rows.values()) {
      Cell last = row.cells.isEmpty() ? row.name : row.cells.get(row.cells.size() - 1);
      if (widest <= symbols
          || row.cells.isEmpty()
          || last.from() < end
          || !last.text().matches("[01]")) {
        return;
      }
    }
    input.note("the last column has no heading, and its 1 was read as \"accepts\"");
    for (Row row : rows.values()) {
      if (row.cells.remove(row.cells.size() - 1).text().equals("1")) {
        nfa.accept(row.state, NfaBuilder.MATCH);
      }
    }
  }

  /** Drops the headings that stand over the marks and the names. */
  private List<Cell> withoutCorner(List<Cell> headings) {
    int widest = rows.values().stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    int namesEnd = rows.values().stream().mapToInt(row -> row.name.to()).min().orElse(0);
    int first = 0;
    while (first < headings.size()
        && (CORNER.matcher(headings.get(first).text()).matches()
            || (!printed
                && headings.size() - first > widest
                && !beginsAlphabet(headings.subList(first, headings.size()))
                && headings.get(first).from() < namesEnd))) {
      first++;
    }
    return headings.subList(first, headings.size());
  }

  /** Tells {@code a b} and {@code 0 1} from {@code q a}, wherever the first of them stands. */
  private static boolean beginsAlphabet(List<Cell> headings) {
    return headings.size() > 1
        && (headings.get(0).text() + headings.get(1).text()).matches("ab|01|xy");
  }

  /** Reads a row of the printed NFA, such as {@code a -> 1 ε -> 2}. */
  private void readListedEdges(Row row) {
    Span line = row.line;
    int from = row.name.span().start() - line.start() + row.name.text().length();
    Matcher edge =
        Pattern.compile("\\G *+(\\S.{0,9999}?) -> (\\S++)")
            .matcher(line.text())
            .region(from, line.text().length());
    while (edge.find()) {
      CharSet label =
          edge.group(1).equals("ε") ? null : TableColumns.symbols(input, line.group(edge, 1));
      statesIn(line.group(edge, 2)).forEach(target -> nfa.edge(row.state, label, target));
      from = edge.end();
    }
    if (!line.text().substring(from).isBlank()) {
      throw input.mistake(line.start() + from, "write an edge as: a -> 1");
    }
  }

  private void readCell(Row row, TableColumns.Column column, Cell cell) {
    Matcher output = MEALY_CELL.matcher(cell.text());
    if (column.use() == TableColumns.Use.ACCEPTS) {
      if (cell.text().matches("(?i)[1yt是*+✓✔√]|yes|true")) {
        nfa.accept(row.state, NfaBuilder.MATCH);
      } else if (!cell.text().matches("(?i)[0n否✗✘×–—-]|no|false")) {
        throw input.mistake(cell.span(), "write yes or no in this column");
      }
    } else if (output.matches()) {
      if (!output.group(1).equals("error") && output.group(2).equals("1")) {
        nfa.accept(row.state, output.group(1));
      }
      if (row.state.equals("S0") && column.heading().text().equals("other")) {
        input.note(
            "a Mealy table does not tell whether the empty text matches; it was read as not");
      }
    } else if (column.use() != TableColumns.Use.IGNORED) {
      CharSet label = column.use() == TableColumns.Use.EPSILON ? null : column.set();
      if (!CharSets.NONE.equals(label)) {
        statesIn(cell.span()).forEach(target -> nfa.edge(row.state, label, target));
      }
    }
  }

  /**
   * Returns the states in a cell. A row may be named as a set, so the whole cell is tried first.
   */
  private List<String> statesIn(Span cell) {
    String whole = cell.text().replaceAll("\\s", "");
    String named = states.contains(whole) ? whole : subsets.get(subset(cell.text()));
    if (named != null || NO_MOVE.matcher(whole).matches()) {
      return named != null ? List.of(named) : List.of();
    }
    List<String> found = new ArrayList<>();
    for (Matcher member = MEMBER.matcher(cell.text()); member.find(); ) {
      String state = withoutMarks(member.group().replaceAll("[\\[\\]]", ""));
      if (!states.contains(state)) {
        String hint = state.length() > 3 ? SpellingSuggester.hint(state, rows.keySet()) : "";
        String help = hint.isEmpty() ? "; for no move, write -" : Printable.of(hint);
        throw input.mistake(
            cell.start() + member.start(),
            "the state " + Printable.quote(state) + " has no row" + help);
      }
      found.add(state);
    }
    return found;
  }
}
