package dev.clex.pass;

import dev.clex.check.Policy;
import dev.clex.language.Lexicon;
import dev.clex.source.Variant;
import dev.clex.stream.Selection;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * The public options, in the forms that the internal steps take.
 *
 * @param encoding that of bytes without a byte-order mark; null has it detected
 * @param course the language, or null for C
 * @param engine its name, as {@code --engine} takes it
 */
public record Settings(
    @Nullable Charset encoding,
    Variant variant,
    String engine,
    Selection selection,
    Policy policy,
    @Nullable Course course) {

  /** Returns the language's tokens, or null for C. */
  public @Nullable Lexicon lexicon() {
    return course == null ? null : course.lexicon();
  }
}
