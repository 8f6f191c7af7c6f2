package dev.clex.cli.compare;

import dev.clex.core.driver.FileScan;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.scan.TokenSelection;
import dev.clex.core.scan.TokenStream;
import dev.clex.token.Category;
import java.util.LinkedHashMap;
import java.util.Map;

/** What one engine found in some files, and how long it took. */
public final class EngineTotals {
  private final long[] tokens = new long[Category.values().length];
  private long errors;
  private long warnings;
  private long bytes;
  private long nanoseconds;

  /** Starts at zero. */
  public EngineTotals() {}

  /** Fills a stream's batch, and counts the selected tokens. Only the filling is timed. */
  void fill(TokenStream stream, TokenSelection selection) {
    long began = System.nanoTime();
    stream.fill();
    nanoseconds += System.nanoTime() - began;
    TokenBatch batch = stream.batch();
    for (int i = 0; i < batch.count; i++) {
      tokens[batch.kind(i).category().ordinal()] += selection.byTag()[batch.tag(i)] ? 1 : 0;
    }
  }

  /** Counts the file's faults and size, after its tokens. */
  EngineTotals close(FileScan file) {
    errors = file.faults().errors();
    warnings = file.faults().warnings();
    bytes = file.source().length();
    return this;
  }

  /** Adds the counts of a further file. */
  public void add(EngineTotals other) {
    for (int i = 0; i < tokens.length; i++) {
      tokens[i] += other.tokens[i];
    }
    errors += other.errors;
    warnings += other.warnings;
    bytes += other.bytes;
    nanoseconds += other.nanoseconds;
  }

  /** Returns the figures by name. */
  public Map<String, Number> figures() {
    Map<String, Number> figures = new LinkedHashMap<>();
    for (Category category : Category.values()) {
      figures.put(category.toString(), tokens[category.ordinal()]);
    }
    figures.put("errors", errors);
    figures.put("warnings", warnings);
    figures.put("MB/s", Math.round(1e5 * bytes / Math.max(1, nanoseconds)) / 100.0);
    return figures;
  }
}
