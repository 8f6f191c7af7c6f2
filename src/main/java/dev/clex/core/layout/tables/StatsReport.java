package dev.clex.core.layout.tables;

import dev.clex.core.count.Counts;
import dev.clex.core.layout.OutputTarget;
import dev.clex.core.layout.tables.TokenFrequencies.Frequency;
import dev.clex.core.output.Csv;
import dev.clex.core.output.Escaping;
import dev.clex.core.output.Json;
import dev.clex.core.output.Printable;
import dev.clex.core.output.TextTable;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Category;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes counts, as {@code clex stats} does. A file's row is written at once, and not kept. */
public final class StatsReport {
  private static final List<String> COLUMNS =
      List.of("lines code comment blank characters nonblank tokens errors warnings".split(" ", -1));

  private final TableForm form;
  private final boolean byFile;
  private final boolean byKind;
  private final OutputTarget target;
  private final Utf8Writer out;
  private final Counts total = new Counts();
  private @Nullable TokenFrequencies totalNames;

  public StatsReport(
      TableForm form, boolean byFile, boolean byKind, OutputTarget target, Utf8Writer out) {
    this.form = form;
    this.byFile = byFile;
    this.byKind = byKind;
    this.target = target;
    this.out = out;
  }

  /** Adds the next file. In a language, the report needs the frequencies of its names. */
  public void add(String name, Counts counts, @Nullable TokenFrequencies named) {
    boolean first = total.files() == 0;
    if (named != null) {
      totalNames = totalNames == null ? new TokenFrequencies() : totalNames;
      totalNames.addAll(named);
    }
    if (byFile && form == TableForm.CSV) {
      csv(first, name, counts, named);
    } else if (byFile && form == TableForm.JSON) {
      Json object = members(new Json().with("path", name), counts, named);
      out.add((first ? "{\"by_file\":[\n" : ",\n") + object);
    } else if (byFile) {
      out.add((first ? row(COLUMNS, "file") : "") + row(cells(counts), name));
    }
    total.add(counts);
  }

  /** Writes the sums. */
  public void end() {
    boolean rows = byFile && total.files() > 0;
    if (form == TableForm.CSV) {
      csv(!rows, "total", total, totalNames);
      return;
    } else if (form == TableForm.JSON) {
      String object =
          members(new Json().with("files", total.files()), total, totalNames).toString();
      String joint = rows ? "\n]," : byFile ? "{\"by_file\":[]," : "{";
      out.add(joint + object.substring(1) + "\n");
      return;
    } else if (form == TableForm.TSV) {
      out.add((rows ? "" : row(COLUMNS, "file")) + row(cells(total), "total"));
    } else {
      out.add((rows ? "\n" : "") + total);
    }
    if (byKind) {
      TextTable table = new TextTable("lr").row("kind", "count", "token");
      for (Frequency kind : byFrequency(total, totalNames)) {
        table.row(kind.name(), kind.count(), kind.spelling());
      }
      out.add("\n" + (form == TableForm.TSV ? table.tsv() : table));
    }
  }

  /** A CSV file is one table, so the kinds take the place of the other counts. */
  private void csv(boolean first, String name, Counts of, @Nullable TokenFrequencies named) {
    Csv csv = new Csv(out);
    if (first) {
      csv.header(
          target.terminal(), with(byKind ? List.of("kind", "count", "token") : COLUMNS, "file"));
    }
    if (byKind) {
      for (Frequency kind : byFrequency(of, named)) {
        csv.row(List.of(kind.name(), kind.count(), kind.spelling(), name));
      }
    } else {
      csv.row(StatsReport.<Object>with(cells(of), name));
    }
  }

  private static <T> List<T> with(List<? extends T> cells, T last) {
    List<T> row = new ArrayList<>(cells);
    row.add(last);
    return row;
  }

  private static List<Long> cells(Counts of) {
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
    boolean tsv = form == TableForm.TSV;
    StringJoiner row = new StringJoiner(tsv ? "\t" : "  ", "", "\n");
    for (int i = 0; i < cells.size(); i++) {
      int width = tsv ? 0 : Math.max(7, COLUMNS.get(i).length());
      row.add(Printable.padLeft(cells.get(i).toString(), width));
    }
    return row.add(tsv ? Escaping.tsv(target.terminal()).apply(name) : Printable.of(name))
        .toString();
  }

  private Json members(Json object, Counts of, @Nullable TokenFrequencies named) {
    Json tokens = new Json();
    for (Category category : Category.values()) {
      tokens.with(category.toString(), of.tokens(category));
    }
    object.with("lines", of.lines()).with("code_lines", of.codeLines());
    object.with("comment_lines", of.commentLines()).with("blank_lines", of.blankLines());
    object.with("characters", of.characters());
    object.with("nonblank_characters", of.nonblankCharacters()).with("tokens", tokens);
    object.with("errors", of.errors()).with("warnings", of.warnings());
    if (byKind) {
      Json kinds = new Json();
      byFrequency(of, named).forEach(kind -> kinds.with(kind.name(), kind.count()));
      object.with("by_kind", kinds);
    }
    return object;
  }

  private static List<Frequency> byFrequency(Counts of, @Nullable TokenFrequencies named) {
    return (named != null ? named : TokenFrequencies.of(of)).sorted();
  }
}
