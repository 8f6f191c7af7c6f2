package dev.clex.cli.diagnostics;

import dev.clex.core.check.safefix.AsciiReplacements;
import dev.clex.core.driver.FileScan;
import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.CaretExcerpt;
import dev.clex.core.output.Printable;
import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Faults;
import dev.clex.fault.Severity;
import org.jspecify.annotations.Nullable;

/**
 * Faults as a compiler shows them: position, message, source line, caret and a line of help.
 *
 * @param offersFix whether a note says how many faults {@code clex fix} can fix
 */
public record TextDiagnostics(boolean colour, boolean offersFix) implements Diagnostics {

  @Override
  public String render(FileScan file) {
    return render(file, null);
  }

  /** Returns the faults of a file, but for those of a code that is shown elsewhere. */
  public String render(FileScan file, @Nullable FaultCode elsewhere) {
    Faults faults = file.faults();
    String text = file.source().original().text();
    String note = Printable.of(file.name()) + ": " + AnsiStyle.CYAN.apply("note:", colour) + " ";
    StringBuilder out = new StringBuilder();
    for (Fault fault : faults.list()) {
      if (fault.code() == elsewhere) {
        continue;
      }
      out.append(headline(file.name(), fault, fault.message()));
      if (fault.severity() != Severity.NOTE) {
        String line = Integer.toString(fault.start().line());
        CaretExcerpt excerpt = new CaretExcerpt(text, fault.start().offset(), fault.end().offset());
        out.append(excerpt.render(line, styleOf(fault.severity()), colour));
        out.append(" ".repeat(Math.max(5, line.length()))).append(" = ");
        out.append(AnsiStyle.CYAN.apply("help:", colour)).append(' ');
        out.append(fault.suggestion()).append('\n');
      }
    }
    if (faults.omitted() > 0) {
      out.append(note).append(omission(faults)).append('\n');
    }
    AsciiReplacements safeFixes = file.findings().safeFixes();
    if (offersFix && safeFixes != null && faults.errors() + faults.warnings() > 0) {
      boolean doubtful = file.source().encoding().whollyDoubtful();
      out.append(note).append("'clex fix' can fix " + Printable.count(safeFixes.count(), "fault"));
      out.append(doubtful ? ", if --encoding names the encoding\n" : "\n");
    }
    return out.toString();
  }

  String headline(String file, Fault fault, String message) {
    String place = AnsiStyle.BOLD.apply(Printable.of(file) + ":" + fault.start() + ":", colour);
    String severity = styleOf(fault.severity()).apply(fault.severity() + ":", colour);
    return place + " " + severity + " " + message + " [" + fault.code() + "]\n";
  }

  /** Returns the line that ends a run on several files. */
  public static String totals(
      long files, long errors, long warnings, long unreadable, boolean colour) {
    String line = Printable.count(files, "file") + ", " + tally(errors, ", ", warnings);
    String rest = unreadable == 0 ? "" : "; " + unreadable + " more could not be read";
    return AnsiStyle.BOLD.apply(line + rest, colour) + "\n";
  }

  static String omission(Faults faults) {
    String more = Printable.count(faults.omitted(), "more fault");
    String all = tally(faults.errors(), " and ", faults.warnings());
    return more + " not shown (" + all + " in all); --max-faults raises the limit";
  }

  private static String tally(long errors, String separator, long warnings) {
    return Printable.count(errors, "error") + separator + Printable.count(warnings, "warning");
  }

  private static AnsiStyle styleOf(Severity severity) {
    return severity == Severity.ERROR
        ? AnsiStyle.RED
        : severity == Severity.WARNING ? AnsiStyle.MAGENTA : AnsiStyle.CYAN;
  }
}
