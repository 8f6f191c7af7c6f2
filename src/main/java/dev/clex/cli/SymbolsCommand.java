package dev.clex.cli;

import dev.clex.Lexer;
import dev.clex.symbol.Symbol;
import dev.clex.symbol.SymbolTable;
import dev.clex.text.Json;
import dev.clex.text.Printable;
import dev.clex.text.Tsv;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** {@code clex symbols}: each identifier of all the files once, in order of first use. */
final class SymbolsCommand extends FileCommand {
  /** Longer names and places do not widen their columns. */
  private static final int WIDEST = 48;

  /** About the bytes that an entry of a file's table holds. */
  private static final int ENTRY_SIZE = 200;

  private record Place(String file, int line, int column) {}

  private static final class Row {
    final List<Place> places = new ArrayList<>(1);
    long uses;
  }

  private final String format;
  private final boolean allUses;
  private final boolean several;
  private final Map<String, Row> rows = new LinkedHashMap<>();

  SymbolsCommand(Call call, Console console) {
    super(call, console);
    this.format = call.choice(Flag.TABLE_FORMAT, String.class, "text");
    this.allUses = call.has(Flag.ALL_USES);
    this.several = hasSeveralFiles();
  }

  @Override
  void scan(Lexer file, Output out) {
    List<Symbol> symbols = SymbolTable.of(file).symbols();
    String name = file.name();
    out.faults(file);
    out.inOrder(
        () -> symbols.forEach(symbol -> add(name, symbol)), (long) ENTRY_SIZE * symbols.size());
  }

  private void add(String file, Symbol symbol) {
    Row row = rows.computeIfAbsent(symbol.name(), name -> new Row());
    if (allUses || row.uses == 0) {
      for (Position at : allUses ? symbol.positions() : List.of(symbol.first())) {
        row.places.add(new Place(file, at.line(), at.column()));
      }
    }
    row.uses += symbol.uses();
  }

  @Override
  void end() {
    switch (format) {
      case "json" -> json();
      case "tsv" -> tsv();
      default -> text();
    }
  }

  private void text() {
    int names = "name".length();
    int places = "first".length();
    for (Map.Entry<String, Row> row : rows.entrySet()) {
      names = Math.max(names, Math.min(WIDEST, Printable.width(row.getKey())));
      places = Math.max(places, Math.min(WIDEST, Printable.width(first(row.getValue()))));
    }
    print("name", names, "first", places, "uses", allUses ? "positions" : "");
    for (Map.Entry<String, Row> entry : rows.entrySet()) {
      Row row = entry.getValue();
      print(
          entry.getKey(),
          names,
          first(row),
          places,
          Long.toString(row.uses),
          allUses ? all(row) : "");
    }
  }

  private void print(String name, int names, String first, int places, String uses, String all) {
    String line =
        Printable.padRight(Printable.of(name), names)
            + "  "
            + Printable.padRight(Printable.of(first), places);
    console.out.print(
        (line + Printable.padLeft(uses, 7) + "  " + Printable.of(all)).stripTrailing() + "\n");
  }

  private void tsv() {
    rows.forEach(
        (name, row) -> {
          Place first = row.places.get(0);
          StringJoiner line = new StringJoiner("\t", "", "\n").add(name).add(Tsv.field(first.file));
          line.add(first.line + "\t" + first.column + "\t" + row.uses);
          console.out.print((allUses ? line.add(Tsv.field(all(row))) : line).toString());
        });
  }

  private void json() {
    String separator = "\n";
    console.out.print("[");
    for (Map.Entry<String, Row> entry : rows.entrySet()) {
      Row row = entry.getValue();
      Json object = place(new Json().with("name", entry.getKey()), row.places.get(0));
      object.with("uses", row.uses);
      if (allUses) {
        object.with("positions", row.places.stream().map(at -> place(new Json(), at)).toList());
      }
      console.out.print(separator + object);
      separator = ",\n";
    }
    console.out.print("\n]\n");
  }

  private static Json place(Json object, Place at) {
    return object.with("path", at.file).with("line", at.line).with("column", at.column);
  }

  private String first(Row row) {
    return show(row.places.get(0));
  }

  private String all(Row row) {
    return String.join(" ", row.places.stream().map(this::show).toList());
  }

  private String show(Place at) {
    return (several ? at.file + ":" : "") + at.line + ":" + at.column;
  }
}
