package dev.clex.core.driver;

import dev.clex.automata.RegexException;
import dev.clex.core.engine.KeywordRemapper;
import dev.clex.core.engine.table.LanguageRules;
import dev.clex.core.language.LanguageErrors;
import dev.clex.core.language.LanguageFile;
import dev.clex.core.language.Lexicon;
import dev.clex.core.language.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * A language file, ready to scan with.
 *
 * @param rules its table; null if C's engines will do
 * @param remapper what it makes of C's tokens; null if it does not start from C
 */
public record CompiledLanguage(
    Lexicon lexicon, @Nullable LanguageRules rules, @Nullable KeywordRemapper remapper) {
  /** Reads a language file. It returns null only after it has noted an error. */
  public static @Nullable CompiledLanguage read(String text, LanguageErrors mistakes) {
    try {
      Lexicon lexicon = new Lexicon(new LanguageFile(text, mistakes), mistakes);
      boolean table = LanguageRules.needsTable(lexicon, mistakes) && mistakes.errors().isEmpty();
      return new CompiledLanguage(
          lexicon,
          table ? new LanguageRules(lexicon, mistakes) : null,
          lexicon.base() == null ? null : new KeywordRemapper(lexicon));
    } catch (RegexException tooLarge) {
      mistakes.error(
          new SourceSpan("", 0),
          "the rules are too large together: " + tooLarge.getMessage(),
          "give fewer or shorter rules; a count after a loop, as in (a|b)*a(a|b){20}, takes very many states");
      return null;
    }
  }
}
