package dev.clex.gui.editor;

import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import dev.clex.gui.analysis.Span;

/** An underlined piece of the analysed text, and the words that show when one points at it. */
public record Underline(Span span, Severity severity, String tip) {
  static Underline of(Fault fault) {
    String tip = fault.severity() + ": " + fault.message() + "\n" + fault.suggestion();
    return new Underline(Span.of(fault), fault.severity(), tip);
  }
}
