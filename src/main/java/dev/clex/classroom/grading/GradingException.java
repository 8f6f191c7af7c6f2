package dev.clex.classroom.grading;

/** Says, in a sentence for the user, why no grade can be given. */
public final class GradingException extends Exception {
  private static final long serialVersionUID = 1;

  GradingException(String message) {
    super(message);
  }
}
