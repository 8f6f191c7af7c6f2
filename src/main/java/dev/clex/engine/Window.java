package dev.clex.engine;

import dev.clex.source.Bytes;

/**
 * A glance at the next 64 bytes, as bit masks in which bit <i>i</i> stands for byte <i>i</i>. It
 * cuts them into <em>pieces</em>: runs of name characters, runs of operator characters, and single
 * other bytes.
 *
 * <pre>
 * text    i f _ ( a b - > c )      (_ is a blank)
 * starts  1 . . 1 1 . 1 . 1 1
 * ends    . 1 1 1 . 1 . 1 1 1
 * </pre>
 *
 * A loop over characters mispredicts a branch at the end of most names and blanks. Counting zero
 * bits takes none, which made a trial scanner 1.3 times as fast as one that steps by words.
 */
final class Window {
  static final int SIZE = 64;

  /** The first byte of each piece that is no blank. */
  long starts;

  /** The last byte of each piece. */
  long ends;

  /** How many bytes the window covers: all but the last piece, which may go on beyond it. */
  int length;

  private long solid;

  /** Looks at the bytes from an offset on; false if they are all one piece. */
  boolean open(byte[] text, int from) {
    long a = shapes(text, from);
    long b = shapes(text, from + 16);
    long c = shapes(text, from + 32);
    long d = shapes(text, from + 48);
    long names = mask(Letters.NAME, a, b, c, d);
    long leads = mask(Letters.LEADS, a, b, c, d);
    long glued = (names & names << 1) | (mask(Letters.FOLLOWS, a, b, c, d) & leads << 1);
    length = SIZE - 1 - Long.numberOfLeadingZeros(~glued);
    solid = mask(Letters.SOLID, a, b, c, d) & ((1L << length) - 1);
    starts = solid & ~glued;
    ends = ~(glued >>> 1);
    return length > 0;
  }

  /** Gathers the shapes of 16 bytes: a bit for each byte in each of four lanes. */
  private static long shapes(byte[] text, int from) {
    return Letters.shapes(Bytes.word(text, from))
        + (Letters.shapes(Bytes.word(text, from + 8)) << 8);
  }

  private static long mask(int lane, long a, long b, long c, long d) {
    return (a >>> lane & 0xFFFF)
        | (b >>> lane & 0xFFFF) << 16
        | (c >>> lane & 0xFFFF) << 32
        | d >>> lane << 48;
  }

  /**
   * Returns the starts from a bit on. A token has ended there, perhaps in the middle of a piece.
   */
  long startsFrom(int bit) {
    return (starts | (solid & 1L << bit)) & -1L << bit;
  }
}
