package dev.clex.source;

/**
 * Where a file's arrays come from: new for each file, or the same ones for one file after another.
 */
public final class Buffers {
  /** What an array is for. */
  enum Use {
    FILE,
    SPLICED,
    CLASSES
  }

  /** Gives new arrays, for a file that outlives the next one. */
  public static final Buffers FRESH = new Buffers(0);

  /** Few files are larger, and a thread should not hold on to their memory. */
  static final int MOST_KEPT = 1 << 20;

  private final int kept;
  private final byte[][] arrays = new byte[Use.values().length][];

  private Buffers(int kept) {
    this.kept = kept;
  }

  /** Returns buffers for one thread, in which each file overwrites the one before. */
  public static Buffers reused() {
    return new Buffers(MOST_KEPT);
  }

  /** Returns an array with room for a text and its padding. */
  byte[] take(Use use, int length) {
    int size = length + Input.PADDING;
    if (size > kept) {
      return new byte[size];
    } else if (arrays[use.ordinal()] == null) {
      arrays[use.ordinal()] = new byte[kept];
    }
    return arrays[use.ordinal()];
  }
}
