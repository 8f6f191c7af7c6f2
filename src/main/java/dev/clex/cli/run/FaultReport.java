package dev.clex.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.cli.diagnostics.Diagnostics;
import dev.clex.cli.diagnostics.EncodingNotes;
import dev.clex.cli.diagnostics.TextDiagnostics;
import dev.clex.cli.files.InputFiles;
import dev.clex.core.driver.FileScan;
import dev.clex.core.encoding.FileEncoding;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Faults;

/** The faults of a run, in one form and in one place. */
public final class FaultReport {
  /** The memory that a queued note takes, roughly, in bytes. */
  private static final int NOTE_SIZE = 1024;

  private final Run run;
  private final Sink sink;
  private final Diagnostics form;
  private final boolean errorColour;
  private boolean shownAny;
  private final EncodingNotes notes = new EncodingNotes();
  private long files;
  private long errors;
  private long warnings;
  private long unreadable;

  /** Takes the sink for the faults, their form, and whether standard error takes colour. */
  public FaultReport(Run run, Sink sink, Diagnostics form, boolean errorColour) {
    this.errorColour = errorColour;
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

  /** Counts a file's faults, and has its worker show them in turn. Runs on any thread. */
  void add(FileScan file, Worker worker, InputFiles inputs) {
    Faults faults = file.faults();
    count(faults);
    if (faults.list().isEmpty() && faults.omitted() == 0) {
      return;
    }
    boolean guessed = file.source().encoding().basis() == FileEncoding.Basis.GUESS;
    EncodingNotes.Note note =
        guessed && isForPeople() && inputs.areSeveral() ? EncodingNotes.of(file) : null;
    String text =
        note != null && form instanceof TextDiagnostics people
            ? people.render(file, FaultCode.GUESSED_ENCODING)
            : form.render(file);
    byte[] rendered = text.getBytes(UTF_8);
    worker.inOrder(
        new Runnable() {
          @Override
          public void run() {
            if (note != null) {
              notes.add(note);
            }
            if (rendered.length > 0) {
              show(rendered);
            }
          }
        },
        rendered.length + (note == null ? 0 : NOTE_SIZE));
  }

  private synchronized void count(Faults faults) {
    files++;
    errors += faults.errors();
    warnings += faults.warnings();
  }

  private void show(byte[] rendered) {
    run.out().flush();
    sink.add(shownAny ? form.separator() : "").add(rendered).flush();
    shownAny = true;
  }

  /** Reports a failed input; also on standard error, since a report in a file may go unread. */
  void showFailure(String name, String cause, boolean isUnreadable) {
    unreadable += isUnreadable ? 1 : 0;
    if (!isForPeople()) {
      show(form.unreadable(name, cause).getBytes(UTF_8));
    }
    if (isForPeople() || sink != run.err) {
      run.printError(name + ": " + cause);
    }
  }

  void close() {
    run.out().flush();
    if (form instanceof TextDiagnostics people) {
      sink.add(notes.render(people));
    }
    sink.add(form.closing()).flush();
  }

  /** Tells a person at a terminal how a run on several files went, after all other output. */
  synchronized void showTotals() {
    boolean several = files > 0 && files + unreadable > 1;
    Sink seen = sink.terminal ? sink : run.err;
    if (several && seen.terminal && form instanceof TextDiagnostics people) {
      run.out().flush();
      boolean colour = seen == sink ? people.colour() : errorColour;
      seen.add(TextDiagnostics.totals(files, errors, warnings, unreadable, colour)).flush();
    }
  }
}
