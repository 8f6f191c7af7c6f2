package dev.clex.cli;

import dev.clex.count.Counter;
import dev.clex.count.Counts;
import dev.clex.layout.Frequencies;
import dev.clex.layout.StatsReport;
import dev.clex.layout.TableForm;
import dev.clex.pass.Scan;
import dev.clex.run.Run;
import dev.clex.run.Worker;
import java.util.List;

/** {@code clex stats}: only the counts. */
final class StatsCommand extends FileCommand {
  private final StatsReport report;

  StatsCommand(Call call, Run run) {
    super(call, run);
    TableForm form = call.choice(Flag.TABLE_FORMAT, TableForm.class, TableForm.TEXT);
    this.report =
        new StatsReport(
            form,
            call.has(Flag.BY_FILE),
            call.has(Flag.BY_KIND),
            call.medium(run.out()),
            run.out());
  }

  @Override
  public void scan(Scan file, Worker out) {
    Frequencies named =
        call.language != null && call.has(Flag.BY_KIND) ? Frequencies.toBeFed(file) : null;
    Counter counter = new Counter(file);
    file.feed(named == null ? List.of(counter) : List.of(counter, named));
    Counts counts = counter.counts();
    String name = file.name();
    out.faults(file, call.has(Flag.DIAGNOSTICS));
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
