package dev.clex.core.layout.tables;

import static dev.clex.core.layout.Listing.utf8;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.count.NameTable;
import dev.clex.core.layout.Listing;
import dev.clex.core.layout.OutputTarget;
import dev.clex.core.output.Csv;
import dev.clex.core.output.Escaping;
import dev.clex.core.output.Printable;
import dev.clex.core.output.Utf8Writer;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** Writes a table of names, as {@code clex symbols} does. */
public final class SymbolReport {
  /** Longer names and places do not widen their columns. */
  private static final int WIDEST = 48;

  private static final int USES_WIDTH = 7;

  private final NameTable table;
  private final boolean everyUse;
  private final Utf8Writer out;

  /** By file: what stands before the line in a place, and its width on a terminal. */
  private final byte[][] paths;

  private final int[] pathWidths;

  /** Makes the report of a table; with {@code everyUse} it has all places of each name. */
  public SymbolReport(NameTable table, boolean everyUse, Utf8Writer out) {
    this.table = table;
    this.everyUse = everyUse;
    this.out = out;
    this.paths = new byte[table.files().size()][];
    this.pathWidths = new int[paths.length];
  }

  /** Writes the table. With {@code several}, a place for a person begins with its file. */
  public void write(TableForm form, boolean several, OutputTarget target) {
    Escaping tsv = Escaping.tsv(target.terminal());
    for (int i = 0; i < paths.length; i++) {
      String name = table.files().get(i);
      String path =
          switch (form) {
            case JSON -> "\"path\":\"" + Escaping.JSON.apply(name) + "\",\"line\":";
            case TSV -> several ? tsv.apply(name) + ":" : "";
            case TEXT, CSV -> several ? Printable.of(name) + ":" : "";
          };
      paths[i] = utf8(path);
      pathWidths[i] = Printable.width(path);
    }
    switch (form) {
      case JSON -> json();
      case TSV -> tsv(tsv);
      case CSV -> csv(target);
      case TEXT -> text();
    }
  }

  private void text() {
    int names = "name".length();
    int places = "first".length();
    for (int name = 0; name < table.size() && Math.min(names, places) < WIDEST; name++) {
      names = names == WIDEST ? names : Math.max(names, Math.min(WIDEST, width(shown(name))));
      places = Math.max(places, Math.min(WIDEST, width(table.firstUse(name))));
    }
    out.add(Printable.padRight("name", names + 2) + Printable.padRight("first", places));
    out.add(Printable.padLeft("uses", USES_WIDTH) + (everyUse ? "  positions\n" : "\n"));
    for (int name = 0; name < table.size(); name++) {
      textRow(name, names, places);
    }
  }

  private void textRow(int name, int names, int places) {
    byte[] shown = shown(name);
    int first = table.firstUse(name);
    out.add(shown).blanks(Math.max(0, names - width(shown)) + 2);
    place(first).blanks(places - width(first));
    out.blanks(USES_WIDTH - Utf8Writer.digits(table.count(name))).number(table.count(name));
    if (everyUse) {
      out.blanks(2);
      places(first);
    }
    out.add('\n');
  }

  private byte[] shown(int name) {
    byte[] spelling = table.spelling(name);
    return Bytes.isAscii(spelling, 0, spelling.length)
        ? spelling
        : utf8(Printable.of(Utf8.string(spelling, 0, spelling.length)));
  }

  private static int width(byte[] shown) {
    return Bytes.isAscii(shown, 0, shown.length)
        ? shown.length
        : Printable.width(Utf8.string(shown, 0, shown.length));
  }

  private int width(int use) {
    int digits = Utf8Writer.digits(table.line(use)) + Utf8Writer.digits(table.column(use));
    return pathWidths[table.file(use)] + digits + 1;
  }

  private Utf8Writer place(int use) {
    return out.add(paths[table.file(use)])
        .number(table.line(use))
        .add(':')
        .number(table.column(use));
  }

  private void places(int first) {
    place(first);
    for (int use = first; (use = table.nextUse(use)) != NameTable.NO_USE; ) {
      out.add(' ');
      place(use);
    }
  }

  private void tsv(Escaping escaping) {
    byte[][] files = table.files().stream().map(escaping::bytes).toArray(byte[][]::new);
    for (int name = 0; name < table.size(); name++) {
      int first = table.firstUse(name);
      name(name, escaping).add('\t').add(files[table.file(first)]).add('\t');
      out.number(table.line(first)).add('\t').number(table.column(first)).add('\t');
      out.number(table.count(name));
      if (everyUse) {
        out.add('\t');
        places(first);
      }
      out.add('\n');
    }
  }

  private void csv(OutputTarget target) {
    List<String> columns = List.of("name", "path", "line", "column", "uses", "positions");
    Csv csv = new Csv(out).header(target.terminal(), everyUse ? columns : columns.subList(0, 5));
    byte[][] files = table.files().stream().map(Listing::utf8).toArray(byte[][]::new);
    for (int name = 0; name < table.size(); name++) {
      int first = table.firstUse(name);
      csv.text(table.spelling(name)).text(files[table.file(first)]);
      csv.number(table.line(first)).number(table.column(first)).number(table.count(name));
      if (everyUse) {
        csv.text(placesInOneCell(first));
      }
      csv.endRow();
    }
  }

  private byte[] placesInOneCell(int first) {
    ByteArrayOutputStream cell = new ByteArrayOutputStream();
    for (int use = first; use != NameTable.NO_USE; use = table.nextUse(use)) {
      if (use != first) {
        cell.write(' ');
      }
      cell.writeBytes(paths[table.file(use)]);
      cell.writeBytes(utf8(table.line(use) + ":" + table.column(use)));
    }
    return cell.toByteArray();
  }

  private Utf8Writer name(int name, Escaping escaping) {
    byte[] spelling = table.spelling(name);
    escaping.write(spelling, 0, spelling.length, out);
    return out;
  }

  private void json() {
    out.add('[');
    for (int name = 0; name < table.size(); name++) {
      int first = table.firstUse(name);
      out.add(name == 0 ? "\n{\"name\":\"" : ",\n{\"name\":\"");
      name(name, Escaping.JSON).add("\",");
      jsonPlace(first).add(",\"uses\":").number(table.count(name));
      for (int use = first; everyUse && use != NameTable.NO_USE; use = table.nextUse(use)) {
        out.add(use == first ? ",\"positions\":[{" : "},{");
        jsonPlace(use);
      }
      out.add(everyUse ? "}]}" : "}");
    }
    out.add("\n]\n");
  }

  private Utf8Writer jsonPlace(int use) {
    out.add(paths[table.file(use)]).number(table.line(use));
    return out.add(",\"column\":").number(table.column(use));
  }
}
