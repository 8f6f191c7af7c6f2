package dev.clex.core.engine.hand;

import static dev.clex.core.bytes.Bytes.ONES;
import static dev.clex.core.bytes.Bytes.TOPS;

import dev.clex.core.bytes.Bytes;
import dev.clex.token.Kind;

/** Tells a short decimal or hex number from one word, with no loop. C tables hold many. */
final class ShortNumbers {
  static final int NONE = -1;

  private static final int DECIMAL = Kind.DECIMAL.ordinal();
  private static final int HEX = Kind.HEX.ordinal();

  /** After a piece, these may belong to the same number. */
  private static final boolean[] MAY_GO_ON = Bytes.setOf(".'+-");

  private ShortNumbers() {}

  /** Returns the tag of a piece that is such a number, and else {@link #NONE}. */
  static int tag(long word, int length) {
    int after = (int) (word >>> (8 * length)) & 0xFF;
    if (length > 7 || MAY_GO_ON[after]) {
      return NONE;
    }
    long piece = TOPS & ~(-1L << (8 * length));
    long digits = within(word, '0', '9');
    if ((char) word == ('x' << 8 | '0')) {
      long letters = within(word | ONES * 0x20, 'a', 'f');
      return length > 2 && (piece & ~(digits | letters)) >>> 16 == 0 ? HEX : NONE;
    }
    return (byte) word > '0' && (piece & ~digits) == 0 ? DECIMAL : NONE;
  }

  /** Sets the top bit of each byte that is in an ASCII range. */
  private static long within(long word, char first, char last) {
    long low = word & ~TOPS;
    return (low + ONES * (0x80 - first)) & ~(low + ONES * (0x7F - last)) & ~word;
  }
}
