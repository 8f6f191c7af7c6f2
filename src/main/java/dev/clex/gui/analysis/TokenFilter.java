package dev.clex.gui.analysis;

import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Which tokens the table shows.
 *
 * @param words what a token's text, kind or category must hold, in any letter case
 * @param category the only category to show, or null for all
 */
public record TokenFilter(String words, @Nullable Category category) {
  public static final TokenFilter ALL = new TokenFilter("", null);

  public TokenFilter {
    words = words.strip().toLowerCase(Locale.ROOT);
  }

  boolean accepts(Kind kind, String text, TokenNaming naming) {
    return (category == null || category == kind.category())
        && (words.isEmpty()
            || holds(text)
            || holds(naming.name(kind, text))
            || holds(kind.category().toString()));
  }

  private boolean holds(String text) {
    return text.toLowerCase(Locale.ROOT).contains(words);
  }
}
