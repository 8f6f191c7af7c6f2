package dev.clex.core.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Searches in byte arrays, eight bytes at a time. A word's lowest byte is its first. */
public final class Bytes {
  /** A 1 in every byte: times a byte, it gives eight copies of that byte. */
  public static final long ONES = 0x0101010101010101L;

  /** The top bit of every byte. A word of <em>flags</em> has no other bits. */
  public static final long TOPS = 0x8080808080808080L;

  /** Below this size a plain loop ends sooner than the JVM links a {@link VarHandle}. */
  private static final int WORTH_WORDS = 2048;

  private static final byte[] DIGITS = new byte[256];

  static {
    Arrays.fill(DIGITS, (byte) 16);
    for (byte value = 0; value < 16; value++) {
      DIGITS["0123456789abcdef".charAt(value)] = value;
      DIGITS["0123456789ABCDEF".charAt(value)] = value;
    }
  }

  private Bytes() {}

  private static final class Longs {
    static final VarHandle VIEW =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  }

  private static final class Chars {
    static final VarHandle VIEW =
        MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
  }

  /** Tells whether an array is long enough to be worth reading by {@link #word}. */
  public static boolean isWorthWords(byte[] bytes) {
    return bytes.length >= WORTH_WORDS;
  }

  /** Returns the eight bytes at an index. */
  public static long word(byte[] bytes, int at) {
    return (long) Longs.VIEW.get(bytes, at);
  }

  /** Returns the two bytes at an index, the first in the low half. */
  public static char pair(byte[] bytes, int at) {
    return (char) Chars.VIEW.get(bytes, at);
  }

  /**
   * Returns the first index in a range that holds the given ASCII character, or the range's end.
   */
  public static int indexOf(byte[] bytes, char wanted, int from, int to) {
    return search(bytes, wanted, /* orNonAscii= */ false, from, to);
  }

  /** As {@link #indexOf}, but also stops at a byte beyond ASCII. */
  static int indexOfOrNonAscii(byte[] bytes, char wanted, int from, int to) {
    return search(bytes, wanted, /* orNonAscii= */ true, from, to);
  }

  /** Returns the first index in a range that holds a byte beyond ASCII, or the range's end. */
  public static int skipAscii(byte[] bytes, int from, int to) {
    int at = from;
    while ((at = indexOfOrNonAscii(bytes, '\0', at, to)) < to && bytes[at] == 0) {
      at++;
    }
    return at;
  }

  /** Tells whether a range is all ASCII. */
  public static boolean isAscii(byte[] bytes, int from, int to) {
    return skipAscii(bytes, from, to) == to;
  }

  /** Tests 32 bytes at a time, and finishes byte by byte. */
  private static int search(byte[] bytes, char wanted, boolean orNonAscii, int from, int to) {
    long copies = ONES * wanted;
    int lastWords = bytes.length >= WORTH_WORDS ? to - 32 : 0;
    int at = from;
    while (true) {
      for (; at < lastWords; at += 32) {
        long a = word(bytes, at);
        long b = word(bytes, at + 8);
        long c = word(bytes, at + 16);
        long d = word(bytes, at + 24);
        // Of all ASCII bytes, only a zero gets its top bit by subtracting one.
        a |= (a ^ copies) - ONES;
        b |= (b ^ copies) - ONES;
        c |= (c ^ copies) - ONES;
        d |= (d ^ copies) - ONES;
        if (((a | b | c | d) & TOPS) != 0) {
          a &= TOPS;
          b &= TOPS;
          c &= TOPS;
          d &= TOPS;
          // A word with no flag counts eight, and only then does the next one count.
          int inA = firstFlagged(a);
          int inB = firstFlagged(b);
          int inC = firstFlagged(c);
          int inD = firstFlagged(d);
          int fromC = inC + (inC >> 3) * inD;
          int fromB = inB + (inB >> 3) * fromC;
          at += inA + (inA >> 3) * fromB;
          break;
        }
      }
      while (at < to && bytes[at] != wanted && bytes[at] >= 0) {
        at++;
      }
      while (!orNonAscii && at < to && bytes[at] < 0) {
        at++;
      }
      if (at >= to || bytes[at] < 0 || bytes[at] == wanted) {
        return at;
      }
    }
  }

  /**
   * Returns the index of the first flagged byte, or 8 if there is none. It adds up the bytes before
   * that one, because the launcher's compiler takes several branches to count trailing zeros.
   */
  private static int firstFlagged(long flags) {
    long before = (flags - 1) & ~flags;
    return (int) (((before >>> 7 & ONES) * ONES) >>> 56);
  }

  /** Returns the next index of a line end or a byte beyond ASCII, in a text with a sentinel. */
  public static int nextLineEndOrNonAscii(byte[] text, int from) {
    int at = from;
    for (; text.length >= WORTH_WORDS; at += 8) {
      long word = word(text, at);
      long flags = (((word ^ ONES * '\n') - ONES) | ((word ^ ONES * '\r') - ONES) | word) & TOPS;
      if (flags != 0) {
        return at + firstFlagged(flags);
      }
    }
    while (text[at] >= 0 && !isLineEnd(text[at])) {
      at++;
    }
    return at;
  }

  /** Returns the first index in a range that holds a line end, or the range's end. */
  public static int lineEnd(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !isLineEnd(bytes[at])) {
      at++;
    }
    return at;
  }

  /** Tells whether a byte is LF or CR. */
  public static boolean isLineEnd(int b) {
    return b == '\n' || b == '\r';
  }

  /** Tells whether a character is one of C's six white-space characters. */
  public static boolean isBlank(int b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }

  public static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  /** Returns the value of an ASCII hex digit, or 16 for any other byte. */
  public static int digit(int b) {
    return DIGITS[b & 0xFF];
  }

  /** Tells whether a range holds exactly the given ASCII word. */
  public static boolean spells(byte[] text, int from, int to, String word) {
    boolean same = to - from == word.length();
    for (int i = 0; same && i < word.length(); i++) {
      same = text[from + i] == word.charAt(i);
    }
    return same;
  }

  /** Returns a table that tells for each byte whether it is one of some ASCII characters. */
  public static boolean[] setOf(String members) {
    boolean[] set = new boolean[256];
    for (byte member : members.getBytes(StandardCharsets.US_ASCII)) {
      set[member] = true;
    }
    return set;
  }

  /** Returns the first index in a range that holds none of some characters, or the range's end. */
  public static int skip(byte[] text, String characters, int from, int to) {
    int at = from;
    while (at < to && characters.indexOf(text[at]) >= 0) {
      at++;
    }
    return at;
  }

  /** Returns the first index from one on that holds no blank, in a text with a sentinel. */
  public static int skipBlanks(byte[] text, int from) {
    int at = from;
    while (isBlank(text[at])) {
      at++;
    }
    return at;
  }
}
