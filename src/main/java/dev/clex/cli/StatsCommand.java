package dev.clex.cli;

import dev.clex.cli.run.Run;
import dev.clex.cli.run.Worker;
import dev.clex.core.count.Counter;
import dev.clex.core.count.Counts;
import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.tables.StatsReport;
import dev.clex.core.layout.tables.TableForm;
import dev.clex.core.layout.tables.TokenFrequencies;
import java.util.List;

/** {@code clex stats}: only the counts. */
final class StatsCommand extends FileCommand {
  private final StatsReport report;

  /** Whether tokens are counted by the names of a language, since some file may have one. */
  private final boolean byName;

  StatsCommand(ParsedCommandLine call, Run run) {
    super(call, run);
    TableForm form = call.choice(Flag.TABLE_FORMAT, TableForm.class, TableForm.TEXT);
    boolean byKind = call.has(Flag.BY_KIND);
    this.byName =
        byKind && call.project().allLines().stream().anyMatch(line -> line.language != null);
    this.report =
        new StatsReport(
            form, call.has(Flag.BY_FILE), byKind, call.outputTarget(run.out()), run.out());
  }

  @Override
  public void scan(FileScan file, Worker out) {
    TokenFrequencies named = byName ? TokenFrequencies.forScan(file) : null;
    Counter counter = new Counter(file);
    file.feed(named == null ? List.of(counter) : List.of(counter, named));
    Counts counts = counter.counts();
    String name = file.name();
    out.reportFaults(file, call.has(Flag.DIAGNOSTICS));
    out.inOrder(
        new Runnable() {
          @Override
          public void run() {
            report.add(name, counts, named);
          }
        },
        COUNTS_SIZE);
  }

  @Override
  public void end() {
    report.end();
  }
}
