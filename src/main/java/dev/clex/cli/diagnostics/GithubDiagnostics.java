package dev.clex.cli.diagnostics;

import dev.clex.core.driver.FileScan;
import dev.clex.core.output.Printable;
import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import java.util.function.UnaryOperator;

/**
 * Faults as the workflow commands of GitHub Actions, which shows them beside the code.
 *
 * @param pathOf gives a file's path from the repository's top, for its name in the run
 */
public record GithubDiagnostics(UnaryOperator<String> pathOf) implements Diagnostics {
  @Override
  public String render(FileScan file) {
    StringBuilder out = new StringBuilder();
    String path = property(pathOf.apply(file.name()));
    for (Fault fault : file.faults().list()) {
      int column = fault.start().column();
      // GitHub's last column is inside the range, and a range of several lines may have none.
      String range =
          fault.end().line() == fault.start().line()
              ? ",col=" + column + ",endColumn=" + Math.max(column, fault.end().column() - 1)
              : ",endLine=" + fault.end().line();
      String place = path + ",line=" + fault.start().line() + range;
      String message = fault.message() + "\n" + fault.suggestion();
      out.append(command(fault.severity(), place, fault.code().toString(), message));
    }
    if (file.faults().omitted() > 0) {
      out.append(command(Severity.NOTE, path, "omitted", TextDiagnostics.omission(file.faults())));
    }
    return out.toString();
  }

  @Override
  public String unreadable(String name, String cause) {
    return command(Severity.ERROR, property(pathOf.apply(name)), "unreadable", cause);
  }

  private static String command(Severity severity, String place, String code, String message) {
    String name = severity == Severity.NOTE ? "notice" : severity.toString();
    return "::" + name + " file=" + place + ",title=" + code + "::" + data(message.strip()) + "\n";
  }

  /** A raw line end would let a file's name or text begin a command of its own. */
  private static String data(String text) {
    return Printable.of(text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }

  private static String property(String text) {
    return data(text).replace(":", "%3A").replace(",", "%2C");
  }
}
