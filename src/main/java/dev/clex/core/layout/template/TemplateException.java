package dev.clex.core.layout.template;

/** A mistake in a template. Message and suggestion are single lines, and safe to print. */
public final class TemplateException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int offset;
  private final String suggestion;

  TemplateException(String message, int offset, String suggestion) {
    super(message);
    this.offset = offset;
    this.suggestion = suggestion;
  }

  /** Returns the index of the mistake's first {@code char} in the template. */
  public int offset() {
    return offset;
  }

  /** Returns what to do about the mistake. */
  public String suggestion() {
    return suggestion;
  }
}
