package dev.clex.cli;

import dev.clex.Options;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.fault.FaultCode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads {@code -WCODE}, {@code -Wno-CODE}, {@code -Werror=CODE} and {@code --ignore CODE}. */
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
    Set<FaultCode> ignored = EnumSet.noneOf(FaultCode.class);
    for (String names : call.all(Flag.IGNORE)) {
      for (String name : names.split(",", -1)) {
        ignored.add(
            FaultCode.named(name)
                .orElseThrow(
                    () ->
                        call.usageError(
                            "--ignore cannot be '"
                                + name
                                + "': no fault has this code"
                                + SpellingSuggester.hint(name, spellings("")))));
      }
    }
    return options.withIgnored(ignored);
  }

  private static FaultCode code(ParsedCommandLine call, String verb, String name) {
    FaultCode code = FaultCode.named(name).orElse(null);
    if (code != null) {
      return code;
    }
    String option = "-W" + verb + name;
    List<String> options = spellings("-W" + verb);
    options.addAll(List.of(Flag.WERROR.name, Flag.ALL_WARNINGS.name));
    throw call.usageError(
        "unknown option '" + option + "'" + SpellingSuggester.hint(option, options));
  }

  private static List<String> spellings(String prefix) {
    List<String> spellings = new ArrayList<>();
    for (FaultCode code : FaultCode.values()) {
      spellings.add(prefix + code);
    }
    return spellings;
  }
}
