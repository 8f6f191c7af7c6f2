package dev.clex.compare;

import dev.clex.Cursor;
import dev.clex.Engine;
import dev.clex.Lexer;
import dev.clex.text.Excerpt;
import dev.clex.text.Printable;
import dev.clex.text.Style;
import dev.clex.text.Table;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs several engines over one file, side by side. */
public final class EngineComparison {
  /**
   * The first place at which the engines differ.
   *
   * @param tokens what each engine gives there, by its name
   */
  public record Difference(Position at, Map<String, String> tokens) {
    /** Shows it with the source line. */
    public String render(Lexer file, boolean colour) {
      Table table = new Table("");
      tokens.forEach((engine, token) -> table.row("", engine + ":", token));
      Excerpt excerpt = new Excerpt(file.text(), at.offset(), at.offset());
      return Printable.of(file.name())
          + ":"
          + at
          + ": the engines differ\n"
          + excerpt.render(Integer.toString(at.line()), Style.RED, colour)
          + table;
    }
  }

  private EngineComparison() {}

  /** Returns a lexer of the file for each engine, by the engine's name. */
  public static Map<String, Lexer> everyEngine(Lexer file) {
    Map<String, Lexer> engines = new LinkedHashMap<>();
    for (Engine engine : Engine.values()) {
      engines.put(engine.toString(), file.with(file.options().withEngine(engine)));
    }
    return engines;
  }

  /** Compares all tokens, comments and directives too. Faults follow from those alone. */
  public static Optional<Difference> firstDifference(Map<String, Lexer> engines) {
    List<Cursor> cursors = new ArrayList<>();
    for (Lexer lexer : engines.values()) {
      cursors.add(lexer.with(lexer.options().withComments(true).withDirectives(true)).cursor());
    }
    boolean[] more = new boolean[cursors.size()];
    do {
      boolean same = true;
      for (int i = 0; i < more.length; i++) {
        more[i] = cursors.get(i).next();
        same &= more[i] == more[0] && (!more[0] || i == 0 || agree(cursors.get(0), cursors.get(i)));
      }
      if (!same) {
        return Optional.of(describe(List.copyOf(engines.keySet()), cursors, more));
      }
    } while (more[0]);
    return Optional.empty();
  }

  private static boolean agree(Cursor a, Cursor b) {
    return a.kind() == b.kind()
        && a.startOffset() == b.startOffset()
        && a.endOffset() == b.endOffset();
  }

  private static Difference describe(List<String> names, List<Cursor> cursors, boolean[] more) {
    Map<String, String> tokens = new LinkedHashMap<>();
    Position first = new Position(Integer.MAX_VALUE, 0, 0);
    for (int i = 0; i < more.length; i++) {
      String token = "the end of the file";
      if (more[i]) {
        Cursor cursor = cursors.get(i);
        Position start = cursor.token().start();
        first = start.offset() < first.offset() ? start : first;
        token = cursor.kind() + " " + Printable.quote(cursor.text()) + " at " + start;
      }
      tokens.put(names.get(i), token);
    }
    return new Difference(first, tokens);
  }
}
