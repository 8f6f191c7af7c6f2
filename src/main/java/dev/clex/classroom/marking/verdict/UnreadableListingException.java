package dev.clex.classroom.marking.verdict;

import java.io.IOException;

/** No template reads a listing. The message is in the command line's words. */
public final class UnreadableListingException extends IOException {
  private static final long serialVersionUID = 1;

  private final transient Note reason;

  /** Gives a listing up for a reason. */
  public UnreadableListingException(Note reason) {
    super(Wording.COMMAND.of(reason));
    this.reason = reason;
  }

  /** Returns the reason, for other words. */
  public Note reason() {
    return reason;
  }
}
