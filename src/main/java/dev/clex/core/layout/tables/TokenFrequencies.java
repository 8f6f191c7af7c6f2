package dev.clex.core.layout.tables;

import static java.util.Objects.requireNonNull;

import dev.clex.core.count.Counts;
import dev.clex.core.driver.FileScan;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.language.Lexicon;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.token.Kind;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How often the tokens of each name occur. In a language, a kind does not tell the name. */
public final class TokenFrequencies implements FileScan.Listener {
  /** The tokens that share a name. The spelling is empty unless they share that too. */
  record Frequency(String name, long count, String spelling) {}

  private final Map<String, Frequency> byName = new LinkedHashMap<>();
  private @Nullable FileScan scan;

  TokenFrequencies() {}

  /** Returns empty frequencies for a file in a language. Feed the file's scan to them. */
  public static TokenFrequencies forScan(FileScan scan) {
    TokenFrequencies frequencies = new TokenFrequencies();
    frequencies.scan = scan;
    return frequencies;
  }

  /** Returns the frequencies of C's tokens, whose names are their kinds. */
  static TokenFrequencies of(Counts counts) {
    TokenFrequencies frequencies = new TokenFrequencies();
    for (Kind kind : Kind.values()) {
      if (counts.tokens(kind) > 0) {
        String spelling = kind.spellings().isEmpty() ? "" : kind.spellings().get(0);
        frequencies.add(new Frequency(kind.name(), counts.tokens(kind), spelling));
      }
    }
    return frequencies;
  }

  @Override
  public void accept(TokenBatch batch) {
    FileScan file = requireNonNull(scan);
    TokenNaming naming = TokenNaming.of(file);
    for (int i = 0; i < batch.count; i++) {
      if (file.settings().selection().byTag()[batch.tag(i)]) {
        Kind kind = batch.kind(i);
        String text = file.source().string(batch.start(i), batch.end(i));
        boolean spelled = Lexicon.isSpelled(kind.category());
        add(new Frequency(naming.name(kind, text), 1, spelled ? naming.word(kind, text) : ""));
      }
    }
  }

  @Override
  public void end() {
    scan = null; // The counts outlive the file's text.
  }

  void addAll(TokenFrequencies other) {
    other.byName.values().forEach(this::add);
  }

  private void add(Frequency more) {
    Frequency before = byName.getOrDefault(more.name, new Frequency(more.name, 0, more.spelling));
    String spelling = before.spelling.equals(more.spelling) ? more.spelling : "";
    byName.put(more.name, new Frequency(more.name, before.count + more.count, spelling));
  }

  /** Returns the frequencies, the most frequent first. */
  List<Frequency> sorted() {
    return byName.values().stream().sorted(Comparator.comparingLong(one -> -one.count)).toList();
  }
}
