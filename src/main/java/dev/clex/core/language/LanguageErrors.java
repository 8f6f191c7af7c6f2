package dev.clex.core.language;

import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.CaretExcerpt;
import dev.clex.core.output.Printable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Collects what is wrong with a language file, in the form in which faults are shown. */
public final class LanguageErrors {
  private static final int MOST_SHOWN = 20;

  /** Ends the reading of one statement, whose error has been noted. */
  static final class SkipStatement extends RuntimeException {
    private static final long serialVersionUID = 1;

    SkipStatement() {
      super(null, null, false, false);
    }
  }

  private final String name;
  private final String text;
  private final SortedMap<Integer, String> errors = new TreeMap<>();
  private final SortedMap<Integer, String> warnings = new TreeMap<>();

  /** Takes the file's name for messages, and its text. */
  public LanguageErrors(String name, String text) {
    this.name = Printable.of(name);
    this.text = text;
  }

  /** Notes an error. Message and help must be safe to print. */
  public void error(SourceSpan place, String message, String help) {
    if (errors.size() < MOST_SHOWN) {
      errors.putIfAbsent(place.start(), render(place, "error", message, help));
    }
  }

  /** Notes an error, and returns the exception that ends the statement. */
  SkipStatement stop(SourceSpan place, String message, String help) {
    error(place, message, help);
    return new SkipStatement();
  }

  /** Notes that a spelling or statement repeats the one at {@code first}. */
  SkipStatement givenTwice(String what, SourceSpan place, SourceSpan first) {
    String help = "delete this one or that in line " + line(first);
    return stop(place, Printable.quote(what) + " is given twice", help);
  }

  public void warning(SourceSpan place, String message, String help) {
    if (warnings.size() < MOST_SHOWN) {
      warnings.putIfAbsent(place.start(), render(place, "warning", message, help));
    }
  }

  /** Returns the first errors, in order. Each is several lines. */
  public List<String> errors() {
    return List.copyOf(errors.values());
  }

  /** Returns the first warnings, in order. Each is several lines. */
  public List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  /** Returns the line of a span, from 1. */
  private int line(SourceSpan place) {
    return (int) (text.substring(0, place.start()) + ".").lines().count();
  }

  private String render(SourceSpan place, String severity, String message, String help) {
    int before = place.start() - 1;
    int lineStart = Math.max(text.lastIndexOf('\n', before), text.lastIndexOf('\r', before)) + 1;
    int column = text.codePointCount(lineStart, place.start()) + 1;
    String line = Integer.toString(line(place));
    String excerpt =
        new CaretExcerpt(text, place.start(), place.end()).render(line, AnsiStyle.RED, false);
    return "%s:%s:%s: %s: %s\n%s      = help: %s\n"
        .formatted(name, line, column, severity, message, excerpt, help);
  }
}
