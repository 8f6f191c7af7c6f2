package dev.clex.cli;

import static java.util.Objects.requireNonNull;

import dev.clex.Language;
import dev.clex.LanguageException;
import dev.clex.cli.files.InputFile;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import dev.clex.core.io.IoErrors;
import dev.clex.core.output.SpellingSuggester;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;

/** {@code --language}, and {@code clex language}. */
final class LanguageOption {
  private LanguageOption() {}

  /** Reads the language, and shows its warnings. A built-in one wins over a file: write ./tiny. */
  static Language read(ParsedCommandLine call, Run run) {
    String name = requireNonNull(call.value(Flag.LANGUAGE));
    if (call.has(Flag.STD)) {
      throw call.usageError(
          "--language takes the place of --std; in its file, write: from " + call.value(Flag.STD));
    } else if (Language.builtInNames().contains(name.toLowerCase(Locale.ROOT))) {
      return Language.builtIn(name.toLowerCase(Locale.ROOT));
    }
    InputFile file = InputFile.of(name);
    try (InputStream in = file.open(run.in)) {
      Language language = Language.of(file.name(), in);
      if (call.isForPeople() && !call.has(Flag.NO_WARNINGS)) {
        run.err.add(String.join("", language.warnings())).flush();
      }
      return language;
    } catch (LanguageException mistakes) {
      throw new UsageException(
          "cannot use the language " + file.name(), String.valueOf(mistakes.getMessage()));
    } catch (IOException unreadable) {
      String why = IoErrors.of(unreadable) + suggestBuiltIn(name);
      throw new UsageException("cannot read the language " + file.name() + ": " + why);
    }
  }

  static void print(ParsedCommandLine call, Run run) {
    if (call.operands.size() > 1) {
      throw call.usageError("name one language");
    }
    String name = call.operands.isEmpty() ? "" : call.operands.get(0).toLowerCase(Locale.ROOT);
    if (!call.operands.isEmpty() && !Language.builtInNames().contains(name)) {
      throw call.usageError(
          "there is no language '" + call.operands.get(0) + "'" + suggestBuiltIn(name));
    }
    call.redirect(run, List.of());
    String names = String.join("\n", Language.builtInNames()) + "\n";
    run.out().add(name.isEmpty() ? names : Language.builtIn(name).text());
  }

  private static String suggestBuiltIn(String typed) {
    String hint = SpellingSuggester.hint(typed, Language.builtInNames());
    return hint.isEmpty() ? "; built in are " + String.join(", ", Language.builtInNames()) : hint;
  }
}
