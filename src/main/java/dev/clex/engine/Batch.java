package dev.clex.engine;

import dev.clex.token.Kind;

/**
 * A run of tokens in flat arrays, filled again and again. Offsets are those of the spliced text.
 */
public final class Batch {
  /** Small enough for the first-level cache, large enough to hide the cost of a refill. */
  public static final int CAPACITY = 256;

  private static final Kind[] KINDS = Kind.values();

  /**
   * Each token's kind as an ordinal, in the low eight bits. The others are free for later steps.
   */
  public final int[] codes = new int[CAPACITY];

  /** Each token's first offset. */
  public final int[] starts = new int[CAPACITY];

  /** The offset after each token. */
  public final int[] ends = new int[CAPACITY];

  /** The number of tokens. */
  public int count;

  /** Makes an empty batch. */
  public Batch() {}

  /** Returns the kind in a code. */
  public static Kind kindOf(int code) {
    return KINDS[code & 0xFF];
  }

  /** Returns the kind of a token. */
  public Kind kind(int index) {
    return kindOf(codes[index]);
  }

  void add(int code, int start, int end) {
    int index = count++;
    codes[index] = code;
    starts[index] = start;
    ends[index] = end;
  }
}
