package dev.clex.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The picocli model of the commands, built from {@link Command} and {@link Flag}. */
final class Parser {
  private Parser() {}

  /** Returns the call; or null, after it has answered a request for help or the version. */
  static @Nullable Call parse(Arguments arguments, Console console) {
    Command command = arguments.command();
    Call call = new Call(command);
    CommandLine line = new CommandLine(spec(command));
    line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    ParseResult result;
    try {
      result = line.parseArgs(arguments.rest().toArray(new String[0]));
    } catch (CommandLine.UnmatchedArgumentException unknown) {
      List<String> near = unknown.getSuggestions();
      String hint = near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?";
      throw call.wrong("unknown option '" + unknown.getUnmatched().get(0) + "'" + hint);
    } catch (CommandLine.ParameterException wrong) {
      throw call.wrong(Objects.requireNonNull(wrong.getMessage()));
    }
    if (result.isUsageHelpRequested()) {
      console.out.print(arguments.named() == null ? overview() : usage(line));
      return null;
    } else if (result.isVersionHelpRequested()) {
      console.out.print("clex " + Main.version() + "\n");
      return null;
    }
    for (Flag flag : command.flags()) {
      OptionSpec option = result.matchedOption(flag.name);
      for (String value : option == null ? List.<String>of() : option.originalStringValues()) {
        call.add(flag, value);
      }
    }
    call.operands.addAll(result.matchedPositionalValue(0, List.<String>of()));
    return call;
  }

  static String overview() {
    return usage(root());
  }

  /** Returns the default command, with every command under it. */
  static CommandLine root() {
    CommandSpec root = spec(Command.TOKENS).name("clex");
    root.usageMessage().customSynopsis("clex [COMMAND] [OPTIONS] PATH...");
    root.usageMessage().description(Help.OVERVIEW).footer(Help.OVERVIEW_FOOTER);
    for (Command command : Command.values()) {
      root.addSubcommand(command.toString(), spec(command).name(command.toString()));
    }
    return new CommandLine(root);
  }

  private static String usage(CommandLine line) {
    return line.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r\n", "\n");
  }

  private static CommandSpec spec(Command command) {
    Help help = Help.of(command);
    CommandSpec spec = CommandSpec.create().name("clex " + command);
    spec.usageMessage()
        .width(100)
        .longOptionsMaxWidth(24)
        .sortOptions(false)
        .customSynopsis(("clex " + command + " [OPTIONS] " + help.operand()).strip())
        .description(help.summary())
        .commandListHeading("%nCommands:%n")
        .parameterListHeading("%n")
        .footerHeading("%nExamples:%n")
        .footer(help.examples().indent(2).stripTrailing());
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(help.operand())
            .hideParamSyntax(true)
            .hidden(help.operand().isEmpty())
            .description(help.operandMeaning())
            .index("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .build());
    for (Flag flag : command.flags()) {
      spec.addOption(option(flag));
    }
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    return spec;
  }

  private static OptionSpec option(Flag flag) {
    OptionSpec.Builder option =
        flag.alias.isEmpty()
            ? OptionSpec.builder(flag.name)
            : OptionSpec.builder(flag.alias, flag.name);
    if (flag.takesValue()) {
      option.paramLabel(flag.label).type(String.class);
    }
    if (!flag.choices().isEmpty()) {
      option.completionCandidates(flag.choices().stream().map(Object::toString).toList());
    }
    return option.description(flag.help()).build();
  }
}
