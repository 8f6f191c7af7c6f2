package dev.clex.cli;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.EdgeNames;
import dev.clex.classroom.automata.SettingNames;
import dev.clex.classroom.automata.reading.ExpressionReader;
import dev.clex.classroom.automata.tokens.TokenDiagrams;
import dev.clex.cli.files.InputFile;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import dev.clex.core.engine.table.LanguageRules;
import dev.clex.core.engine.table.TableRules;
import dev.clex.core.io.IoErrors;
import dev.clex.core.language.Lexicon;
import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.CaretExcerpt;
import dev.clex.core.text.DialectVariant;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Reads what {@code clex automaton} is to show: expressions, files, rules or a class of tokens. */
final class AutomatonInputs {
  private final ParsedCommandLine call;
  private final Run run;
  private final ExpressionReader reader;
  private final List<String> notes = new ArrayList<>();

  AutomatonInputs(ParsedCommandLine call, Run run) {
    this.call = call;
    this.run = run;
    Syntax syntax =
        call.has(Flag.SYNTAX) ? call.choice(Flag.SYNTAX, Syntax.class, Syntax.USUAL) : null;
    this.reader = new ExpressionReader(syntax, call.all(Flag.DEFINE));
  }

  /** Returns the files that will be read. */
  List<String> files() {
    List<String> files = new ArrayList<>(call.all(Flag.FROM));
    files.addAll(call.all(Flag.TRACE));
    call.all(Flag.EQUALS).stream().filter(this::namesAFile).forEach(files::add);
    return files;
  }

  /** Returns the automaton to show, and after it any that it is compared with. */
  List<AutomatonStages> automata() {
    List<AutomatonStages> all = new ArrayList<>();
    call.all(Flag.TOKEN).forEach(name -> all.add(diagrams().diagram(name).stages()));
    call.all(Flag.FROM).forEach(file -> all.add(fromFile(file)));
    if (all.isEmpty()) {
      all.add(call.operands.isEmpty() ? ofRules() : reader.read(call.operands));
    }
    for (String other : call.all(Flag.EQUALS)) {
      all.add(namesAFile(other) ? fromFile(other) : reader.read(List.of(other)));
    }
    return all;
  }

  TokenDiagrams diagrams() {
    Options options = call.options();
    if (call.has(Flag.STD) && options.dialect().has(Feature.C23_SUFFIXES)) {
      notes.add("the diagrams are those of --std lab, without what " + options.dialect() + " adds");
    }
    return TokenDiagrams.of(options);
  }

  /** Reads a source, in whatever encoding it has. */
  Lexer source(String name, Options options) {
    InputFile file = InputFile.of(name);
    try {
      return Lexer.of(file.read(run.in), options).named(file.name());
    } catch (IOException unreadable) {
      throw new UsageException("cannot read " + file.name() + ": " + IoErrors.of(unreadable));
    }
  }

  /** Returns the rules of the language, or of the table engine. */
  List<Rule> rules() {
    Lexicon lexicon = call.lexicon();
    if (lexicon != null) {
      return LanguageRules.visible(lexicon);
    }
    Dialect dialect = call.options().dialect();
    List<Rule> rules =
        new ArrayList<>(TableRules.tokens(DialectVariant.of(dialect), spelling -> true));
    rules.addAll(TableRules.header(dialect));
    return rules;
  }

  void printNotes() {
    reader.notes().forEach(note -> notes.add(note.wordedFor(SettingNames.OPTIONS)));
    notes.stream().distinct().forEach(note -> run.printError("note: " + note));
  }

  /** Returns a message with the line of a mistake, and a caret under its place. */
  static UsageException refusal(
      String message, String text, OptionalInt index, String label, boolean colour) {
    if (index.isEmpty() || text.isEmpty()) {
      return new UsageException(message);
    }
    CaretExcerpt line = new CaretExcerpt(text, index.getAsInt(), index.getAsInt());
    return new UsageException(message, line.render(label, AnsiStyle.RED, colour));
  }

  /**
   * Tells the file in {@code --equals mine.txt} from an expression. Beside a plain expression, a
   * file's name needs a dot or a slash, so that a file named "a" changes the meaning of no call.
   */
  private boolean namesAFile(String other) {
    boolean besideAFile = call.has(Flag.FROM) || call.has(Flag.TOKEN);
    return other.matches("(?i)[^|*(\\[]*[^|*(\\[\\\\]\\.(txt|jff|csv|tsv|md)")
        || ((besideAFile || other.matches(".*[./].*"))
            && InputFile.of(other).nature() == InputFile.Nature.FILE);
  }

  private AutomatonStages fromFile(String name) {
    Lexer file = source(name, Options.DEFAULT);
    try {
      return reader.readAutomaton(file.name(), file.text());
    } catch (AutomatonException wrong) {
      String line = wrong.line() == 0 ? "" : Integer.toString(wrong.line());
      String message = file.name() + (line.isEmpty() ? "" : ":" + line) + ": " + wrong.getMessage();
      throw refusal(
          message, wrong.text(), wrong.index(), line, call.outputTarget(run.err).colour());
    }
  }

  private AutomatonStages ofRules() {
    List<String> names = call.all(Flag.RULE);
    if (names.stream().anyMatch(reader::isNamedRule)) {
      return reader.readNamed(names);
    }
    Lexicon lexicon = call.lexicon();
    EdgeNames edgeNames = lexicon == null ? EdgeNames.NONE : EdgeNames.of(lexicon.definitions());
    if (names.isEmpty()) {
      return new AutomatonStages(
          String.valueOf(call.language), rules(), rules(), edgeNames, call.language);
    }
    List<Rule> chosen =
        names.stream().flatMap(name -> rulesCalled(name).stream()).distinct().toList();
    String title = chosen.size() == 1 ? chosen.get(0).regex().toString() : String.join(", ", names);
    return new AutomatonStages(title, chosen, chosen, edgeNames, null);
  }

  private List<Rule> rulesCalled(String name) {
    String full = name.equals("comment") ? "block_comment" : name.replace('-', '_');
    List<Rule> found =
        rules().stream()
            .filter(rule -> rule.name().equalsIgnoreCase(full) || rule.name().equals(name))
            .toList();
    if (found.isEmpty()) {
      throw call.usageError("there is no rule '" + name + "'; --rules lists them");
    } else if (call.language == null && (name.equals("char") || name.equals("number"))) {
      String is = name.equals("char") ? "the keyword" : "any preprocessing number, even 1.2.3";
      notes.add(
          "the rule %s is %s; for the well-formed constants, use --token %1$s".formatted(name, is));
    }
    return found;
  }
}
