package dev.clex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.cli.files.FileNames;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.Sink;
import dev.clex.cli.run.Tty;
import dev.clex.cli.run.UsageException;
import dev.clex.core.io.IoErrors;
import dev.clex.gui.FailureDialog;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** The entry point of {@code clex.jar}. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    if (arguments.length == 0 && Tty.isJavaw()) {
      Window.main(arguments);
    }
    int status = run(FileNames.restore(arguments), Run.system());
    // clex.cmd asks for another number, since a JVM that cannot start exits with 1 too.
    System.exit(status == 1 ? Integer.getInteger("clex.faultStatus", 1) : status);
  }

  /** The entry point of a double click, on the jar or on the window's launcher in the zip. */
  public static final class Window {
    private Window() {}

    /** Runs {@code clex gui}. There may be no console, so a refusal gets a dialog too. */
    public static void main(String[] arguments) {
      List<String> words = new ArrayList<>(List.of("gui"));
      words.addAll(FileNames.restore(arguments));
      Run system = Run.system();
      ByteArrayOutputStream messages = new ByteArrayOutputStream();
      Sink err = new Sink("standard error", messages, UTF_8, false);
      int status = run(words, new Run(system.in, system.out(), err));
      system.err.add(messages.toString(UTF_8)).flush();
      if (status != 0) {
        FailureDialog.show(messages.toString(UTF_8));
      }
      System.exit(status);
    }
  }

  static int run(List<String> words, Run run) {
    return run(words, run, "");
  }

  /** Runs a command; {@code folder} is where the search for {@code .clexrc} begins. */
  static int run(List<String> words, Run run, String folder) {
    try {
      ParsedCommandLine call = ArgumentParser.parse(words);
      if (words.isEmpty()) {
        run.markIncomplete();
        run.err.add(Usage.of(null));
      } else if (call.has(Flag.HELP)) {
        run.out().add(Usage.of(call.namesCommand ? call.command : null));
      } else if (call.has(Flag.VERSION)) {
        run.out().add("clex " + version() + "\n");
      } else {
        call.command.run(ProjectOptions.load(call, folder, run).call(), run);
      }
    } catch (UsageException refusal) {
      run.refuse(refusal);
    } catch (OutOfMemoryError full) {
      run.refuse(new UsageException(IoErrors.outOfMemory()));
    } catch (RuntimeException | Error bug) {
      StackTraceElement[] trace = bug.getStackTrace();
      String place = trace.length > 0 ? " in " + trace[0] : "";
      run.refuse(new UsageException("internal error: " + bug + place));
    }
    return run.finish();
  }

  static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }
}
