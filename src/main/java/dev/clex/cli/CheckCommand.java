package dev.clex.cli;

import dev.clex.Lexer;

/** {@code clex check}: only the faults. */
final class CheckCommand extends FileCommand {
  CheckCommand(Call call, Console console) {
    super(call, console);
  }

  @Override
  void scan(Lexer file, Output out) {
    out.faults(file);
  }
}
