package dev.clex.cli;

import dev.clex.Options;
import dev.clex.Options.Warnings;
import dev.clex.core.output.SpellingSuggester;
import dev.clex.fault.FaultCode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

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
      Warnings level =
          verb.equals("no-") ? Warnings.IGNORE : error ? Warnings.AS_ERRORS : Warnings.REPORT;
      options = options.withWarnings(code(call, verb, name), level);
    }
    Set<FaultCode> ignored = EnumSet.noneOf(FaultCode.class);
    for (String name : call.allSplitAtCommas(Flag.IGNORE)) {
      FaultCode code = FaultCode.named(name).orElse(null);
      if (code == null) {
        String hint = SpellingSuggester.hint(name, spellings(""));
        throw call.usageError("--ignore cannot be '" + name + "': no fault has this code" + hint);
      }
      ignored.add(code);
    }
    return options.withIgnored(ignored);
  }

  private static FaultCode code(ParsedCommandLine call, String verb, String name) {
    FaultCode code = FaultCode.named(name).orElse(null);
    if (code != null) {
      return code;
    }
    String option = "-W" + verb + name;
    List<String> options = new ArrayList<>(spellings("-W" + verb));
    options.addAll(List.of(Flag.WERROR.name, Flag.ALL_WARNINGS.name));
    String hint = SpellingSuggester.hint(option, options);
    throw call.usageError("unknown option '" + option + "'" + hint);
  }

  private static List<String> spellings(String prefix) {
    return Stream.of(FaultCode.values()).map(code -> prefix + code).toList();
  }
}
