package dev.clex.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Help and completion, which picocli renders from {@link Command} and {@link Flag}. */
final class Usage {
  private Usage() {}

  /** Returns a command's help, or for null the overview. */
  static String of(@Nullable Command command) {
    CommandLine line = command == null ? root() : new CommandLine(spec(command));
    return line.getUsageMessage(CommandLine.Help.Ansi.OFF).replace("\r\n", "\n");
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
      spec.addOption(option(flag, command));
    }
    return spec;
  }

  private static OptionSpec option(Flag flag, Command command) {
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
    return option.description(flag.help(command)).build();
  }
}
