package dev.clex.cli;

import dev.clex.Language;
import dev.clex.LanguageException;
import dev.clex.Lexer;
import dev.clex.classroom.cup.LexerNotes;
import dev.clex.classroom.cup.OldLexer;
import dev.clex.classroom.cup.ScannerClass;
import dev.clex.classroom.cup.UnreadableLexer;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code clex terminals}: what feeds each terminal of a CUP grammar, as a language or a class. */
final class TerminalsCommand {
  private static final Pattern JAVA_FILE =
      Pattern.compile("(?:.*[/\\\\])?([\\p{L}_][\\p{L}\\w]*)\\.java");

  private final ParsedCommandLine call;
  private final Run run;
  private final boolean asJava;

  TerminalsCommand(ParsedCommandLine call, Run run) {
    this.call = call;
    this.run = run;
    asJava = call.choice(Flag.TERMINALS_FORMAT, String.class, "language").equals("java");
  }

  void run() {
    if (call.operands.isEmpty() || call.operands.size() > 2) {
      throw call.usageError(
          "name one file: the grammar's .cup file or its sym.java; then the old lexer, if any");
    } else if (call.operands.size() == 2 && (call.has(Flag.LANGUAGE) || call.has(Flag.STD))) {
      throw call.usageError("the old lexer gives the tokens, so leave out --language and --std");
    }
    call.redirect(run, call.operands);
    InputFile file = InputFile.of(call.operands.get(0));
    String text = text(file);
    GrammarTerminals grammar = GrammarTerminals.read(text);
    if (grammar.terminals().isEmpty()) {
      throw new UsageException(
          file.name()
              + " has no terminals; name first the .cup file, or the sym.java made from it");
    }
    String result = call.operands.size() == 1 ? fromNames(grammar, text) : fromLexer(grammar, text);
    // A language's own patterns and templates may hold any character.
    result
        .lines()
        .forEach(
            line -> run.out().add((run.out().terminal ? Printable.onOneLine(line) : line) + "\n"));
    long marked = asJava ? ScannerClass.markedLines(result) : 0;
    if (marked > 0) {
      note(
          "the class will not compile until you replace %s in %s"
              .formatted(ScannerClass.MARK, Printable.count(marked, "line")));
    }
  }

  private String fromNames(GrammarTerminals grammar, String grammarText) {
    AvailableTokens tokens = new AvailableTokens(call.options().dialect(), call.lexicon());
    TerminalRules rules = TerminalRules.classic(grammar.unused());
    TerminalTable table = new TerminalTable(grammar.terminals(), tokens, rules);
    String language = checked(new LanguageFileWriter(table).text(grammar));
    String name = classOfOutput("Lexer");
    return asJava ? ScannerClass.forGrammar(name, grammar, grammarText, table) : language;
  }

  private String fromLexer(GrammarTerminals grammar, String grammarText) {
    InputFile file = InputFile.of(call.operands.get(1));
    OldLexer lexer;
    try {
      lexer = new OldLexer(text(file), file.name(), grammar, grammarText);
    } catch (UnreadableLexer why) {
      throw new UsageException("cannot read " + file.name() + " as a lexer: " + why.getMessage());
    }
    String language = checked(LexerNotes.languageFile(lexer, grammar));
    LexerNotes.of(lexer).forEach(this::note);
    if (asJava && !classOfOutput(lexer.className()).equals(lexer.className())) {
      note("the class has the old lexer's name, so name the file " + lexer.className() + ".java");
    }
    return asJava ? ScannerClass.forLexer(lexer, grammar) : language;
  }

  /** Returns Scanner for {@code -o src/Scanner.java}. */
  private String classOfOutput(String otherwise) {
    Matcher output = JAVA_FILE.matcher(String.valueOf(call.value(Flag.OUTPUT)));
    return output.matches() ? output.group(1) : otherwise;
  }

  private String checked(String language) {
    try {
      Language.of("<output>", language);
      return language;
    } catch (LanguageException tooLarge) {
      throw new UsageException(
          "the terminals of " + call.operands.get(0) + " do not fit a language file",
          String.valueOf(tooLarge.getMessage()));
    }
  }

  private void note(String text) {
    run.err.add("clex: note: " + Printable.onOneLine(text) + "\n");
  }

  private String text(InputFile file) {
    try {
      return Lexer.of(file.read(run.in)).text().replace("\r\n", "\n").replace('\r', '\n');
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
