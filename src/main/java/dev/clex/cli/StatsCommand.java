package dev.clex.cli;

import dev.clex.Lexer;
import dev.clex.report.Statistics;
import dev.clex.text.Json;
import dev.clex.text.Printable;
import dev.clex.text.Table;
import dev.clex.text.Tsv;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** {@code clex stats}: only the counts. A file's row is printed as soon as its turn comes. */
final class StatsCommand extends FileCommand {
  /** About the bytes that one file's statistics hold. */
  static final int SIZE = 2048;

  private static final List<String> COLUMNS =
      List.of(
          "lines",
          "code",
          "comment",
          "blank",
          "characters",
          "nonblank",
          "tokens",
          "errors",
          "warnings");

  private final String format;
  private final boolean byFile;
  private Statistics total = Statistics.NONE;

  StatsCommand(Call call, Console console) {
    super(call, console);
    this.format = call.choice(Flag.TABLE_FORMAT, String.class, "text");
    this.byFile = call.has(Flag.BY_FILE);
  }

  @Override
  void scan(Lexer file, Output out) {
    Statistics counts = Statistics.of(file);
    String name = file.name();
    raise(counts.errors() > 0 ? Main.FAULTY : Main.CLEAN);
    if (call.has(Flag.DIAGNOSTICS)) {
      out.faults(file);
    }
    out.inOrder(() -> add(name, counts), SIZE);
  }

  private void add(String name, Statistics counts) {
    boolean first = total.files() == 0;
    if (byFile && format.equals("json")) {
      Json row = members(new Json().with("path", name), counts);
      print(console.out.encode((first ? "{\"by_file\":[\n" : ",\n") + row));
    } else if (byFile) {
      print(console.out.encode((first ? row(COLUMNS, "file") : "") + row(cells(counts), name)));
    }
    total = total.plus(counts);
  }

  @Override
  void end() {
    if (format.equals("json")) {
      String object = members(new Json().with("files", total.files()), total).toString();
      console.out.print(
          (byFile && total.files() > 0 ? "\n]," + object.substring(1) : object) + "\n");
      return;
    } else if (format.equals("tsv")) {
      console.out.print((byFile ? "" : row(COLUMNS, "file")) + row(cells(total), "total"));
    } else {
      console.out.print((byFile ? "\n" : "") + total);
    }
    if (call.has(Flag.BY_KIND)) {
      Table table = new Table("lr").row("kind", "count", "token");
      StringBuilder tsv = new StringBuilder("kind\tcount\ttoken\n");
      for (Kind kind : byFrequency(total)) {
        String spelling = kind.spellings().isEmpty() ? "" : kind.spellings().get(0);
        table.row(kind, total.tokens(kind), spelling);
        tsv.append(kind + "\t" + total.tokens(kind) + "\t" + spelling + "\n");
      }
      console.out.print("\n" + (format.equals("tsv") ? tsv : table));
    }
  }

  private static List<Long> cells(Statistics of) {
    return List.of(
        of.lines(),
        of.codeLines(),
        of.commentLines(),
        of.blankLines(),
        of.characters(),
        of.nonblankCharacters(),
        of.tokens(),
        of.errors(),
        of.warnings());
  }

  private String row(List<?> cells, String name) {
    boolean tsv = format.equals("tsv");
    StringJoiner row = new StringJoiner(tsv ? "\t" : "  ", "", "\n");
    for (int i = 0; i < cells.size(); i++) {
      int width = tsv ? 0 : Math.max(7, COLUMNS.get(i).length());
      row.add(Printable.padLeft(cells.get(i).toString(), width));
    }
    return row.add(tsv ? Tsv.field(name) : Printable.of(name)).toString();
  }

  private Json members(Json object, Statistics of) {
    Json tokens = new Json();
    for (Category category : Category.values()) {
      tokens.with(category.toString(), of.tokens(category));
    }
    object.with("lines", of.lines()).with("code_lines", of.codeLines());
    object.with("comment_lines", of.commentLines()).with("blank_lines", of.blankLines());
    object.with("characters", of.characters());
    object.with("nonblank_characters", of.nonblankCharacters()).with("tokens", tokens);
    object.with("errors", of.errors()).with("warnings", of.warnings());
    if (call.has(Flag.BY_KIND)) {
      Json kinds = new Json();
      byFrequency(of).forEach(kind -> kinds.with(kind.name(), of.tokens(kind)));
      object.with("by_kind", kinds);
    }
    return object;
  }

  private static List<Kind> byFrequency(Statistics of) {
    List<Kind> kinds = new ArrayList<>(Arrays.asList(Kind.values()));
    kinds.removeIf(kind -> of.tokens(kind) == 0);
    kinds.sort(Comparator.comparingLong((Kind kind) -> -of.tokens(kind)));
    return kinds;
  }
}
