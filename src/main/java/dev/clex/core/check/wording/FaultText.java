package dev.clex.core.check.wording;

import org.jspecify.annotations.Nullable;

/** What to say of a finding, and the edit that fixes it, in the finding's kind of offset. */
public record FaultText(
    String message, String suggestion, int fixStart, int fixEnd, @Nullable String replacement) {
  public FaultText(String message, String suggestion) {
    this(message, suggestion, 0, 0, null);
  }

  /** The edit must not begin before the finding. */
  public FaultText replacing(int start, int end, String text) {
    return new FaultText(message, suggestion, start, end, text);
  }
}
