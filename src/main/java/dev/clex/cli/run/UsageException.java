package dev.clex.cli.run;

/** Ends the run with a message and status 2: a wrong call, or work that cannot be done. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whole lines to show below the message, which are already safe to print. */
  final String detail;

  public UsageException(String message) {
    this(message, "");
  }

  /** Takes a message and the lines below it. */
  public UsageException(String message, String detail) {
    super(message);
    this.detail = detail;
  }

  /** Returns the same refusal with a place, such as {@code .clexrc:2}, before its message. */
  public UsageException at(String place) {
    return new UsageException(place + ": " + getMessage(), detail);
  }
}
