package dev.clex.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.diagnostic.Diagnostics;
import dev.clex.diagnostic.TextDiagnostics;
import dev.clex.pass.Scan;

/** The faults of a run, in one form and in one place. */
public final class FaultReport {
  private final Run run;
  private final Sink sink;
  private final Diagnostics form;
  private boolean shownAny;

  /** Takes where the faults go: to the run's results or its standard error. */
  public FaultReport(Run run, Sink sink, Diagnostics form) {
    this.run = run;
    this.sink = sink;
    this.form = form;
  }

  boolean isForPeople() {
    return form instanceof TextDiagnostics;
  }

  void open() {
    sink.add(form.opening());
  }

  /** Runs on any thread. */
  byte[] render(Scan file) {
    return form.render(file).getBytes(UTF_8);
  }

  void show(byte[] rendered) {
    run.out().flush();
    sink.add(shownAny ? form.separator() : "").add(rendered).flush();
    shownAny = true;
  }

  /** Standard error always tells, since a report elsewhere may be dropped, or never looked at. */
  void showUnreadable(String name, String cause) {
    if (!isForPeople()) {
      show(form.unreadable(name, cause).getBytes(UTF_8));
    }
    if (isForPeople() || sink != run.err) {
      run.complain(name + ": " + cause);
    }
  }

  void close() {
    run.out().flush();
    sink.add(form.closing()).flush();
  }
}
