package dev.clex.cli.diagnostics;

import dev.clex.core.driver.FileScan;
import dev.clex.core.output.Json;
import dev.clex.fault.Fault;
import dev.clex.fault.Fix;
import dev.clex.token.Position;
import java.util.StringJoiner;

/** Faults as one JSON array, with an object on each line. */
public final class JsonDiagnostics implements Diagnostics {
  @Override
  public String render(FileScan file) {
    StringJoiner out = new StringJoiner(separator());
    for (Fault fault : file.faults().list()) {
      Json object = range(new Json().with("path", file.name()), fault.start(), fault.end());
      object.with("severity", fault.severity()).with("code", fault.code());
      object.with("message", fault.message()).with("suggestion", fault.suggestion());
      if (fault.fix().isPresent()) {
        Fix fix = fault.fix().get();
        Json edit = range(new Json(), fix.start(), fix.end());
        object.with("fix", edit.with("replacement", fix.replacement()).with("safe", fix.safe()));
      }
      out.add("\n" + object);
    }
    if (file.faults().omitted() > 0) {
      String message = TextDiagnostics.omission(file.faults());
      Json note = aboutFile(file.name(), "note", "omitted", message);
      out.add("\n" + note.with("count", file.faults().omitted()));
    }
    return out.toString();
  }

  @Override
  public String unreadable(String name, String cause) {
    return "\n" + aboutFile(name, "error", "unreadable", cause);
  }

  private static Json aboutFile(String name, String severity, String code, String message) {
    Json object = new Json().with("path", name).with("severity", severity);
    return object.with("code", code).with("message", message);
  }

  private static Json range(Json object, Position start, Position end) {
    object.with("line", start.line()).with("column", start.column());
    return object.with("end_line", end.line()).with("end_column", end.column());
  }

  @Override
  public String opening() {
    return "[";
  }

  @Override
  public String separator() {
    return ",";
  }

  @Override
  public String closing() {
    return "\n]\n";
  }
}
