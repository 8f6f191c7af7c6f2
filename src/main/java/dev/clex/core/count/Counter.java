package dev.clex.core.count;

import dev.clex.core.count.LineCounter.Region;
import dev.clex.core.driver.FileScan;
import dev.clex.core.engine.TokenBatch;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.List;

/** Counts a file while it is scanned: the selected tokens, and all lines and characters. */
public final class Counter implements FileScan.Listener {
  /** By kind: whether its tokens are comments or literals, in which characters count otherwise. */
  private static final boolean[] SPECIAL = new boolean[TokenBatch.KIND_MASK + 1];

  static {
    for (Kind kind : Kind.values()) {
      SPECIAL[kind.ordinal()] =
          kind.category() == Category.COMMENT
              || kind.category() == Category.STRING
              || kind.category() == Category.CHAR
              || kind == Kind.UNCLOSED_STRING
              || kind == Kind.UNCLOSED_CHAR;
    }
  }

  private final FileScan scan;
  private final Counts counts = new Counts();
  private final LineCounter lines;

  /** Makes a counter, to which the scan must then be fed. */
  public Counter(FileScan scan) {
    this.scan = scan;
    this.lines = new LineCounter(scan.source(), counts);
  }

  /** Scans a file for nothing but its counts and faults. */
  public static Counts count(FileScan scan) {
    Counter counter = new Counter(scan);
    scan.feed(List.of(counter));
    return counter.counts();
  }

  @Override
  public void accept(TokenBatch batch) {
    for (int i = 0; (i = countUpToSpecial(batch, i)) < batch.count; i++) {
      boolean comment = batch.kind(i).category() == Category.COMMENT;
      lines.pass(batch.start(i), batch.end(i), comment ? Region.COMMENT : Region.LITERAL);
    }
  }

  /**
   * Counts tokens up to and including a comment or literal, and returns its index. As a loop of its
   * own, this makes {@code stats} about a tenth faster.
   */
  private int countUpToSpecial(TokenBatch batch, int from) {
    boolean[] given = scan.settings().selection().byTag();
    boolean[] special = SPECIAL;
    long[] kinds = counts.kinds;
    long[] tokens = batch.tokens;
    int count = batch.count;
    for (int i = from; i < count; i++) {
      int token = (int) tokens[i];
      if (given[token & TokenBatch.TAG_MASK]) {
        kinds[token & TokenBatch.KIND_MASK]++;
      }
      if (special[token & TokenBatch.KIND_MASK]) {
        return i;
      }
    }
    return count;
  }

  @Override
  public void end() {
    lines.finish();
  }

  /** Returns the counts, after the scan. */
  public Counts counts() {
    counts.files = 1;
    counts.errors = scan.faults().errors();
    counts.warnings = scan.faults().warnings();
    return counts;
  }
}
