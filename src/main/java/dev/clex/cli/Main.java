package dev.clex.cli;

import dev.clex.io.Causes;
import dev.clex.text.Printable;
import java.util.List;

/** The entry point of {@code clex.jar}. */
public final class Main {
  static final int CLEAN = 0;
  static final int FAULTY = 1;
  static final int FAILED = 2;

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(run(FileNames.restore(arguments), Console.system()));
  }

  static int run(List<String> words, Console console) {
    try (console) {
      if (words.isEmpty()) {
        console.err.print(Parser.overview());
        return FAILED;
      }
      Arguments arguments = Arguments.of(words);
      Call call = arguments.plainCall();
      call = call == null ? Parser.parse(arguments, console) : call;
      int status = call == null ? CLEAN : call.command.run(call, console);
      console.commit();
      return status;
    } catch (ClosedPipe quiet) {
      return quiet.status;
    } catch (Refusal refusal) {
      return fail(String.valueOf(refusal.getMessage()), console);
    } catch (OutOfMemoryError full) {
      return fail(Causes.outOfMemory(), console);
    } catch (RuntimeException | StackOverflowError bug) {
      StackTraceElement[] trace = bug.getStackTrace();
      return fail("internal error: " + bug + (trace.length > 0 ? " in " + trace[0] : ""), console);
    }
  }

  private static int fail(String message, Console console) {
    console.complain("clex: " + Printable.of(message) + "\n");
    return FAILED;
  }

  static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return version == null ? "unpackaged" : version;
  }
}
