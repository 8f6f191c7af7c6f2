package dev.clex.cli;

import dev.clex.cli.run.Run;
import dev.clex.cli.run.Worker;
import dev.clex.core.count.NameCollector;
import dev.clex.core.count.NameTable;
import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.tables.SymbolReport;
import dev.clex.core.layout.tables.TableForm;
import java.util.List;

/** {@code clex symbols}: each identifier of all the files once, in order of first use. */
final class SymbolsCommand extends FileCommand {
  private final TableForm form;
  private final boolean everyUse;
  private final NameTable names;

  SymbolsCommand(ParsedCommandLine call, Run run) {
    super(call, run);
    this.form = call.choice(Flag.TABLE_FORMAT, TableForm.class, TableForm.TEXT);
    this.everyUse = call.has(Flag.ALL_USES);
    this.names = new NameTable(everyUse, 0);
  }

  @Override
  public void scan(FileScan file, Worker out) {
    NameCollector collector = new NameCollector(file, everyUse);
    file.feed(List.of(collector));
    NameTable found = collector.table();
    out.reportFaults(file, true);
    out.inOrder(
        new Runnable() {
          @Override
          public void run() {
            names.add(found);
          }
        },
        found.memory());
  }

  @Override
  public void end() {
    new SymbolReport(names, everyUse, run.out())
        .write(form, inputs.areSeveral(), call.outputTarget(run.out()));
  }
}
