package dev.clex.cli;

import dev.clex.cli.run.Run;

/** {@code clex grade}. */
record GradeCommand(ParsedCommandLine call, Run outcome) {
  void run() {
    throw call.wrong("grade is not written yet");
  }
}
