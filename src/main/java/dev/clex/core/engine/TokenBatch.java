package dev.clex.core.engine;

import dev.clex.token.Kind;
import java.util.Arrays;

/**
 * A run of tokens, filled again and again. Offsets are those of the spliced text.
 *
 * <p>A token takes eight bytes: its start, its length and its <em>tag</em>. The tag is its kind's
 * ordinal, and two bits above that which later steps may set. With an array for each field, the
 * scanners' loops ran out of registers.
 */
public final class TokenBatch {
  /** Small enough for the first-level cache, large enough to hide the cost of a refill. */
  public static final int CAPACITY = 512;

  /** A tag is the low bits of its token, and the length stands above it. */
  public static final int TAG_BITS = 10;

  /** The bits of a tag that hold the kind. */
  public static final int KIND_MASK = 0xFF;

  public static final int TAG_MASK = (1 << TAG_BITS) - 1;

  /** A length below twice this will do for {@link #token}. */
  public static final int SHORT = 1 << 20;

  /** Stands for this length and all greater ones, whose ends are kept apart. */
  private static final int LONG = (1 << 22) - 1;

  private static final int HASH = Kind.HASH.ordinal();
  private static final Kind[] KINDS = Arrays.copyOf(Kind.values(), KIND_MASK + 1);

  /** The number of tokens. */
  public int count;

  /** The tokens, then room for {@link #seal}. A tag is the low bits of its token. */
  public final long[] tokens = new long[CAPACITY + 1];

  /** Room for an engine's notes. It is here so that it can serve one file after another. */
  public final int[] scratch = new int[CAPACITY];

  private int[] longEnds = new int[0];

  public static Kind kindOf(int tag) {
    return KINDS[tag & KIND_MASK];
  }

  /** Puts a tag of no kind after the last token, so that a reader needs no other bound. */
  public void seal() {
    tokens[count] = TAG_MASK;
  }

  public int tag(int index) {
    return (int) tokens[index] & TAG_MASK;
  }

  public void setTag(int index, int tag) {
    tokens[index] = (tokens[index] & ~TAG_MASK) | tag;
  }

  public Kind kind(int index) {
    return kindOf(tag(index));
  }

  /** Tells whether the last token, of at least one, is a {@code #}. */
  public boolean endsWithHash() {
    return ((int) tokens[count - 1] & KIND_MASK) == HASH;
  }

  /** Returns a token's first offset. */
  public int start(int index) {
    return (int) (tokens[index] >>> 32);
  }

  /** Returns a token's length, or about four million if it is more. */
  public int cappedLength(int index) {
    return (int) tokens[index] >>> TAG_BITS;
  }

  /** Returns the offset after a token. */
  public int end(int index) {
    int length = cappedLength(index);
    return length == LONG ? longEnds[index] : start(index) + length;
  }

  public void add(int tag, int start, int end) {
    set(count++, tag, start, end);
  }

  /** Sets a token, and leaves the count as it is. */
  public void set(int index, int tag, int start, int end) {
    if (end - start >= LONG) {
      longEnds = longEnds.length == 0 ? new int[CAPACITY] : longEnds;
      longEnds[index] = end;
    }
    tokens[index] = token(tag, start, 0) | (long) Math.min(end - start, LONG) << TAG_BITS;
  }

  /** Returns an element of {@link #tokens}, for a token that is known to be {@link #SHORT}. */
  public static long token(int tag, int start, int length) {
    return (long) start << 32 | (length << TAG_BITS | tag);
  }
}
