package dev.clex.pass;

import dev.clex.automata.RegexException;
import dev.clex.engine.Respelling;
import dev.clex.engine.table.LanguageRules;
import dev.clex.language.LanguageFile;
import dev.clex.language.Lexicon;
import dev.clex.language.Mistakes;
import dev.clex.language.Phrase;
import org.jspecify.annotations.Nullable;

/**
 * A language file, ready to scan with.
 *
 * @param rules its table; null if C's engines will do
 * @param respelling what it makes of C's tokens; null if it does not start from C
 */
public record Course(
    Lexicon lexicon, @Nullable LanguageRules rules, @Nullable Respelling respelling) {
  /** Reads a language file. It returns null only after it has noted an error. */
  public static @Nullable Course read(String text, Mistakes mistakes) {
    try {
      Lexicon lexicon = new Lexicon(new LanguageFile(text, mistakes), mistakes);
      boolean table = LanguageRules.areNeeded(lexicon, mistakes) && mistakes.errors().isEmpty();
      return new Course(
          lexicon,
          table ? new LanguageRules(lexicon, mistakes) : null,
          lexicon.base() == null ? null : new Respelling(lexicon));
    } catch (RegexException tooLarge) {
      mistakes.error(
          new Phrase("", 0),
          "the rules are too large together: " + tooLarge.getMessage(),
          "give fewer or shorter rules; a count after a loop, as in (a|b)*a(a|b){20}, takes very many states");
      return null;
    }
  }
}
