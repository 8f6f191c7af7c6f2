package dev.clex.cli;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.diagnostic.Diagnostics;
import dev.clex.diagnostic.JsonDiagnostics;
import dev.clex.diagnostic.SarifDiagnostics;
import dev.clex.diagnostic.TextDiagnostics;
import dev.clex.io.Causes;
import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.atomic.AtomicInteger;

/** A command that scans each of its PATHs, in parallel, with the output in order. */
abstract class FileCommand {
  private static final int MOST_JOBS = 256;

  final Call call;
  final Console console;
  final Options options;
  final Turns turns = new Turns();
  final Progress progress;
  private final AtomicInteger status = new AtomicInteger(Main.CLEAN);
  private final Sink faultSink;
  private final Diagnostics diagnostics;
  private final int jobs;
  volatile boolean readAny;
  private boolean shownAny;

  FileCommand(Call call, Console console) {
    if (call.operands.isEmpty()) {
      throw call.wrong("name a file, a folder, or - for standard input");
    }
    this.call = call;
    this.console = console;
    this.options = call.options();
    this.jobs =
        Math.min(MOST_JOBS, call.number(Flag.JOBS, 1, Runtime.getRuntime().availableProcessors()));
    this.progress = new Progress(console.err, call.operands, turns);
    console.redirect(call, call.operands);
    // The faults are all that 'check' has to give, so -o takes them.
    this.faultSink =
        call.command == Command.CHECK && call.has(Flag.OUTPUT) ? console.out : console.err;
    Flag flag = call.has(Flag.FAULT_FORMAT) ? Flag.FAULT_FORMAT : Flag.DIAGNOSTICS;
    boolean colour = Console.colours(faultSink, call);
    this.diagnostics =
        switch (call.choice(flag, Diagnostics.Form.class, Diagnostics.Form.TEXT)) {
          case TEXT -> new TextDiagnostics(colour);
          case JSON -> new JsonDiagnostics();
          case SARIF -> new SarifDiagnostics(Main.version());
        };
  }

  /** Does the command's work on one file. It runs on several threads at once. */
  abstract void scan(Lexer file, Output out) throws IOException;

  /** Prints what stands after all files. */
  void end() {}

  final int run() {
    try {
      faultSink.print(diagnostics.opening());
      scanAll();
      faultSink.print(diagnostics.closing());
      faultSink.flush();
      if (readAny) {
        end();
      } else {
        console.keepOldFile();
      }
      console.out.flush();
    } catch (ClosedPipe quiet) {
      console.keepOldFile();
      throw new ClosedPipe(status.get());
    }
    return status.get();
  }

  private void scanAll() {
    if (console.err.terminal && hasSeveralFiles() && diagnostics instanceof TextDiagnostics) {
      progress.start();
    }
    try {
      new Workers(new Inputs(call.operands), this, jobs).runAll();
    } finally {
      progress.stop();
    }
  }

  final void process(Entry entry, Turns.Turn turn) {
    Output out = new Output(turn);
    String failure = null;
    try {
      turn.admit(entry.type() == Entry.Type.FILE ? Files.size(entry.path()) : 0);
      Lexer file = entry.read(console, options);
      readAny = true;
      scan(file, out);
    } catch (IOException unreadable) {
      failure = Causes.of(unreadable);
    } catch (OutOfMemoryError full) {
      failure = Causes.outOfMemory();
      console.keepOldFile();
    }
    if (failure != null) {
      raise(Main.FAILED);
      boolean plain = diagnostics instanceof TextDiagnostics;
      out.diagnose(plain ? console.err : faultSink, diagnostics.unreadable(entry.name(), failure));
    }
  }

  /** Writes results, from a step that runs in order. */
  final void print(byte[] bytes) {
    if (console.out.terminal) {
      progress.erase();
    }
    console.out.write(bytes);
  }

  final void raise(int least) {
    for (int was; (was = status.get()) < least; ) {
      status.compareAndSet(was, least);
    }
  }

  /** Tells whether the operands may name more than one file. */
  final boolean hasSeveralFiles() {
    return call.operands.size() > 1
        || Inputs.operand(call.operands.get(0)).type() == Entry.Type.FOLDER;
  }

  /** Where one file's results and faults go, to come out in their turn. */
  final class Output implements Appendable {
    private final Turns.Turn turn;

    private Output(Turns.Turn turn) {
      this.turn = turn;
    }

    @Override
    public Output append(CharSequence text) {
      byte[] bytes = console.out.encode(text.toString());
      inOrder(
          new Runnable() {
            @Override
            public void run() {
              print(bytes);
            }
          },
          bytes.length);
      return this;
    }

    @Override
    public Output append(CharSequence text, int start, int end) {
      return append(text.subSequence(start, end));
    }

    @Override
    public Output append(char c) {
      return append(String.valueOf(c));
    }

    /** Runs a step after those of all earlier files; it holds about so many bytes until then. */
    void inOrder(Runnable step, long size) {
      turn.inOrder(step, size);
    }

    /** Shows a file's faults, and lets its errors count for the exit status. */
    void faults(Lexer file) {
      raise(file.faults().errors() > 0 ? Main.FAULTY : Main.CLEAN);
      diagnose(faultSink, diagnostics.render(file));
    }

    private void diagnose(Sink sink, String text) {
      if (!text.isEmpty()) {
        inOrder(
            new Runnable() {
              @Override
              public void run() {
                progress.erase();
                console.out.flush();
                sink.print((shownAny ? diagnostics.separator() : "") + text);
                sink.flush();
                shownAny = true;
              }
            },
            2L * text.length());
      }
    }
  }
}
