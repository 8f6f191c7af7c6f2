package dev.clex.core.layout.naming;

import dev.clex.core.driver.FileScan;
import dev.clex.core.language.Lexicon;
import dev.clex.token.Kind;
import org.jspecify.annotations.Nullable;

/** What a scan's tokens are called: every layout gets names and codes here. It is immutable. */
public class TokenNaming {
  /** The names of {@link Kind}, and the codes of {@link TokenCodes}. */
  public static final TokenNaming C = new TokenNaming();

  TokenNaming() {}

  public static TokenNaming of(FileScan scan) {
    return of(scan.settings().lexicon());
  }

  /** Returns the naming of a language, or C's for null. */
  public static TokenNaming of(@Nullable Lexicon lexicon) {
    return lexicon == null ? C : new LanguageNaming(lexicon);
  }

  /** Returns the mark with which a comment's text begins. */
  public String commentOpener(String text) {
    return text.substring(0, Math.min(text.length(), "/*".length()));
  }

  /** Returns the word for a token in the {@code coded} layout. */
  public String word(Kind kind, String text) {
    return TokenCodes.word(kind);
  }

  /**
   * Tells whether tokens of this kind may differ in a name or code. If not, callers ask once, with
   * an empty text. For any kind, the empty text gives the answer for the kind as a whole.
   */
  public boolean needsText(Kind kind) {
    return kind == Kind.CHARACTER || kind == Kind.FLOATING;
  }

  /** Returns a token's name. It is not yet escaped for any output. */
  public String name(Kind kind, String text) {
    return kind.name();
  }

  public int code(Kind kind, String text) {
    return TokenCodes.of(kind, text);
  }

  /** Returns the name beside a token's code in the table of codes. C's is coarser for literals. */
  public String nameInCodes(Kind kind, String text) {
    return TokenCodes.name(kind, text);
  }
}
