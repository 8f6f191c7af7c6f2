package dev.clex.engine;

import dev.clex.source.Alphabet;
import dev.clex.source.Bytes;
import dev.clex.token.Kind;
import java.util.Arrays;

/** The classes of bytes that the hand-written scanner asks about. */
final class Letters {
  /** What {@link #guess} gives for a piece that needs a closer look. Every kind's tag is lower. */
  static final int LOOK = 0xFE;

  /** What it gives where even a piece that spells a keyword or punctuator needs one. */
  static final int ALWAYS_LOOK = 0xFF;

  // The lanes of a shape, 16 bits each. A byte has a 1 in a lane if it...
  /** ...may be part of a name. */
  static final int NAME = 0;

  /** ...is no blank. */
  static final int SOLID = 16;

  /** ...may stand before another byte in an operator. */
  static final int LEADS = 32;

  /** ...may stand after another byte in an operator. */
  static final int FOLLOWS = 48;

  private static final long[] SHAPES = new long[256];

  /** Half as many look-ups make the scanner about 7% faster. Real text touches little of it. */
  private static final long[] PAIR_SHAPES = new long[1 << 16];

  private static final byte[] GUESSES = new byte[1 << 16];

  static {
    for (int b = 0; b < 256; b++) {
      SHAPES[b] =
          lane(NAME, Alphabet.continuesName((byte) b))
              | lane(SOLID, !Bytes.isBlank(b))
              | lane(LEADS, "+-*/%&|^<>=!".indexOf(b) >= 0)
              | lane(FOLLOWS, "+-&|<>=".indexOf(b) >= 0);
      boolean mark = b != '#' && b > ' ' && b < 0x7F && !isDigit((byte) b);
      GUESSES[b] = (byte) (beginsName((byte) b) ? Spellings.NONE : mark ? LOOK : ALWAYS_LOOK);
    }
    for (int second = 1; second < 256; second++) {
      System.arraycopy(GUESSES, 0, GUESSES, second << 8, 256);
      if (!continuesName((byte) second) && second != '.' && second != '\'') {
        Arrays.fill(
            GUESSES, second << 8 | '0', (second << 8 | '9') + 1, (byte) Kind.DECIMAL.ordinal());
      }
    }
    for (int pair = 0; pair < PAIR_SHAPES.length; pair++) {
      PAIR_SHAPES[pair] = SHAPES[pair & 0xFF] + 2 * SHAPES[pair >> 8];
    }
    alwaysLook("/", "*/");
    alwaysLook(".", ".0123456789");
    alwaysLook("<%:", "%:>");
    alwaysLook("LuU", "\"'");
    alwaysLook("u", "8");
  }

  private Letters() {}

  private static long lane(int lane, boolean set) {
    return set ? 1L << lane : 0;
  }

  private static void alwaysLook(String firsts, String seconds) {
    for (int i = 0; i < firsts.length(); i++) {
      for (int j = 0; j < seconds.length(); j++) {
        GUESSES[seconds.charAt(j) << 8 | firsts.charAt(i)] = (byte) ALWAYS_LOOK;
      }
    }
  }

  /** Returns the shapes of a word's bytes, the first in bit 0 of each lane, two at a look-up. */
  static long shapes(long word) {
    long front = PAIR_SHAPES[(char) word] + 4 * PAIR_SHAPES[(int) word >>> 16];
    long back = PAIR_SHAPES[(char) (word >>> 32)] + 4 * PAIR_SHAPES[(char) (word >>> 48)];
    return front + 16 * back;
  }

  private static long shape(byte b) {
    return SHAPES[b & 0xFF];
  }

  /** From the first two bytes of a piece that spells nothing, tells a name or a lone digit. */
  static int guess(long word) {
    return GUESSES[(char) word] & 0xFF;
  }

  static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  static boolean beginsName(byte b) {
    return b == Alphabet.NAME_START || (b > 0 && continuesName(b) && !isDigit(b));
  }

  static boolean continuesName(byte b) {
    return (shape(b) & 1L << NAME) != 0;
  }

  static boolean continuesPunctuator(byte b) {
    return (shape(b) & 1L << FOLLOWS) != 0 || b == '.' || b == ':' || b == '%' || b == '#';
  }

  static boolean followsSeparator(byte b) {
    return b > 0 && b != '$' && continuesName(b);
  }
}
