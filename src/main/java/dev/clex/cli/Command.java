package dev.clex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The commands, and what each takes. {@link Help} has their descriptions. */
enum Command {
  TOKENS,
  CHECK,
  STATS,
  SYMBOLS,
  CODES,
  COMPARE,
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
    return switch (this) {
      case TOKENS -> scanning(Flag.LISTING_FORMAT);
      case CHECK -> scanning(Flag.FAULT_FORMAT);
      case STATS -> scanning(Flag.TABLE_FORMAT, Flag.BY_FILE, Flag.BY_KIND);
      case SYMBOLS -> scanning(Flag.TABLE_FORMAT, Flag.ALL_USES);
      case CODES -> List.of(Flag.CODES_FORMAT, Flag.OUTPUT);
      case COMPARE -> scanning(Flag.LISTING, Flag.LAYOUT, Flag.REPORT_FORMAT);
      case AUTOMATON ->
          List.of(
              Flag.SYNTAX,
              Flag.STAGE,
              Flag.PICTURE_FORMAT,
              Flag.MATCH,
              Flag.RULE,
              Flag.RULES,
              Flag.STD,
              Flag.COLOR,
              Flag.OUTPUT);
      case GUI ->
          List.of(
              Flag.STD,
              Flag.ENGINE,
              Flag.ENCODING,
              Flag.SKIP_DIRECTIVES,
              Flag.COMMENTS,
              Flag.WERROR,
              Flag.NO_WARNINGS,
              Flag.MAX_FAULTS);
      case COMPLETION -> List.of(Flag.OUTPUT);
    };
  }

  private static List<Flag> scanning(Flag... own) {
    List<Flag> flags = new ArrayList<>(List.of(own));
    flags.addAll(List.of(Flag.values()).subList(Flag.STD.ordinal(), Flag.OUTPUT.ordinal() + 1));
    return flags;
  }

  /** Runs the command, and returns the exit status. No other command's classes are loaded. */
  int run(Call call, Console console) {
    return switch (this) {
      case TOKENS -> new TokensCommand(call, console).run();
      case CHECK -> new CheckCommand(call, console).run();
      case STATS -> new StatsCommand(call, console).run();
      case SYMBOLS -> new SymbolsCommand(call, console).run();
      case CODES -> SmallCommands.codes(call, console);
      case COMPARE ->
          call.has(Flag.LISTING)
              ? new ListingCommand(call, console).run()
              : new CompareCommand(call, console).run();
      case AUTOMATON -> new AutomatonCommand(call, console).run();
      case GUI -> SmallCommands.gui(call);
      case COMPLETION -> SmallCommands.completion(call, console);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
