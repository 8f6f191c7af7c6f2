package dev.clex.cli;

import dev.clex.core.output.SpellingSuggester;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parses a command line. Options may stand before the command, so it first splits the words, and
 * then asks the command what each option means. Picocli would take longer to start than a small
 * file takes to scan.
 */
final class ArgumentParser {
  /** An option as it was written, with its value if it has one. */
  private record WrittenOption(String name, @Nullable String value) {}

  private final List<String> words;
  private final List<WrittenOption> options = new ArrayList<>();
  private final List<String> operands = new ArrayList<>();
  private @Nullable Command command;
  private int next;

  private ArgumentParser(List<String> words) {
    this.words = words;
  }

  static ParsedCommandLine parse(List<String> words) {
    ArgumentParser parser = new ArgumentParser(words);
    while (parser.next < words.size()) {
      parser.read(words.get(parser.next++));
    }
    ParsedCommandLine call = new ParsedCommandLine(parser.command, parser.operands);
    for (WrittenOption option : parser.options) {
      if (Flag.HELP.isCalled(option.name)) {
        call.add(Flag.HELP, "");
        return call;
      }
    }
    for (WrittenOption option : parser.options) {
      add(option, call);
    }
    return call;
  }

  private void read(String word) {
    boolean first = command == null && operands.isEmpty();
    if (word.equals("--")) {
      operands.addAll(words.subList(next, words.size()));
      next = words.size();
    } else if (word.startsWith("-") && word.length() > 1 && !isExpression(word)) {
      if (!readOption(word)) {
        options.add(new WrittenOption(nameIn(word), null));
      }
    } else if (first && word.equals("help")) {
      options.add(new WrittenOption(Flag.HELP.name, null));
    } else if (first && Command.named(word) != null) {
      command = Command.named(word);
    } else {
      operands.add(word);
    }
  }

  /** Tells whether a word is a regular expression that begins like an option: {@code -?[0-9]+}. */
  private boolean isExpression(String word) {
    return command == Command.AUTOMATON
        && !word.startsWith("--")
        && !Character.isLetter(word.charAt(1));
  }

  /** Takes {@code --name}, {@code --name=value}, {@code -j2} or {@code -wj}; false if unknown. */
  private boolean readOption(String word) {
    String name = nameIn(word);
    Flag flag = Flag.find(Flag.ALL, name);
    if (flag == Flag.WERROR && !word.matches("(?i)-Werror(=true|=false)?")) {
      options.add(new WrittenOption(Flag.WARNING.name, word.substring(2)));
      return true;
    } else if (flag != null) {
      boolean joined = name.length() < word.length();
      options.add(
          new WrittenOption(name, joined ? word.substring(name.length() + 1) : valueOf(flag)));
      return true;
    }
    String letter = word.substring(0, 2);
    Flag first = Flag.find(Flag.ALL, letter);
    if (first == null || (!first.takesValue() && !readOption("-" + word.substring(2)))) {
      return false;
    }
    options.add(new WrittenOption(letter, first.takesValue() ? word.substring(2) : null));
    return true;
  }

  private static String nameIn(String word) {
    return word.indexOf('=') < 0 ? word : word.substring(0, word.indexOf('='));
  }

  /** Takes the next word as the value, unless that is an option: {@code -o -w} lacks a value. */
  private @Nullable String valueOf(Flag flag) {
    String word = next < words.size() ? words.get(next) : null;
    if (flag == Flag.COLOR && (word == null || !flag.choices().contains(word))) {
      return "always";
    } else if (!flag.takesValue() || word == null) {
      return null;
    }
    boolean option = word.equals("--") || Flag.find(Flag.ALL, nameIn(word)) != null;
    return option && flag != Flag.MATCH ? null : words.get(next++);
  }

  private static void add(WrittenOption option, ParsedCommandLine call) {
    List<Flag> flags = call.command.flags();
    Flag flag = Flag.find(flags, option.name);
    if (flag == null) {
      String hint =
          SpellingSuggester.hint(option.name, flags.stream().map(known -> known.name).toList());
      throw call.usageError("unknown option '" + option.name + "'" + hint);
    } else if (flag.takesValue() && option.value == null) {
      throw call.usageError(option.name + " needs a value: " + flag.label);
    } else if (flag.takesValue() || option.value == null || option.value.equalsIgnoreCase("true")) {
      call.add(flag, option.value == null ? "" : option.value);
    } else if (option.value.equalsIgnoreCase("false")) {
      call.remove(flag);
    } else {
      throw call.usageError(
          option.name + " cannot be '" + option.value + "'; it takes true or false");
    }
  }
}
