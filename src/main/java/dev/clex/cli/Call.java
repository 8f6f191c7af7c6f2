package dev.clex.cli;

import dev.clex.Engine;
import dev.clex.Options;
import dev.clex.token.Dialect;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed command line. Its getters check the values, and refuse a wrong one. */
final class Call {
  final Command command;
  final List<String> operands = new ArrayList<>();
  private final Map<Flag, List<String>> given = new HashMap<>();

  Call(Command command) {
    this.command = command;
  }

  void add(Flag flag, String value) {
    List<String> values = new ArrayList<>(all(flag));
    values.add(value);
    given.put(flag, values);
  }

  boolean has(Flag flag) {
    return given.containsKey(flag);
  }

  List<String> all(Flag flag) {
    return given.getOrDefault(flag, List.of());
  }

  /** The last value wins, as with gcc. */
  @Nullable String value(Flag flag) {
    List<String> values = all(flag);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  <T> T choice(Flag flag, Class<T> type, T otherwise) {
    String value = value(flag);
    if (value == null) {
      return otherwise;
    }
    for (Object choice : flag.choices()) {
      if (choice.toString().equalsIgnoreCase(value)) {
        return type.cast(choice);
      }
    }
    throw wrong(flag.name + " cannot be '" + value + "'; it takes " + flag.choicesInWords());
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
    throw wrong(flag.name + " cannot be '" + value + "'; it takes a whole number from " + least);
  }

  Options options() {
    Options defaults = Options.DEFAULT;
    int maxFaults = number(Flag.MAX_FAULTS, 0, defaults.maxFaults());
    return defaults
        .withDialect(choice(Flag.STD, Dialect.class, defaults.dialect()))
        .withEngine(choice(Flag.ENGINE, Engine.class, defaults.engine()))
        .withEncoding(encoding())
        .withComments(has(Flag.COMMENTS))
        .withDirectives(!has(Flag.SKIP_DIRECTIVES))
        .withMaxFaults(maxFaults == 0 ? Integer.MAX_VALUE : maxFaults)
        .withWarnings(
            has(Flag.NO_WARNINGS)
                ? Options.Warnings.IGNORE
                : has(Flag.WERROR) ? Options.Warnings.AS_ERRORS : Options.Warnings.REPORT);
  }

  private @Nullable Charset encoding() {
    String name = value(Flag.ENCODING);
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw wrong("unknown encoding '" + name + "'; try UTF-8, GBK, Big5 or windows-1252");
    }
  }

  Refusal wrong(String message) {
    return new Refusal(message + " (see 'clex " + command + " --help')");
  }
}
