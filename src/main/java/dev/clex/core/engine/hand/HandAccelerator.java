package dev.clex.core.engine.hand;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.engine.Scanner;
import dev.clex.core.engine.TokenBatch;

/**
 * The accelerator of the {@link HandScanner}. It cuts 64 bytes at a time into <em>pieces</em>: runs
 * of name characters, runs of operator characters, and single other bytes. Most tokens are a name,
 * a punctuator or a short number that is exactly one piece; it hands the others on.
 *
 * <pre>
 * text    i f _ ( a b - > c ) _    (_ is a blank)
 * starts  1 . . 1 1 . 1 . 1 1 .    (bit i of a mask stands for byte i)
 * ends    . . 1 . 1 . 1 . 1 1 1    (the byte after each piece)
 * </pre>
 *
 * A loop over characters mispredicts a branch at the end of most names and blanks. Counting zero
 * bits takes none.
 */
public final class HandAccelerator implements Scanner {
  private static final long LOW_BYTES = 0x00FF00FF00FF00FFL;

  private final HandScanner plain;
  private final byte[] text;
  private final TokenBatch batch;

  /** The indices of the names that begin as a keyword does, and their number. */
  private final int[] suspects;

  private int suspectCount;

  /** The pieces that are still to be added. In locals, they would crowd {@link #addGuessed}. */
  private long starts;

  private long ends;

  private HandAccelerator(HandScanner plain, TokenBatch batch) {
    this.plain = plain;
    this.text = plain.text;
    this.batch = batch;
    this.suspects = batch.scratch;
  }

  /** Speeds up a scanner that fills the given batch. */
  public static Scanner over(HandScanner plain, TokenBatch batch) {
    return new HandAccelerator(plain, batch);
  }

  @Override
  public int scan(int from, int limit) {
    int position = from;
    suspectCount = 0;
    do {
      position = plain.addToken(addPieces(position, limit - Long.SIZE));
    } while (position != END && batch.count + Long.SIZE < limit && !batch.endsWithHash());
    findKeywords(text, batch.tokens, suspects, suspectCount, plain.spellings);
    return position;
  }

  @Override
  public int header(int from) {
    return plain.header(from);
  }

  /** Adds pieces, and returns the start of the first token that it leaves to the plain scanner. */
  private int addPieces(int from, int limit) {
    int base = from;
    for (int covered = 1; covered > 0 && batch.count < limit; base += covered) {
      covered = cut(base);
      while (ends != 0) {
        addGuessed(base);
        if (ends != 0 && !addNumber(base)) {
          return base + Long.numberOfTrailingZeros(starts);
        }
      }
    }
    return Bytes.skipBlanks(text, base);
  }

  /**
   * Finds the pieces in 64 bytes, and returns where the last begins, which may go on. The steps are
   * written out, because the launcher's compiler unrolls no loop.
   */
  private int cut(int base) {
    byte[] text = this.text;
    // A word gives 16 bits, so the even words fill one long, and the odd words another.
    long word = Bytes.word(text, base + 48);
    long even = ByteMasks.of((int) word) + 16L * ByteMasks.of((int) (word >>> 32));
    word = Bytes.word(text, base + 32);
    even = (even << 16) + (ByteMasks.of((int) word) + 16 * ByteMasks.of((int) (word >>> 32)));
    word = Bytes.word(text, base + 16);
    even = (even << 16) + (ByteMasks.of((int) word) + 16 * ByteMasks.of((int) (word >>> 32)));
    word = Bytes.word(text, base);
    even = (even << 16) + (ByteMasks.of((int) word) + 16 * ByteMasks.of((int) (word >>> 32)));
    word = Bytes.word(text, base + 56);
    long odd = ByteMasks.of((int) word) + 16L * ByteMasks.of((int) (word >>> 32));
    word = Bytes.word(text, base + 40);
    odd = (odd << 16) + (ByteMasks.of((int) word) + 16 * ByteMasks.of((int) (word >>> 32)));
    word = Bytes.word(text, base + 24);
    odd = (odd << 16) + (ByteMasks.of((int) word) + 16 * ByteMasks.of((int) (word >>> 32)));
    word = Bytes.word(text, base + 8);
    odd = (odd << 16) + (ByteMasks.of((int) word) + 16 * ByteMasks.of((int) (word >>> 32)));
    long nameBits = (even & LOW_BYTES) | (odd & LOW_BYTES) << 8;
    long operatorBits = (even >>> 8 & LOW_BYTES) | (odd & ~LOW_BYTES);
    long names = nameBits & ~operatorBits;
    long operators = operatorBits & ~nameBits;
    long bounds = ~((names & names << 1) | (operators & operators << 1));
    long solids = nameBits | operatorBits;
    starts = bounds & solids;
    ends = bounds & solids << 1;
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(bounds);
  }

  /**
   * Adds pieces as long as their first two bytes tell what they are. It works on locals, because
   * the JIT loads each field again after a {@link Bytes#pair}.
   */
  private void addGuessed(int base) {
    byte[] text = this.text;
    long[] tokens = batch.tokens;
    int[] suspects = this.suspects;
    int suspected = suspectCount;
    int count = batch.count;
    long starts = this.starts;
    long ends = this.ends;
    for (; ends != 0; starts &= starts - 1, ends &= ends - 1) {
      int bit = Long.numberOfTrailingZeros(starts);
      int length = Long.numberOfTrailingZeros(ends) - bit;
      int guess = FirstBytesTable.at(text, base + bit);
      if (length << FirstBytesTable.LONGEST > guess) {
        break;
      }
      suspects[suspected] = count;
      suspected += guess >>> FirstBytesTable.SUSPECT;
      tokens[count++] = TokenBatch.token(guess & TokenBatch.KIND_MASK, base + bit, length);
    }
    batch.count = count;
    suspectCount = suspected;
    this.starts = starts;
    this.ends = ends;
  }

  /** Adds the next piece if it is a short number, and tells whether it was. */
  private boolean addNumber(int base) {
    int bit = Long.numberOfTrailingZeros(starts);
    if (!Bytes.isDigit(text[base + bit])) {
      return false;
    }
    int length = Long.numberOfTrailingZeros(ends) - bit;
    int tag = ShortNumbers.tag(Bytes.word(text, base + bit), length);
    if (tag == ShortNumbers.NONE) {
      return false;
    }
    batch.tokens[batch.count++] = TokenBatch.token(tag, base + bit, length);
    starts &= starts - 1;
    ends &= ends - 1;
    return true;
  }

  private static void findKeywords(
      byte[] text, long[] tokens, int[] suspects, int count, SpellingHash spellings) {
    for (int i = 0; i < count; i++) {
      int index = suspects[i];
      long name = tokens[index];
      int start = (int) (name >>> 32);
      int tag = spellings.tag(text, start, (int) name >>> TokenBatch.TAG_BITS);
      tokens[index] = (name & ~TokenBatch.TAG_MASK) | tag;
    }
  }
}
