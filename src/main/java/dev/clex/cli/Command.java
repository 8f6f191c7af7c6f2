package dev.clex.cli;

import dev.clex.cli.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The commands, and the options that each takes. {@link Help} has their descriptions. */
enum Command {
  TOKENS,
  CHECK,
  FIX,
  STATS,
  SYMBOLS,
  CODES,
  LANGUAGE,
  TERMINALS,
  COMPARE,
  GRADE,
  AUTOMATON,
  GUI,
  COMPLETION;

  static @Nullable Command named(String word) {
    for (Command command : values()) {
      if (command.toString().equals(word)) {
        return command;
      }
    }
    return null;
  }

  List<Flag> flags() {
    List<Flag> flags = new ArrayList<>(ownFlags());
    if (!List.of(CODES, LANGUAGE, TERMINALS, GRADE, AUTOMATON, COMPLETION).contains(this)) {
      flags.addAll(Flag.SCANNING);
      flags.add(Flag.NO_CONFIG);
      if (this != GUI) {
        flags.addAll(List.of(Flag.DIAGNOSTICS, Flag.COLOR, Flag.JOBS, Flag.EXCLUDE));
        flags.addAll(List.of(Flag.GITIGNORE, Flag.EXTENSION, Flag.FILES_FROM));
      }
    }
    flags.addAll(this == GUI ? List.of() : List.of(Flag.OUTPUT));
    flags.addAll(List.of(Flag.HELP, Flag.VERSION));
    return flags;
  }

  private List<Flag> ownFlags() {
    return switch (this) {
      case TOKENS -> List.of(Flag.LISTING_FORMAT);
      case CHECK -> List.of(Flag.FAULT_FORMAT);
      case FIX -> List.of(Flag.DIFF, Flag.FAULT_FORMAT);
      case STATS -> List.of(Flag.TABLE_FORMAT, Flag.BY_FILE, Flag.BY_KIND);
      case SYMBOLS -> List.of(Flag.TABLE_FORMAT, Flag.ALL_USES);
      case CODES -> List.of(Flag.CODES_FORMAT, Flag.LANGUAGE);
      case COMPARE -> List.of(Flag.LISTING, Flag.EXPECTED, Flag.LAYOUT, Flag.REPORT_FORMAT);
      case GRADE ->
          List.of(
              Flag.STD,
              Flag.LANGUAGE,
              Flag.LAYOUT,
              Flag.TOPICS,
              Flag.LIST_TOPICS,
              Flag.TIMEOUT,
              Flag.INPUT_NAME,
              Flag.RESULT_NAME,
              Flag.CLASS,
              Flag.FEEDBACK,
              Flag.CASES,
              Flag.WRITE_CASES,
              Flag.GRADE_FORMAT,
              Flag.JOBS,
              Flag.COLOR);
      case AUTOMATON ->
          List.of(
              Flag.TOKEN,
              Flag.FROM,
              Flag.TRACE,
              Flag.TITLE,
              Flag.SYNTAX,
              Flag.DEFINE,
              Flag.STAGE,
              Flag.STEPS,
              Flag.EQUALS,
              Flag.PICTURE_FORMAT,
              Flag.MATCH,
              Flag.RULE,
              Flag.RULES,
              Flag.STD,
              Flag.LANGUAGE,
              Flag.COLOR);
      case TERMINALS -> List.of(Flag.TERMINALS_FORMAT, Flag.STD, Flag.LANGUAGE);
      case LANGUAGE, GUI, COMPLETION -> List.of();
    };
  }

  /** Runs the command. No other command's classes are loaded. */
  void run(ParsedCommandLine call, Run run) {
    switch (this) {
      case TOKENS -> new TokensCommand(call, run).run();
      case CHECK -> new FileCommand(call, run).run();
      case FIX -> new FixCommand(call, run).run();
      case STATS -> new StatsCommand(call, run).run();
      case SYMBOLS -> new SymbolsCommand(call, run).run();
      case CODES -> SmallCommands.codes(call, run);
      case LANGUAGE -> LanguageOption.print(call, run);
      case TERMINALS -> new TerminalsCommand(call, run).run();
      case COMPARE -> {
        if (call.has(Flag.LISTING) || call.has(Flag.EXPECTED)) {
          new ListingCommand(call, run).run();
        } else {
          new CompareCommand(call, run).run();
        }
      }
      case GRADE -> new GradeCommand(call, run).run();
      case AUTOMATON -> new AutomatonCommand(call, run).run();
      case GUI -> SmallCommands.gui(call);
      case COMPLETION -> SmallCommands.completion(call, run);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
