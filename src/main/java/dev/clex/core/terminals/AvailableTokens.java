package dev.clex.core.terminals;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that a lexer can give.
 *
 * @param lexicon the lexer's language, or null for the dialect
 */
public record AvailableTokens(Dialect dialect, @Nullable Lexicon lexicon) {
  /** No pattern says which forms of number it takes, so each is tried with these. */
  private static final Map<Kind, List<String>> SAMPLES =
      Map.of(
          Kind.OCTAL, List.of("017"),
          Kind.HEX, List.of("0x1f", "0x1F", "0X1F"),
          Kind.BINARY, List.of("0b1", "0B1"),
          Kind.FLOATING, List.of("1.5", "1.", ".5", "1e5", "1E5", "1.5f", "1.5e+5", "1.5E+5"));

  /** Returns the version of C that the lexer starts from, or null. */
  @Nullable Dialect base() {
    return lexicon == null ? dialect : lexicon.base();
  }

  /** Returns the language's spellings and patterns, the patterns in their order. */
  Collection<Declaration> declarations() {
    return lexicon == null ? List.of() : lexicon.rules().values();
  }

  /** Tells whether a token may have this kind of C, or its spelling. */
  boolean has(Kind kind) {
    Dialect base = base();
    boolean ofC = base != null && base.has(kind) && !kind.name().startsWith("OTHER_");
    if (lexicon == null) {
      return ofC;
    } else if (!kind.spellings().isEmpty()) {
      return kind.spellings().stream().anyMatch(lexicon::has);
    } else if (SAMPLES.containsKey(kind)) {
      return ofC || SAMPLES.get(kind).stream().anyMatch(n -> lexicon.takes(Category.NUMBER, n));
    }
    return ofC
        || (!kind.name().startsWith("OTHER_")
            && declarations().stream().anyMatch(own -> lexicon.kind(own) == kind));
  }

  /** Returns the form in which words are compared. */
  String key(String word) {
    return lexicon == null ? word : lexicon.key(word);
  }
}
