package dev.clex.core.driver;

import dev.clex.core.check.WarningPolicy;
import dev.clex.core.language.Lexicon;
import dev.clex.core.scan.TokenSelection;
import dev.clex.core.text.DialectVariant;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The public options, in the forms that the internal steps take.
 *
 * @param encoding that of bytes without a byte-order mark; null has it detected
 * @param language null for C
 */
public record ScanSettings(
    @Nullable Charset encoding,
    DialectVariant variant,
    Engine engine,
    TokenSelection selection,
    WarningPolicy policy,
    @Nullable CompiledLanguage language) {

  /** The constants of the public {@code Engine}, whose package this one may not use. */
  public enum Engine {
    JFLEX,
    HAND,
    TABLE
  }

  public ScanSettings withPolicy(WarningPolicy other) {
    return new ScanSettings(encoding, variant, engine, selection, other, language);
  }

  /** Returns the language's tokens, or null for C. */
  public @Nullable Lexicon lexicon() {
    return language == null ? null : language.lexicon();
  }
}
