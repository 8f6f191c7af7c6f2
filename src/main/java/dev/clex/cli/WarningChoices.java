package dev.clex.cli;

import dev.clex.Options;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.fault.FaultCode;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code -WCODE}, {@code -Wno-CODE} and {@code -Werror=CODE}. */
final class WarningChoices {
  private WarningChoices() {}

  /** For each code the last choice wins, as with gcc. */
  static Options apply(ParsedCommandLine call, Options start) {
    Options options = start;
    for (String choice : call.all(Flag.WARNING)) {
      String name = choice.replaceFirst("^(error=|no-)", "");
      String verb = choice.substring(0, choice.length() - name.length());
      boolean error = verb.equals("error=") || (verb.isEmpty() && call.has(Flag.WERROR));
      options =
          options.withWarnings(
              code(call, verb, name),
              verb.equals("no-")
                  ? Options.Warnings.IGNORE
                  : error ? Options.Warnings.AS_ERRORS : Options.Warnings.REPORT);
    }
    return options;
  }

  private static FaultCode code(ParsedCommandLine call, String verb, String name) {
    List<String> names = new ArrayList<>();
    for (FaultCode code : FaultCode.values()) {
      if (code.toString().equals(name)) {
        return code;
      }
      names.add("-W" + verb + code);
    }
    String option = "-W" + verb + name;
    names.addAll(List.of(Flag.WERROR.name, Flag.ALL_WARNINGS.name));
    throw call.wrong("unknown option '" + option + "'" + SpellingSuggester.hint(option, names));
  }
}
