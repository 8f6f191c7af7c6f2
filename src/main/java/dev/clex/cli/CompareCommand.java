package dev.clex.cli;

import dev.clex.Lexer;
import dev.clex.compare.EngineComparison;
import dev.clex.compare.EngineComparison.Difference;
import dev.clex.compare.Tally;
import dev.clex.text.Json;
import dev.clex.text.Printable;
import dev.clex.text.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** {@code clex compare}: every engine on each file. */
final class CompareCommand extends FileCommand {
  private final Function<Lexer, Map<String, Lexer>> engines;
  private final Map<String, Tally> totals = new LinkedHashMap<>();
  private final List<Json> differences = new ArrayList<>();
  private final boolean json;
  private final boolean colour;
  private long files;

  CompareCommand(Call call, Console console) {
    this(call, console, EngineComparison::everyEngine);
  }

  CompareCommand(Call call, Console console, Function<Lexer, Map<String, Lexer>> engines) {
    super(call, console);
    this.engines = engines;
    this.json = call.choice(Flag.REPORT_FORMAT, String.class, "text").equals("json");
    this.colour = Console.colours(console.out, call);
  }

  @Override
  void scan(Lexer file, Output out) {
    Map<String, Lexer> lexers = engines.apply(file);
    Optional<Difference> difference = EngineComparison.firstDifference(lexers);
    Map<String, Tally> tallies = new LinkedHashMap<>();
    lexers.forEach((engine, lexer) -> tallies.put(engine, Tally.of(lexer)));
    if (difference.isPresent() && !json) {
      out.append(difference.get().render(file, colour) + "\n");
    }
    String name = file.name();
    int size = file.text().length();
    out.inOrder(
        () -> {
          files++;
          tallies.forEach(
              (engine, tally) ->
                  totals.computeIfAbsent(engine, key -> new Tally()).add(tally, size));
          difference.ifPresent(found -> note(name, found));
        },
        StatsCommand.SIZE);
  }

  private void note(String name, Difference difference) {
    raise(Main.FAULTY);
    Json object = new Json().with("path", name).with("line", difference.at().line());
    object.with("column", difference.at().column());
    differences.add(object.with("tokens", Json.of(difference.tokens())));
  }

  @Override
  void end() {
    if (json) {
      Json figures = new Json();
      totals.forEach((engine, tally) -> figures.with(engine, Json.of(tally.figures())));
      Json object = new Json().with("ok", differences.isEmpty()).with("files", files);
      console.out.print(object.with("engines", figures).with("differences", differences) + "\n");
      return;
    }
    Map<String, List<Object>> rows = new LinkedHashMap<>();
    rows.put("", new ArrayList<>(List.of("")));
    totals.forEach(
        (engine, tally) -> {
          rows.computeIfAbsent("", key -> new ArrayList<>()).add(engine);
          tally
              .figures()
              .forEach(
                  (name, figure) ->
                      rows.computeIfAbsent(name, key -> new ArrayList<>(List.of(key))).add(figure));
        });
    Table table = new Table("l" + "r".repeat(totals.size()));
    rows.values().forEach(table::row);
    String scope = Printable.count(files, "file") + ".\n";
    String verdict =
        differences.isEmpty()
            ? "All " + totals.size() + " engines agree on "
            : "The engines differ on " + differences.size() + " of ";
    console.out.print(table + "\n" + verdict + scope);
  }
}
