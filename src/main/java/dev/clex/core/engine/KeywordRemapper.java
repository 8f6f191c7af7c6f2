package dev.clex.core.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.core.text.DialectSpellings;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Gives C's tokens the kinds that a language has for them: a name becomes a keyword, and a keyword
 * a name. That is all which a language needs that changes no token's extent, so any engine will do.
 */
public final class KeywordRemapper {
  private static final int LONGEST = Long.SIZE - 1;

  private final Lexicon lexicon;
  private final Map<String, Kind> kinds = new HashMap<>();

  /** By a spelling's first byte, a bit for each of its lengths. Few other tokens pass this test. */
  private final long[] lengths = new long[256];

  /** By kind: whether its tokens are spelled words or marks, and no literals. */
  private final boolean[] spelled = new boolean[TokenBatch.KIND_MASK + 1];

  /** Takes a language that starts from C. */
  public KeywordRemapper(Lexicon lexicon) {
    this.lexicon = lexicon;
    for (Kind kind : Kind.values()) {
      spelled[kind.ordinal()] = kind == Kind.IDENTIFIER || !kind.spellings().isEmpty();
      if (kind.category() == Category.KEYWORD && spelled[kind.ordinal()]) {
        String keyword = kind.spellings().get(0);
        if (lexicon.lacks(keyword) || (lexicon.ignoresKeywordCase() && lexicon.has(keyword))) {
          add(keyword, lexicon.lacks(keyword) ? Kind.IDENTIFIER : kind);
        }
      }
    }
    for (Declaration own : lexicon.rules().values()) {
      if (own.isSpelled() && own.category() != Category.COMMENT) {
        Kind kind = lexicon.kind(own);
        if (kind != DialectSpellings.kindOf(own.written().text())
            || kind.category() == Category.KEYWORD) {
          add(own.written().text(), kind);
        }
      }
    }
  }

  private void add(String spelling, Kind kind) {
    kinds.put(lexicon.key(spelling), kind);
    for (String cased :
        List.of(spelling, spelling.toLowerCase(Locale.ROOT), spelling.toUpperCase(Locale.ROOT))) {
      lengths[cased.getBytes(UTF_8)[0] & 0xFF] |=
          1L << Math.min(spelling.getBytes(UTF_8).length, LONGEST);
    }
  }

  /** Returns a scanner whose tokens in a batch get the language's kinds. */
  public Scanner over(Scanner ofC, Source source, TokenBatch batch) {
    return new Scanner() {
      @Override
      public int scan(int from, int limit) {
        int first = batch.count;
        int next = ofC.scan(from, limit);
        remap(source, batch, first);
        return next;
      }

      @Override
      public int header(int from) {
        return ofC.header(from);
      }
    };
  }

  private void remap(Source source, TokenBatch batch, int first) {
    byte[] text = source.text();
    for (int i = first; i < batch.count; i++) {
      long fitting =
          lengths[text[batch.start(i)] & 0xFF] >>> Math.min(batch.cappedLength(i), LONGEST);
      if ((fitting & 1) != 0 && spelled[batch.tag(i)]) {
        Kind kind = kinds.get(lexicon.key(source.string(batch.start(i), batch.end(i))));
        if (kind != null) {
          batch.setTag(i, kind.ordinal());
        }
      }
    }
  }
}
