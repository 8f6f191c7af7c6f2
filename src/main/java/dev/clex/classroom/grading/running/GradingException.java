package dev.clex.classroom.grading.running;

/** Says, in a sentence for the user, why no grade can be given. */
public final class GradingException extends Exception {
  private static final long serialVersionUID = 1;

  /** Takes the sentence. */
  public GradingException(String message) {
    super(message);
  }
}
