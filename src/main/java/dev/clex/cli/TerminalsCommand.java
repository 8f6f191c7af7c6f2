package dev.clex.cli;

import dev.clex.Language;
import dev.clex.LanguageException;
import dev.clex.Lexer;
import dev.clex.cli.files.InputFile;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import dev.clex.core.io.IoErrors;
import dev.clex.core.output.Printable;
import dev.clex.core.terminals.AvailableTokens;
import dev.clex.core.terminals.GrammarTerminals;
import dev.clex.core.terminals.LanguageFileWriter;
import dev.clex.core.terminals.TerminalRules;
import dev.clex.core.terminals.TerminalTable;
import java.io.IOException;

/** {@code clex terminals}: the table by which a CUP grammar is fed, as a language file. */
final class TerminalsCommand {
  private final ParsedCommandLine call;
  private final Run run;

  TerminalsCommand(ParsedCommandLine call, Run run) {
    this.call = call;
    this.run = run;
  }

  void run() {
    if (call.operands.size() != 1) {
      throw call.wrong("name one file: the grammar's sym.java or its .cup file");
    }
    AvailableTokens tokens = new AvailableTokens(call.options().dialect(), call.lexicon());
    call.redirect(run, call.operands);
    InputFile file = InputFile.of(call.operands.get(0));
    GrammarTerminals grammar = GrammarTerminals.read(text(file));
    if (grammar.terminals().isEmpty()) {
      throw new UsageException(
          file.name() + " has no terminals; name the .cup file, or the sym.java made from it");
    }
    TerminalTable table = new TerminalTable(grammar.terminals(), tokens, TerminalRules.CLASSIC);
    String language = LanguageFileWriter.of(table, grammar.types());
    try {
      Language.of("<output>", language);
    } catch (LanguageException tooLarge) {
      throw new UsageException(
          "the terminals of " + file.name() + " do not fit a language file",
          String.valueOf(tooLarge.getMessage()));
    }
    // A language's own patterns and templates may hold any character.
    language
        .lines()
        .forEach(
            line -> run.out().add((run.out().terminal ? Printable.onOneLine(line) : line) + "\n"));
  }

  private String text(InputFile file) {
    try {
      return Lexer.of(file.read(run.in)).text().replace('\r', '\n');
    } catch (IOException unreadable) {
      boolean compiled = file.name().endsWith(".class");
      throw new UsageException(
          "cannot read "
              + file.name()
              + ": "
              + IoErrors.of(unreadable)
              + (compiled ? "; name its .java file" : ""));
    }
  }
}
