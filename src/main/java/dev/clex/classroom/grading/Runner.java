package dev.clex.classroom.grading;

/** Runs the lexer under test on one input. */
@FunctionalInterface
interface Runner {
  Execution run(byte[] input) throws GradingException;
}
