package dev.clex.gui;

import dev.clex.fault.Fault;

/** A piece of the editor's text, from its first character to the offset after its last. */
record Span(int start, int end) {
  static Span of(Fault fault) {
    return new Span(fault.start().offset(), fault.end().offset());
  }
}
