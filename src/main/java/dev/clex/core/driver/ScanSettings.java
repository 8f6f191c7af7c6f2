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
 * @param course the language, or null for C
 * @param engine its name, as {@code --engine} takes it
 */
public record ScanSettings(
    @Nullable Charset encoding,
    DialectVariant variant,
    String engine,
    TokenSelection selection,
    WarningPolicy policy,
    @Nullable CompiledLanguage course) {

  /** Returns the language's tokens, or null for C. */
  public @Nullable Lexicon lexicon() {
    return course == null ? null : course.lexicon();
  }
}
