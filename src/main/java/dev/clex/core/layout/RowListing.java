package dev.clex.core.layout;

import dev.clex.core.driver.FileScan;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Arrays;

/**
 * A listing with a row for each token: its place, a label, and its text. These are the layouts that
 * run over whole trees, so the work on a batch is split into small loops that call nothing. The JIT
 * compiles those in a tenth of the time that it takes for one loop with every case in it.
 */
abstract class RowListing extends Listing {
  /** More than any layout's words for a kind of C take, with their colours. */
  private static final int LONGEST_LABEL = 128;

  /** Left free, so that the end of a row seldom finds the writer full. */
  private static final int MARGIN = 1024;

  private static final boolean[] NEVER_ESCAPED = new boolean[TokenBatch.KIND_MASK + 1];

  static {
    for (Kind kind : KINDS) {
      NEVER_ESCAPED[kind.ordinal()] =
          !kind.spellings().isEmpty() || kind.category() == Category.NUMBER;
    }
  }

  /** The batch's tokens that are listed, by index; then where each starts. */
  final int[] listed = new int[TokenBatch.CAPACITY];

  final int[] lines = new int[TokenBatch.CAPACITY];
  final int[] columns = new int[TokenBatch.CAPACITY];
  int count;

  /** By kind: whether its text is written as it is, with nothing after it. */
  final boolean[] plain = new boolean[TokenBatch.KIND_MASK + 1];

  /** The label of each kind. */
  final RowLabel[] labels;

  int longestLabel = LONGEST_LABEL;

  /** By kind: whether each token needs a label of its own. */
  private final boolean[] relabelled = new boolean[TokenBatch.KIND_MASK + 1];

  /**
   * Takes the labels for {@link TokenNaming#C}, which all files share. Then call {@link
   * #withNaming}.
   */
  RowListing(FileScan scan, TokenNaming naming, Utf8Writer out, RowLabel[] labelsOfC) {
    super(scan, naming, out);
    this.labels = labelsOfC.clone();
    System.arraycopy(NEVER_ESCAPED, 0, plain, 0, plain.length);
    plain[Kind.IDENTIFIER.ordinal()] = scan.source().hasOnlyPlainNames();
    if (!scan.hasPlainWords()) {
      Arrays.fill(plain, false);
    }
  }

  /** Puts the naming's labels in the place of C's, and returns this listing. */
  final Listing withNaming() {
    for (int i = 0; naming != TokenNaming.C && i < KINDS.length; i++) {
      relabel(KINDS[i], "");
      relabelled[i] = naming.needsText(KINDS[i]);
      plain[i] &= !relabelled[i];
    }
    return this;
  }

  private void relabel(Kind kind, String spelling) {
    labels[kind.ordinal()] = label(kind, naming.name(kind, spelling));
    longestLabel = Math.max(longestLabel, labels[kind.ordinal()].room());
  }

  @Override
  public final void accept(TokenBatch batch) {
    select(batch);
    locate(batch);
    for (int row = 0; row < count; row++) {
      row = writePlainRows(batch, row);
      if (row < count) {
        writeAnyRow(batch, row);
      }
    }
  }

  private void writeAnyRow(TokenBatch batch, int row) {
    int i = listed[row];
    if (relabelled[batch.tag(i) & TokenBatch.KIND_MASK]) {
      relabel(batch.kind(i), scan.source().string(batch.start(i), batch.end(i)));
    }
    byte[] bytes = out.room(longestStart() + 2 * MARGIN);
    out.filledTo(startRow(bytes, out.size(), row, batch.tag(i) & TokenBatch.KIND_MASK));
    endRow(batch.kind(i), batch.start(i), batch.end(i));
  }

  private void select(TokenBatch batch) {
    int found = 0;
    for (int i = 0; i < batch.count; i++) {
      listed[found] = i;
      found += selected[batch.tag(i)] ? 1 : 0;
    }
    count = found;
  }

  void locate(TokenBatch batch) {
    for (int row = 0; row < count; row++) {
      columns[row] = tracker.toStart(batch.start(listed[row]));
      lines[row] = tracker.line();
    }
  }

  /** Writes rows up to the first whose text needs care, or that does not fit, and returns that. */
  private int writePlainRows(TokenBatch batch, int from) {
    byte[] bytes = out.room(0);
    int last = bytes.length - longestStart() - MARGIN;
    int at = out.size();
    int row = from;
    for (; row < count; row++) {
      int i = listed[row];
      int kind = batch.tag(i) & TokenBatch.KIND_MASK;
      int length = batch.cappedLength(i);
      if (!plain[kind] || at + length > last) {
        break;
      }
      at = startRow(bytes, at, row, kind);
      // A copy's branches depend on its length, so most copies take the same: the text is padded.
      System.arraycopy(text, batch.start(i), bytes, at, Math.max(length, 32));
      at = endPlainRow(bytes, at + length);
    }
    out.filledTo(at);
    return row;
  }

  /** Returns an element of {@link #labels}, for a name that may hold any character. */
  abstract RowLabel label(Kind kind, String name);

  /** Returns the most bytes that {@link #startRow} writes. */
  abstract int longestStart();

  /** Puts all that stands before a row's text, and returns the index after it. */
  abstract int startRow(byte[] bytes, int at, int row, int kind);

  /** Puts the few bytes that follow a plain text, and returns the index after them. */
  int endPlainRow(byte[] bytes, int at) {
    bytes[at] = '\n';
    return at + 1;
  }

  /** Writes any token's text, and the rest of its row. */
  abstract void endRow(Kind kind, int start, int end);
}
