package dev.clex.cli.diagnostics;

import dev.clex.core.driver.FileScan;
import dev.clex.core.output.Json;
import dev.clex.fault.Fault;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Fix;
import dev.clex.token.Position;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** Faults as a SARIF 2.1.0 log with one run. */
public record SarifDiagnostics(String clexVersion) implements Diagnostics {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  @Override
  public String opening() {
    List<Json> rules = new ArrayList<>();
    for (FaultCode code : FaultCode.values()) {
      String why = FaultDescriptions.why(code);
      rules.add(rule(code.toString(), code.summary(), why, FaultDescriptions.help(code)));
    }
    rules.add(
        rule(
            "omitted",
            "Faults beyond the limit were counted, not listed",
            "Only the first faults of a file are listed, errors before warnings.",
            "Raise the limit with --max-faults; 0 lists all."));
    rules.add(
        rule(
            "unreadable",
            "An input could not be read",
            "A file or folder is missing, forbidden, too large or no text, so it was not checked.",
            "Correct the path, or skip it with --exclude."));
    Json driver = new Json().with("name", "clex").with("version", clexVersion).with("rules", rules);
    Json run = new Json().with("tool", new Json().with("driver", driver));
    return new Json().with("$schema", SCHEMA).with("version", "2.1.0").opened()
        + ",\"runs\":["
        + run.with("columnKind", "unicodeCodePoints").opened()
        + ",\"results\":[";
  }

  @Override
  public String render(FileScan file) {
    StringJoiner out = new StringJoiner(separator());
    for (Fault fault : file.faults().list()) {
      Json place = place(file.name()).with("region", region(fault.start(), fault.end()));
      String message = fault.message() + "\n" + fault.suggestion();
      Json result = result(fault.code(), fault.severity(), message, place);
      if (fault.fix().isPresent()) {
        result.with("fixes", List.of(fix(file.name(), fault.suggestion(), fault.fix().get())));
      }
      out.add("\n" + result);
    }
    if (file.faults().omitted() > 0) {
      String message = TextDiagnostics.omission(file.faults());
      out.add("\n" + result("omitted", "note", message, wholeFile(file.name())));
    }
    return out.toString();
  }

  @Override
  public String unreadable(String name, String cause) {
    return "\n" + result("unreadable", "error", cause, wholeFile(name));
  }

  @Override
  public String separator() {
    return ",";
  }

  @Override
  public String closing() {
    return "\n]}]}\n";
  }

  private static Json rule(String id, String summary, String why, String help) {
    StringBuilder name = new StringBuilder();
    for (String word : id.split("-", -1)) {
      name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    Json rule = new Json().with("id", id).with("name", name.toString());
    rule.with("shortDescription", message(summary)).with("fullDescription", message(why));
    return rule.with("help", message(help));
  }

  /** GitHub drops a result with no line, so one about a whole file stands at its top. */
  private static Json wholeFile(String name) {
    Position top = new Position(0, 1, 1);
    return place(name).with("region", region(top, top));
  }

  private static Json result(Object rule, Object level, String message, Json place) {
    Json result = new Json().with("ruleId", rule).with("level", level);
    result.with("message", message(message));
    return result.with("locations", List.of(new Json().with("physicalLocation", place)));
  }

  private static Json fix(String name, String description, Fix fix) {
    Json replacement = new Json().with("deletedRegion", region(fix.start(), fix.end()));
    replacement.with("insertedContent", text(fix.replacement()));
    Json change = place(name).with("replacements", List.of(replacement));
    return new Json()
        .with("description", message(description))
        .with("artifactChanges", List.of(change))
        .with("properties", new Json().with("safe", fix.safe()));
  }

  private static Json region(Position start, Position end) {
    Json region = new Json().with("startLine", start.line()).with("startColumn", start.column());
    return region.with("endLine", end.line()).with("endColumn", end.column());
  }

  /** In a message, a single brace would begin a placeholder. */
  private static Json message(String words) {
    return text(words.replace("{", "{{").replace("}", "}}"));
  }

  private static Json text(String text) {
    return new Json().with("text", text);
  }

  private static Json place(String name) {
    return new Json().with("artifactLocation", new Json().with("uri", uri(name)));
  }

  /** A relative path stays relative, which is what code-scanning services want. */
  private static String uri(String name) {
    if (new File(name).isAbsolute()) {
      return new File(name).toURI().toASCIIString().replaceFirst("^file:/(?!/)", "file:///");
    }
    StringBuilder uri = new StringBuilder();
    for (byte b : name.replace(File.separatorChar, '/').getBytes(StandardCharsets.UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
        uri.append((char) b);
      } else {
        uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return uri.toString();
  }
}
