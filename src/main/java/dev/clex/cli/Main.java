package dev.clex.cli;

import dev.clex.cli.files.FileNames;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import dev.clex.core.io.IoErrors;
import java.util.List;

/** The entry point of {@code clex.jar}. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(run(FileNames.restore(arguments), Run.system()));
  }

  static int run(List<String> words, Run run) {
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
        call.language = call.has(Flag.LANGUAGE) ? LanguageOption.read(call, run) : null;
        call.command.run(call, run);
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
