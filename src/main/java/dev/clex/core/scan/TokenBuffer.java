package dev.clex.core.scan;

import static java.util.Objects.requireNonNull;

import dev.clex.core.engine.TokenBatch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a stream's batches, so that a file with faults can be read again without a second scan. A
 * long file is not kept. One buffer serves one file after another.
 */
public final class TokenBuffer {
  /** The tokens of about 200 KB of C, in a quarter of a worker's least heap. */
  private static final int LONGEST = 1 << 15;

  /** For each batch its count, then its tokens. */
  private long[] kept = new long[0];

  private int size;
  private int position;
  private boolean whole;
  private @Nullable TokenStream live;

  /** The batch that {@link #fill} fills. The streams must fill this one too. */
  public final TokenBatch batch = new TokenBatch();

  /** Starts over with a stream that has not been read yet. */
  public void load(TokenStream stream) {
    live = stream;
    size = 0;
    position = 0;
    whole = stream.source().length() <= TokenBatch.SHORT;
  }

  /** Goes back to the top of the file, and returns false if that takes a new stream. */
  public boolean rewind() {
    position = 0;
    return whole;
  }

  /** As {@link TokenStream#fill}. After the kept batches, the stream goes on where it stopped. */
  public boolean fill() {
    if (position < size) {
      batch.count = (int) kept[position];
      System.arraycopy(kept, position + 1, batch.tokens, 0, batch.count);
      position += batch.count + 1;
      return true;
    } else if (!requireNonNull(live).fill()) {
      return false;
    }
    int end = size + batch.count + 1;
    whole &= end <= LONGEST;
    if (whole) {
      kept = end <= kept.length ? kept : Arrays.copyOf(kept, Math.min(2 * end, LONGEST));
      kept[size] = batch.count;
      System.arraycopy(batch.tokens, 0, kept, size + 1, batch.count);
      size = end;
      position = end;
    }
    return true;
  }
}
