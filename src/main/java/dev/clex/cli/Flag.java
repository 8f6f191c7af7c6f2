package dev.clex.cli;

import dev.clex.Engine;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.marking.ListingCheck;
import dev.clex.cli.diagnostics.Diagnostics;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.tables.TableForm;
import dev.clex.token.Dialect;
import dev.clex.token.Vendor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every option of every command. */
enum Flag {
  STD("--std", "-std", "DIALECT", "The version of C: %s. Default: gnu23."),
  LANGUAGE(
      "--language",
      "FILE",
      "A course's language in place of C: a file, or c-minus, pl0, sysy or tiny."),
  VENDOR("--vendor", "NAME", "Also accept the extensions of these compilers: %s. May be repeated."),
  ENGINE("--engine", "NAME", "The scanner: %s. Default: jflex."),
  ENCODING("--encoding", "NAME", "The files' encoding, such as GBK. Default: detected."),
  SKIP_DIRECTIVES("--skip-directives", "Leave out the tokens of directives."),
  COMMENTS("--comments", "List and count comments as tokens."),
  WERROR("-Werror", "Count warnings as errors."),
  ALL_WARNINGS("-Wall", "Also show the warnings that are off by default."),
  WARNING(
      "-W",
      "CHOICE",
      "For one code: -Wno-CODE hides its warnings and notes, -WCODE shows them, and -Werror=CODE"
          + " counts them as errors. May be repeated."),
  IGNORE("--ignore", "CODE", "Drop every fault with this code, errors too. May be repeated."),
  NO_WARNINGS("-w", "Hide all warnings."),
  MAX_FAULTS("--max-faults", "N", "Show at most N faults a file; 0 for all. Default: 1000."),
  DIAGNOSTICS("--diagnostics", "FORM", "How to show faults: %s. Default: text."),
  COLOR("--color", "WHEN", "Use colour: %s. Default: auto."),
  JOBS("--jobs", "-j", "N", "Work on N files or lexers at a time. Default: one on each core."),
  EXCLUDE(
      "--exclude", "GLOB", "Skip files and folders; GLOB is as in .gitignore. May be repeated."),
  GITIGNORE("--gitignore", "In folders, skip what their .gitignore files ignore."),
  EXTENSION("--extension", "EXT", "In folders, also scan the files *.EXT. May be repeated."),
  NO_CONFIG("--no-config", "Do not read the options in .clexrc."),
  FILES_FROM("--files-from", "FILE", "Also scan the paths that FILE lists; - is standard input."),
  OUTPUT("--output", "-o", "FILE", "Write the results to FILE."),
  LISTING_FORMAT("--format", "FORMAT", "The layout: %s, or a template. Default: text."),
  FAULT_FORMAT("--format", "FORM", "The same as --diagnostics: %s."),
  DIFF("--diff", "Print the fixes as a unified diff, and write no file."),
  TABLE_FORMAT("--format", "FORMAT", "The layout: %s. Default: text."),
  BY_FILE("--by-file", "Show a row for each file as well."),
  BY_KIND("--by-kind", "Count each kind of token, most frequent first."),
  ALL_USES("--all-uses", "List every position of each name."),
  CODES_FORMAT("--format", "FORMAT", "The layout: %s. Default: text on a terminal, else tsv."),
  REPORT_FORMAT("--format", "FORMAT", "The report's form: %s. Default: text."),
  LISTING(
      "--listing",
      "PATH",
      "Mark this output of another lexer, or a folder of them. May be repeated."),
  LAYOUT("--layout", "FORMAT", "The listings' layout: %s, or a template. Default: inferred."),
  EXPECTED("--expected", "ANSWER", "Compare the listings with this answer, record by record."),
  TERMINALS_FORMAT("--format", "FORMAT", "What to print: %s. Default: language."),
  GRADE_FORMAT("--format", "FORMAT", "The report's form: %s. Default: text."),
  TOPICS(
      "--topics",
      "LIST",
      "Choose topics: a,b only those, +a also, -a without, a=3 a weight. May be repeated."),
  LIST_TOPICS("--list-topics", "List the language's topics, and run nothing."),
  TIMEOUT(
      "--timeout", "SECONDS", "End a run of the lexer after this time. Default: by its first run."),
  INPUT_NAME("--input", "NAME", "The lexer reads the file NAME in its working folder."),
  RESULT_NAME("--result", "NAME", "The lexer writes its listing to the file NAME there."),
  CLASS("--class", "DIR", "Run the command in each folder of DIR, and give a table."),
  FEEDBACK("--feedback", "DIR", "With --class: write each student's report into DIR."),
  CASES("--cases", "DIR", "Also run the inputs in DIR, with their answers if it has them."),
  WRITE_CASES("--write-cases", "DIR", "Save the inputs and their expected listings in DIR."),
  TOKEN(
      "--token",
      "CLASS",
      "Show a class of tokens, such as identifier, number or <, or the overview. For C23 and gcc's dialects, the diagrams are those of --std lab."),
  FROM(
      "--from",
      "FILE",
      "Read a grammar, a table or a JFLAP file; - is standard input. Two are compared."),
  TRACE("--trace", "FILE", "Show the states that each token of the source FILE passes."),
  TITLE("--title", "TEXT", "The picture's title; 'none' leaves it out."),
  SYNTAX("--syntax", "SYNTAX", "How REGEX is written: %s. Default: by its marks."),
  DEFINE("--define", "NAME=REGEX", "Name an expression, for use as {NAME}. May be repeated."),
  STEPS("--steps", "Show the working of the subset construction and the minimisation."),
  EQUALS(
      "--equals",
      "OTHER",
      "Compare with an expression or a file; status 1 if the languages differ."),
  STAGE("--stage", "STAGE", "Show one stage: %s. Default: postfix to mealy."),
  PICTURE_FORMAT("--format", "FORMAT", "The form: %s. Default: text."),
  MATCH("--match", "TEXT", "Trace the run over TEXT; status 1 if it does not match."),
  RULE(
      "--rule",
      "NAME",
      "A scanner's rule as NAME=REGEX, or a rule of the table engine. May be repeated."),
  RULES("--rules", "List the rules of the table engine."),
  HELP("--help", "-h", "", "Show this help."),
  VERSION("--version", "-V", "", "Show the version.");

  /** Flags that share a name agree on whether it takes a value. */
  static final List<Flag> ALL = List.of(values());

  /** How a file is read and judged. A tree from elsewhere may set these in its .clexrc. */
  static final List<Flag> SCANNING =
      List.of(
          STD,
          LANGUAGE,
          VENDOR,
          ENGINE,
          ENCODING,
          SKIP_DIRECTIVES,
          COMMENTS,
          WERROR,
          ALL_WARNINGS,
          WARNING,
          IGNORE,
          NO_WARNINGS,
          MAX_FAULTS);

  final String name;

  /** A second name, or "". */
  final String alias;

  /** What the help calls the value, or "" for a switch. */
  final String label;

  private final String help;

  Flag(String name, String help) {
    this(name, "", "", help);
  }

  Flag(String name, String label, String help) {
    this(name, "", label, help);
  }

  Flag(String name, String alias, String label, String help) {
    this.name = name;
    this.alias = alias;
    this.label = label;
    this.help = help;
  }

  static @Nullable Flag find(List<Flag> flags, String word) {
    for (Flag flag : flags) {
      if (flag.isCalled(word)) {
        return flag;
      }
    }
    return null;
  }

  boolean takesValue() {
    return !label.isEmpty();
  }

  boolean isCalled(String word) {
    return word.equals(name) || (!alias.isEmpty() && word.equals(alias));
  }

  /** Returns the option's values, each named by its {@code toString}; none if it takes any text. */
  List<?> choices() {
    return switch (this) {
      case STD -> List.of(Dialect.values());
      case VENDOR -> List.of(Vendor.values());
      case ENGINE -> List.of(Engine.values());
      case DIAGNOSTICS, FAULT_FORMAT -> List.of(Diagnostics.Form.values());
      case COLOR -> List.of("auto", "always", "never");
      case LISTING_FORMAT -> Layout.BUILT_IN;
      case TABLE_FORMAT, CODES_FORMAT -> List.of(TableForm.values());
      case REPORT_FORMAT -> List.of(OutputFormat.TEXT, OutputFormat.JSON, OutputFormat.CSV);
      case TERMINALS_FORMAT -> List.of("language", "java");
      case GRADE_FORMAT ->
          List.of(OutputFormat.TEXT, OutputFormat.JSON, OutputFormat.CSV, OutputFormat.GRADESCOPE);
      case PICTURE_FORMAT ->
          List.of(
              OutputFormat.TEXT,
              OutputFormat.JSON,
              OutputFormat.DOT,
              OutputFormat.SVG,
              OutputFormat.PNG);
      case LAYOUT -> ListingCheck.BUILT_IN;
      case SYNTAX -> List.of(Syntax.values());
      case STAGE -> List.of(Stage.values());
      default -> List.of();
    };
  }

  String choicesInWords() {
    String list = choices().toString();
    return list.substring(1, list.length() - 1);
  }

  String help(Command command) {
    String text = help.replace("%s", choicesInWords());
    return this == STD && command == Command.GRADE
        ? text.replaceFirst("Default: .*", "Default: what all of them agree on.")
        : text;
  }
}
