package dev.clex.cli;

import dev.clex.Engine;
import dev.clex.Options;
import dev.clex.cli.compare.EngineComparison;
import dev.clex.cli.compare.EngineComparison.Difference;
import dev.clex.cli.compare.EngineTotals;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.Worker;
import dev.clex.core.driver.FileScan;
import dev.clex.core.driver.Inside;
import dev.clex.core.output.Json;
import dev.clex.core.output.Printable;
import dev.clex.core.output.TextTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** {@code clex compare}: every engine on each file. */
final class CompareCommand extends FileCommand {
  private final BiFunction<Options, Engine, Options> withEngine;
  private final Map<String, EngineTotals> totals = new LinkedHashMap<>();
  private final List<Json> differences = new ArrayList<>();
  private final boolean json;
  private final boolean colour;
  private long files;

  CompareCommand(ParsedCommandLine call, Run run) {
    this(call, run, Options::withEngine);
  }

  CompareCommand(ParsedCommandLine call, Run run, BiFunction<Options, Engine, Options> withEngine) {
    super(call, run);
    String format = call.choice(Flag.REPORT_FORMAT, String.class, "text");
    if (call.has(Flag.LAYOUT)) {
      throw call.usageError("--layout describes a listing, so it needs --listing");
    } else if (format.equals("csv")) {
      throw call.usageError("--format csv is a table of listings, so it needs --listing");
    }
    this.withEngine = withEngine;
    this.json = format.equals("json");
    this.colour = call.outputTarget(run.out()).colour();
  }

  @Override
  public void scan(FileScan file, Worker out) {
    Map<String, FileScan> scans = new LinkedHashMap<>();
    for (Engine engine : Engine.values()) {
      scans.put(engine.toString(), file.with(Inside.of(withEngine.apply(out.options(), engine))));
    }
    EngineComparison comparison = new EngineComparison(scans);
    Optional<Difference> difference = comparison.difference();
    Map<String, EngineTotals> tallies = comparison.tallies();
    if (difference.isPresent() && !json) {
      out.add(difference.get().render(file, colour) + "\n");
    }
    String name = file.name();
    out.inOrder(
        () -> {
          files++;
          tallies.forEach(
              (engine, tally) ->
                  totals.computeIfAbsent(engine, key -> new EngineTotals()).add(tally));
          difference.ifPresent(found -> addDifference(name, found));
        },
        COUNTS_SIZE);
  }

  private void addDifference(String name, Difference difference) {
    run.foundFault();
    Json object = new Json().with("path", name).with("line", difference.at().line());
    object.with("column", difference.at().column());
    differences.add(object.with("tokens", Json.of(difference.tokens())));
  }

  @Override
  public void end() {
    if (json) {
      Json figures = new Json();
      totals.forEach((engine, tally) -> figures.with(engine, Json.of(tally.figures())));
      Json object = new Json().with("ok", run.isClean()).with("files", files);
      run.out().add(object.with("engines", figures).with("differences", differences) + "\n");
      return;
    }
    Map<String, List<Object>> rows = new LinkedHashMap<>();
    for (Map.Entry<String, EngineTotals> engine : totals.entrySet()) {
      row(rows, "").add(engine.getKey());
      engine.getValue().figures().forEach((name, figure) -> row(rows, name).add(figure));
    }
    TextTable table = new TextTable("l" + "r".repeat(totals.size()));
    rows.values().forEach(table::row);
    String scope = Printable.count(files, "file") + ".\n";
    String verdict =
        differences.isEmpty()
            ? "All " + Engine.values().length + " engines agree on "
            : "The engines differ on " + differences.size() + " of ";
    run.out().add(table + "\n" + verdict + scope);
  }

  private static List<Object> row(Map<String, List<Object>> rows, String name) {
    return rows.computeIfAbsent(name, key -> new ArrayList<>(List.of(key)));
  }
}
