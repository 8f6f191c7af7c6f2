package dev.clex.cli;

import dev.clex.Engine;
import dev.clex.Language;
import dev.clex.Options;
import dev.clex.Options.Warnings;
import dev.clex.cli.diagnostics.Diagnostics;
import dev.clex.cli.files.InputFiles;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.Sink;
import dev.clex.cli.run.Tty;
import dev.clex.cli.run.UsageException;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.Lexicon;
import dev.clex.core.layout.OutputTarget;
import dev.clex.token.Dialect;
import dev.clex.token.Vendor;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A parsed command line. Its getters check the values, and refuse a wrong one. */
final class ParsedCommandLine {
  final Command command;
  final boolean namesCommand;
  final List<String> operands;
  private final Map<Flag, List<String>> optionValues = new HashMap<>();

  /** The switches that were given as {@code =false}, which undoes them in {@code .clexrc} too. */
  private final Set<Flag> switchedOff = new HashSet<>();

  private @Nullable ProjectOptions project;

  /** The language that {@code --language} names, once its file has been read. */
  @Nullable Language language;

  ParsedCommandLine(@Nullable Command named, List<String> operands) {
    this.command = named == null ? Command.TOKENS : named;
    this.namesCommand = named != null;
    this.operands = operands;
  }

  void add(Flag flag, String value) {
    optionValues.putIfAbsent(flag, new ArrayList<>());
    all(flag).add(value);
  }

  void remove(Flag flag) {
    optionValues.remove(flag);
    switchedOff.add(flag);
  }

  /** Returns the options that are given, or switched off. */
  Set<Flag> flags() {
    Set<Flag> flags = new HashSet<>(switchedOff);
    flags.addAll(optionValues.keySet());
    return flags;
  }

  /** Returns this call with lines of {@code .clexrc} before its options. A later option wins. */
  ParsedCommandLine withConfig(List<ParsedCommandLine> lines, ProjectOptions source) {
    ParsedCommandLine merged = new ParsedCommandLine(namesCommand ? command : null, operands);
    for (ParsedCommandLine line : lines) {
      merged.overlay(line);
    }
    // The file's patterns count from its own folder, so only ProjectOptions can apply them.
    merged.remove(Flag.EXCLUDE);
    merged.overlay(this);
    merged.project = source;
    return merged;
  }

  private void overlay(ParsedCommandLine later) {
    optionValues.keySet().removeAll(later.switchedOff);
    if (later.has(Flag.STD) || later.has(Flag.LANGUAGE)) {
      remove(Flag.STD);
      remove(Flag.LANGUAGE);
      language = later.language;
    }
    boolean asksForWarnings = later.has(Flag.WERROR) || later.has(Flag.ALL_WARNINGS);
    for (String choice : later.all(Flag.WARNING)) {
      asksForWarnings |= !choice.startsWith("no-");
    }
    if (later.has(Flag.NO_WARNINGS)) {
      remove(Flag.WARNING);
    } else if (asksForWarnings) {
      remove(Flag.NO_WARNINGS);
    }
    for (Map.Entry<Flag, List<String>> option : later.optionValues.entrySet()) {
      for (String value : option.getValue()) {
        add(option.getKey(), value);
      }
    }
  }

  /** Returns the source of each file's options. */
  ProjectOptions project() {
    return project != null ? project : ProjectOptions.of(this);
  }

  /** Returns the values of {@code --extension}, each as {@code .ino}. */
  List<String> extensions() {
    List<String> extensions = new ArrayList<>();
    for (String name : allSplitAtCommas(Flag.EXTENSION)) {
      if (!name.matches("(\\*?\\.)?[^./\\\\*?\\s][^/\\\\*?\\s]*")) {
        throw usageError(
            "--extension cannot be '" + name + "'; it takes a name's end, such as ino");
      }
      extensions.add("." + name.replaceFirst("^\\*?\\.", ""));
    }
    return extensions;
  }

  boolean has(Flag flag) {
    return optionValues.containsKey(flag);
  }

  List<String> all(Flag flag) {
    return optionValues.getOrDefault(flag, List.of());
  }

  /** Returns the values of an option that takes {@code a,b} as well as repeats. */
  List<String> allSplitAtCommas(Flag flag) {
    return has(flag) ? List.of(String.join(",", all(flag)).split(",", -1)) : List.of();
  }

  /** Returns an option's last value, which wins as with gcc; null if the option is absent. */
  @Nullable String value(Flag flag) {
    List<String> values = all(flag);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  <T> T choice(Flag flag, Class<T> type, T otherwise) {
    String value = value(flag);
    return value == null ? otherwise : parse(flag, type, value);
  }

  private <T> T parse(Flag flag, Class<T> type, String value) {
    for (Object choice : flag.choices()) {
      if (choice.toString().equalsIgnoreCase(value)) {
        return type.cast(choice);
      }
    }
    throw usageError(flag.name + " cannot be '" + value + "'; it takes " + flag.choicesInWords());
  }

  int number(Flag flag, int least, int otherwise) {
    String value = value(flag);
    try {
      int number = value == null ? otherwise : Integer.parseInt(value);
      if (number >= least) {
        return number;
      }
    } catch (NumberFormatException notWhole) {
      // Refused below, in the same words as one that is too small.
    }
    throw usageError(
        flag.name + " cannot be '" + value + "'; it takes a whole number from " + least);
  }

  Options options() {
    Options defaults = Options.DEFAULT;
    int maxFaults = number(Flag.MAX_FAULTS, 0, defaults.maxFaults());
    boolean byCode = has(Flag.WARNING) || has(Flag.IGNORE);
    Warnings shown = has(Flag.WERROR) ? Warnings.AS_ERRORS : Warnings.REPORT;
    Options chosen = byCode ? WarningChoices.apply(this, defaults) : defaults;
    return (has(Flag.VENDOR) ? chosen.withVendors(vendors()) : chosen)
        .withLanguage(language)
        .withAllWarnings(has(Flag.ALL_WARNINGS))
        .withDialect(choice(Flag.STD, Dialect.class, defaults.dialect()))
        .withEngine(choice(Flag.ENGINE, Engine.class, defaults.engine()))
        .withEncoding(encoding())
        .withComments(has(Flag.COMMENTS))
        .withDirectives(!has(Flag.SKIP_DIRECTIVES))
        .withMaxFaults(maxFaults == 0 ? Integer.MAX_VALUE : maxFaults)
        .withWarnings(has(Flag.NO_WARNINGS) ? Warnings.IGNORE : shown);
  }

  /** Returns the language's tokens, or null for C. */
  @Nullable Lexicon lexicon() {
    return language == null ? null : Inside.of(language).lexicon();
  }

  private Set<Vendor> vendors() {
    Set<Vendor> vendors = new HashSet<>();
    for (String name : allSplitAtCommas(Flag.VENDOR)) {
      vendors.add(parse(Flag.VENDOR, Vendor.class, name));
    }
    return vendors;
  }

  private @Nullable Charset encoding() {
    String name = value(Flag.ENCODING);
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw usageError("unknown encoding '" + name + "'; try UTF-8, GBK, Big5 or windows-1252");
    }
  }

  /** Returns the form in which faults are shown. */
  Diagnostics.Form faultForm() {
    Flag flag = has(Flag.FAULT_FORMAT) ? Flag.FAULT_FORMAT : Flag.DIAGNOSTICS;
    return choice(flag, Diagnostics.Form.class, Diagnostics.Form.TEXT);
  }

  /** Tells whether standard error may hold lines that no script would parse. */
  boolean isForPeople() {
    return faultForm() == Diagnostics.Form.TEXT;
  }

  /** Returns whether a sink is a terminal, and whether {@code --color} lets it have colour. */
  OutputTarget outputTarget(Sink sink) {
    String when = choice(Flag.COLOR, String.class, "auto");
    boolean detected = when.equals("auto") && sink.terminal && Tty.wantsColour();
    return new OutputTarget(sink.terminal, detected || when.equals("always"));
  }

  /** Sends the results to the file of {@code -o}, which must be none of the given inputs. */
  void redirect(Run run, List<String> others) {
    List<String> inputs = new ArrayList<>(others);
    inputs.addAll(all(Flag.LANGUAGE));
    if (inputs.indexOf("-") != inputs.lastIndexOf("-")) {
      throw usageError("standard input can be read only once");
    }
    String name = value(Flag.OUTPUT);
    if (name != null) {
      ProjectOptions source = project();
      List<String> extensions = new ArrayList<>();
      for (ParsedCommandLine line : source.allLines()) {
        inputs.addAll(line.all(Flag.LANGUAGE));
        extensions.addAll(line.extensions());
      }
      inputs.addAll(source.fileName == null ? List.of() : List.of(source.fileName));
      run.redirect(name, InputFiles.all(inputs, extensions));
    }
  }

  /** Returns the exception for a wrong call, which points to the command's help. */
  UsageException usageError(String message) {
    return new UsageException(message + " (see 'clex " + command + " --help')");
  }
}
