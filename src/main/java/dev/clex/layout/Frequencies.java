package dev.clex.layout;

import static java.util.Objects.requireNonNull;

import dev.clex.count.Counts;
import dev.clex.engine.Batch;
import dev.clex.pass.Scan;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How often the tokens of each name occur. In a language, a kind does not tell the name. */
public final class Frequencies implements Scan.Listener {
  /** The tokens that share a name. The spelling is empty unless they share that too. */
  record Frequency(String name, long count, String spelling) {}

  private final Map<String, Frequency> byName = new LinkedHashMap<>();
  private @Nullable Scan scan;

  Frequencies() {}

  /** Returns those of a file in a language, to which its scan must then be fed. */
  public static Frequencies toBeFed(Scan scan) {
    Frequencies frequencies = new Frequencies();
    frequencies.scan = scan;
    return frequencies;
  }

  /** Returns those of C's tokens, whose names are their kinds. */
  static Frequencies of(Counts counts) {
    Frequencies frequencies = new Frequencies();
    for (Kind kind : Kind.values()) {
      if (counts.tokens(kind) > 0) {
        frequencies.add(
            new Frequency(
                kind.name(),
                counts.tokens(kind),
                kind.spellings().isEmpty() ? "" : kind.spellings().get(0)));
      }
    }
    return frequencies;
  }

  @Override
  public void accept(Batch batch) {
    Scan file = requireNonNull(scan);
    Naming naming = Naming.of(file);
    for (int i = 0; i < batch.count; i++) {
      if (file.settings().selection().byTag()[batch.tag(i)]) {
        Kind kind = batch.kind(i);
        String text = file.source().string(batch.start(i), batch.end(i));
        boolean spelled =
            kind.category() == Category.KEYWORD
                || kind.category() == Category.OPERATOR
                || kind.category() == Category.LIMIT;
        add(new Frequency(naming.name(kind, text), 1, spelled ? naming.word(kind, text) : ""));
      }
    }
  }

  @Override
  public void end() {
    scan = null; // The counts outlive the file's text.
  }

  void addAll(Frequencies other) {
    other.byName.values().forEach(this::add);
  }

  private void add(Frequency more) {
    byName.merge(
        more.name,
        more,
        (one, other) ->
            new Frequency(
                one.name,
                one.count + other.count,
                one.spelling.equals(other.spelling) ? one.spelling : ""));
  }

  /** Returns them, the most frequent first. */
  List<Frequency> sorted() {
    List<Frequency> all = new ArrayList<>(byName.values());
    all.sort(Comparator.comparingLong(one -> -one.count));
    return all;
  }
}
