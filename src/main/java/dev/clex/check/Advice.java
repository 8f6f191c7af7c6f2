package dev.clex.check;

import org.jspecify.annotations.Nullable;

/** What to say of a finding, and the edit that mends it, in the finding's kind of offset. */
record Advice(
    String message, String suggestion, int fixStart, int fixEnd, @Nullable String replacement) {
  Advice(String message, String suggestion) {
    this(message, suggestion, 0, 0, null);
  }

  /** The edit must not begin before the finding. */
  Advice replacing(int start, int end, String text) {
    return new Advice(message, suggestion, start, end, text);
  }
}
