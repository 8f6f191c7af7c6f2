package dev.clex.classroom.grading.running;

/** Runs the lexer under test on one input. */
@FunctionalInterface
public interface Runner {
  /** Returns what the lexer gave, or throws if it cannot be run at all. */
  Execution run(byte[] input) throws GradingException;
}
