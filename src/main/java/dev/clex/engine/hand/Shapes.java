package dev.clex.engine.hand;

import dev.clex.source.Bytes;

/**
 * Turns bytes into the bit masks of the {@link Sweep}. A byte's shape is a name bit and an operator
 * bit. A blank has neither, and a byte that is a piece by itself has both.
 */
final class Shapes {
  private static final long NAME = 1L;
  private static final long OPERATOR = 1L << 32;
  private static final String OPERATORS = "+-*/%&|^<>=!";

  /** Half as many look-ups make the scanner about 7% faster. Real text touches little of it. */
  private static final long[] PAIRS = new long[1 << 16];

  static {
    long[] single = new long[256];
    for (int b = 0; b < single.length; b++) {
      long other = OPERATORS.indexOf(b) >= 0 ? OPERATOR : Bytes.isBlank(b) ? 0 : NAME | OPERATOR;
      single[b] = Letters.continuesName((byte) b) ? NAME : other;
    }
    for (int pair = 0; pair < PAIRS.length; pair++) {
      PAIRS[pair] = single[pair & 0xFF] + 2 * single[pair >> 8];
    }
  }

  private Shapes() {}

  /** Tells whether all the bytes of a longer punctuator are glued together. */
  static boolean isOnePiece(String punctuator) {
    boolean glued = true;
    for (int i = 0; i < punctuator.length(); i++) {
      glued &= OPERATORS.indexOf(punctuator.charAt(i)) >= 0;
    }
    return glued;
  }

  /** Returns the shapes of 32 bytes: the name bits in the low half, the operator bits above. */
  static long of(byte[] text, int from) {
    long shapes = of(Bytes.word(text, from + 24));
    shapes = (shapes << 8) + of(Bytes.word(text, from + 16));
    shapes = (shapes << 8) + of(Bytes.word(text, from + 8));
    return (shapes << 8) + of(Bytes.word(text, from));
  }

  private static long of(long word) {
    long front = PAIRS[(char) word] + 4 * PAIRS[(int) word >>> 16];
    long back = PAIRS[(char) (word >>> 32)] + 4 * PAIRS[(char) (word >>> 48)];
    return front + 16 * back;
  }
}
