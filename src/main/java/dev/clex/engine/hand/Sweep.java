package dev.clex.engine.hand;

import dev.clex.engine.Batch;
import dev.clex.engine.Scanner;
import dev.clex.source.Bytes;
import dev.clex.token.Dialect;

/**
 * The accelerator of the {@link HandScanner}. It cuts 64 bytes at a time into <em>pieces</em>: runs
 * of name characters, runs of operator characters, and single other bytes. Most tokens are a name,
 * a punctuator or a short number that is exactly one piece; it hands the others on.
 *
 * <pre>
 * text    i f _ ( a b - > c )      (_ is a blank)
 * starts  1 . . 1 1 . 1 . 1 1      (bit i of a mask stands for byte i)
 * ends    . 1 1 1 . 1 . 1 1 1
 * </pre>
 *
 * A loop over characters mispredicts a branch at the end of most names and blanks. Counting zero
 * bits takes none.
 */
public final class Sweep implements Scanner {
  private static final long LOW_BYTES = 0x00FF00FF00FF00FFL;

  private final HandScanner plain;
  private final byte[] text;
  private final Batch batch;

  /** The indices of the names that begin as a keyword does, and their number. */
  private final int[] suspects;

  private int suspectCount;

  private Sweep(HandScanner plain, Batch batch) {
    this.plain = plain;
    this.text = plain.text;
    this.batch = batch;
    this.suspects = batch.scratch;
  }

  /** Speeds up a scanner that fills the given batch. */
  public static Scanner over(HandScanner plain, Batch batch) {
    return new Sweep(plain, batch);
  }

  @Override
  public int scan(int from, int limit) {
    int position = from;
    suspectCount = 0;
    do {
      position = plain.addToken(Bytes.skipBlanks(text, addPieces(position, limit - Long.SIZE)));
    } while (position != END && batch.count + Long.SIZE < limit && !batch.endsWithHash());
    findKeywords(text, batch.tokens, suspects, suspectCount, plain.dialect);
    return position;
  }

  @Override
  public int header(int from) {
    return plain.header(from);
  }

  /**
   * Adds pieces up to the first that needs a closer look, and returns the offset at which to go on.
   * It works on locals, because the JIT loads each field again after a {@link Bytes#word}.
   */
  private int addPieces(int from, int limit) {
    byte[] text = this.text;
    long[] tokens = batch.tokens;
    int[] suspects = this.suspects;
    int suspected = suspectCount;
    int count = batch.count;
    int base = from;
    all:
    while (count < limit) {
      long even = Shapes.of(text, base);
      long odd = Shapes.of(text, base + Long.BYTES);
      long nameBits = (even & LOW_BYTES) | (odd & LOW_BYTES) << 8;
      long operatorBits = (even >>> 8 & LOW_BYTES) | (odd & ~LOW_BYTES);
      long names = nameBits & ~operatorBits;
      long operators = operatorBits & ~nameBits;
      long glued = (names & names << 1) | (operators & operators << 1);
      // The last piece may go on beyond these bytes.
      int covered = Long.SIZE - 1 - Long.numberOfLeadingZeros(~glued);
      if (covered == 0) {
        break;
      }
      long ends = ~(glued >>> 1);
      long starts = (nameBits | operatorBits) & ~glued & ((1L << covered) - 1);
      for (; starts != 0; starts &= starts - 1) {
        int bit = Long.numberOfTrailingZeros(starts);
        int length = Long.numberOfTrailingZeros(ends >>> bit) + 1;
        int guess = Guesses.at(text, base + bit);
        if (length > guess >>> Guesses.LONGEST) {
          guess = Digits.tag(Bytes.word(text, base + bit), length);
          if (guess == Digits.NONE) {
            base += bit;
            break all;
          }
        }
        suspects[suspected] = count;
        suspected += guess >>> Guesses.SUSPECT & 1;
        tokens[count++] = Batch.token(guess & Batch.KIND_MASK, base + bit, length);
      }
      base += covered;
    }
    batch.count = count;
    suspectCount = suspected;
    return base;
  }

  private static void findKeywords(
      byte[] text, long[] tokens, int[] suspects, int count, Dialect dialect) {
    for (int i = 0; i < count; i++) {
      long name = tokens[suspects[i]];
      int start = (int) (name >>> 32);
      int tag = SpellingHash.tag(text, start, (int) name >>> Batch.TAG_BITS, dialect);
      tokens[suspects[i]] = (name & ~Batch.TAG_MASK) | tag;
    }
  }
}
