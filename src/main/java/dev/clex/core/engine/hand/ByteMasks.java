package dev.clex.core.engine.hand;

import dev.clex.core.bytes.Bytes;

/**
 * Turns bytes into the bit masks of the {@link HandAccelerator}. A byte's shape is a name bit and
 * an operator bit. A blank has neither, and a byte that is a piece by itself has both.
 */
final class ByteMasks {
  private static final int NAME = 1;
  private static final int OPERATOR = 1 << 8;
  private static final String OPERATORS = "+-*/%&|^<>=!";

  /** Half as many look-ups make the scanner about 7% faster. Real text touches little of it. */
  private static final char[] PAIRS = new char[1 << 16];

  static {
    int[] single = new int[256];
    for (int b = 0; b < single.length; b++) {
      int other = OPERATORS.indexOf(b) >= 0 ? OPERATOR : Bytes.isBlank(b) ? 0 : NAME | OPERATOR;
      single[b] = CharClasses.continuesName((byte) b) ? NAME : other;
    }
    for (int pair = 0; pair < PAIRS.length; pair++) {
      PAIRS[pair] = (char) (single[pair & 0xFF] + 2 * single[pair >> 8]);
    }
  }

  private ByteMasks() {}

  /** Tells whether all the bytes of a longer punctuator are glued together. */
  static boolean isOnePiece(String punctuator) {
    boolean glued = true;
    for (int i = 0; i < punctuator.length(); i++) {
      glued &= OPERATORS.indexOf(punctuator.charAt(i)) >= 0;
    }
    return glued;
  }

  /** Returns the shapes of four bytes: their name bits, and a byte higher their operator bits. */
  static int of(int bytes) {
    return PAIRS[(char) bytes] + 4 * PAIRS[bytes >>> 16];
  }
}
