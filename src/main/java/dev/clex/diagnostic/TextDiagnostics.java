package dev.clex.diagnostic;

import dev.clex.fault.Fault;
import dev.clex.fault.Faults;
import dev.clex.fault.Severity;
import dev.clex.pass.Scan;
import dev.clex.text.Excerpt;
import dev.clex.text.Printable;
import dev.clex.text.Style;

/** Faults as a compiler shows them: position, message, source line, caret and a line of help. */
public final class TextDiagnostics implements Diagnostics {
  private final boolean colour;

  /** Chooses whether to use a terminal's colours. */
  public TextDiagnostics(boolean colour) {
    this.colour = colour;
  }

  @Override
  public String render(Scan file) {
    Faults faults = file.faults();
    String text = file.source().written().text();
    String name = Printable.of(file.name());
    StringBuilder out = new StringBuilder();
    for (Fault fault : faults.list()) {
      Style style = styleOf(fault.severity());
      out.append(Style.BOLD.apply(name + ":" + fault.start() + ":", colour)).append(' ');
      out.append(style.apply(fault.severity() + ":", colour)).append(' ');
      out.append(fault.message()).append(" [").append(fault.code()).append("]\n");
      if (fault.severity() != Severity.NOTE) {
        String line = Integer.toString(fault.start().line());
        Excerpt excerpt = new Excerpt(text, fault.start().offset(), fault.end().offset());
        out.append(excerpt.render(line, style, colour));
        out.append(" ".repeat(Math.max(5, line.length()))).append(" = ");
        out.append(Style.CYAN.apply("help:", colour)).append(' ');
        out.append(fault.suggestion()).append('\n');
      }
    }
    if (faults.omitted() > 0) {
      out.append(name).append(": ").append(Style.CYAN.apply("note:", colour)).append(' ');
      out.append(omission(faults)).append('\n');
    }
    return out.toString();
  }

  static String omission(Faults faults) {
    return Printable.count(faults.omitted(), "more fault")
        + " not shown ("
        + Printable.count(faults.errors(), "error")
        + " and "
        + Printable.count(faults.warnings(), "warning")
        + " in all); --max-faults raises the limit";
  }

  private static Style styleOf(Severity severity) {
    return severity == Severity.ERROR
        ? Style.RED
        : severity == Severity.WARNING ? Style.MAGENTA : Style.CYAN;
  }
}
