package dev.clex.cli;

import dev.clex.cli.diagnostics.Diagnostics;
import dev.clex.cli.diagnostics.GithubDiagnostics;
import dev.clex.cli.diagnostics.JsonDiagnostics;
import dev.clex.cli.diagnostics.SarifDiagnostics;
import dev.clex.cli.diagnostics.TextDiagnostics;
import dev.clex.cli.files.AbsolutePath;
import dev.clex.cli.files.FileNames;
import dev.clex.cli.files.InputFile;
import dev.clex.cli.files.InputFiles;
import dev.clex.cli.run.FaultReport;
import dev.clex.cli.run.Job;
import dev.clex.cli.run.Pipeline;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.Sink;
import dev.clex.cli.run.UsageException;
import dev.clex.cli.run.Worker;
import dev.clex.core.driver.FileScan;
import dev.clex.core.io.IoErrors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A command that scans each of its PATHs. By itself it is {@code clex check}: only the faults. */
class FileCommand implements Job {
  /** The memory that one file's counts take, roughly, in bytes. */
  static final int COUNTS_SIZE = 2048;

  final ParsedCommandLine call;
  final Run run;
  final InputFiles inputs;

  FileCommand(ParsedCommandLine call, Run run) {
    List<String> lists = call.all(Flag.FILES_FROM);
    boolean bare = call.operands.isEmpty() && lists.isEmpty();
    if (bare && call.command != Command.CHECK) {
      throw call.usageError("name a file, a folder, or - for standard input");
    }
    for (String pattern : call.all(Flag.EXCLUDE)) {
      if (FileNames.hasSwallowedArguments(pattern)) {
        throw new UsageException("--exclude " + pattern + ": " + FileNames.SWALLOWED);
      }
    }
    List<String> paths = new ArrayList<>();
    for (String operand : bare ? List.of(".") : call.operands) {
      paths.addAll(FileNames.expandWildcards(operand));
    }
    for (String list : lists) {
      paths.addAll(namesIn(InputFile.of(list), run));
    }
    this.call = call;
    this.run = run;
    ProjectOptions project = call.project();
    this.inputs = new InputFiles(bare ? null : paths, project, project.folder);
    List<String> read = new ArrayList<>(paths);
    read.addAll(lists);
    call.redirect(run, read);
  }

  private static List<String> namesIn(InputFile list, Run run) {
    try {
      return FileNames.listed(list.read(run.in));
    } catch (IOException unreadable) {
      throw new UsageException(list.name() + ": " + IoErrors.of(unreadable));
    }
  }

  @Override
  public void scan(FileScan file, Worker out) {
    out.reportFaults(file, true);
  }

  final void run() {
    // Refuses a wrong option before there is any output.
    call.options();
    call.extensions();
    // The faults are all that 'check' has to give, so -o takes them; and GitHub reads stdout.
    boolean asResults = call.has(Flag.OUTPUT) || call.faultForm() == Diagnostics.Form.GITHUB;
    Sink sink = call.command == Command.CHECK && asResults ? run.out() : run.err;
    Diagnostics diagnostics =
        switch (call.faultForm()) {
          case TEXT ->
              new TextDiagnostics(call.outputTarget(sink).colour(), call.command != Command.FIX);
          case JSON -> new JsonDiagnostics();
          case SARIF -> new SarifDiagnostics(Main.version());
          case GITHUB ->
              new GithubDiagnostics(
                  name -> AbsolutePath.from(System.getenv("GITHUB_WORKSPACE"), name));
        };
    int jobs = jobs();
    long heap = Runtime.getRuntime().maxMemory();
    FaultReport faults =
        new FaultReport(run, sink, diagnostics, call.outputTarget(run.err).colour());
    new Pipeline(run, inputs, job(), faults, jobs, heap).runAll();
    String config = call.project().fileName;
    if (config != null && call.isForPeople() && run.sawNoInput() && !call.has(Flag.FILES_FROM)) {
      run.printError("note: every file is excluded; --no-config ignores " + config);
    }
  }

  Job job() {
    return this;
  }

  /** Returns how many files may be worked on at once. */
  int jobs() {
    return call.number(Flag.JOBS, 1, Runtime.getRuntime().availableProcessors());
  }
}
