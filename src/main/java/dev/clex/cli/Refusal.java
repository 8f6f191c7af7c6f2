package dev.clex.cli;

/** Ends the run with a message and status 2: a wrong call, or output that cannot be written. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  Refusal(String message) {
    super(message);
  }
}
