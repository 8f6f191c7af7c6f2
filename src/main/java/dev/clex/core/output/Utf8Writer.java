package dev.clex.core.output;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * Gathers UTF-8 in an array, and hands it on when that is full: always between two characters.
 *
 * <p>A hot loop asks for {@link #room} once, fills it with the static {@code put} methods, and then
 * calls {@link #filledTo}. All other code uses {@code add}.
 */
public abstract class Utf8Writer {
  /** The size of the array, unless one piece needs more. */
  public static final int CHUNK = 1 << 16;

  /** The most bytes that a number takes. */
  public static final int DIGITS = 20;

  private static final byte[] BLANKS = " ".repeat(64).getBytes(UTF_8);

  private byte[] bytes = new byte[0];
  private int size;

  /** Takes the first bytes of an array, and returns an array to go on with: that one or another. */
  protected abstract byte[] drain(byte[] full, int count);

  /** Hands on what has gathered. */
  public final void flush() {
    if (size > 0) {
      int count = size;
      size = 0;
      bytes = drain(bytes, count);
      bytes = bytes.length > CHUNK ? new byte[0] : bytes;
    }
  }

  /** Returns an array with room for so many bytes from {@link #size} on. */
  public final byte[] room(int count) {
    if (size + count > bytes.length) {
      flush();
      bytes = count > bytes.length ? new byte[Math.max(count, CHUNK)] : bytes;
    }
    return bytes;
  }

  /** Returns how much of the array is filled. */
  public final int size() {
    return size;
  }

  /** Says how much of the array is filled now. */
  public final void filledTo(int end) {
    size = end;
  }

  /** Adds whole characters from an array. */
  public final Utf8Writer add(byte[] text, int from, int to) {
    size = put(room(to - from), size, text, from, to);
    return this;
  }

  /** Adds whole characters. */
  public final Utf8Writer add(byte[] text) {
    return add(text, 0, text.length);
  }

  public final Utf8Writer add(String text) {
    return add(text.getBytes(UTF_8));
  }

  /** Adds an ASCII character. */
  public final Utf8Writer add(char ascii) {
    room(1)[size++] = (byte) ascii;
    return this;
  }

  /** Adds a number that is not negative. */
  public final Utf8Writer number(long number) {
    size = putLong(room(DIGITS), size, number);
    return this;
  }

  /** Adds blanks; none if the count is negative. */
  public final Utf8Writer blanks(int count) {
    for (int left = count; left > 0; left -= BLANKS.length) {
      add(BLANKS, 0, Math.min(left, BLANKS.length));
    }
    return this;
  }

  /** Copies a range to an index, and returns the index after it. */
  public static int put(byte[] into, int at, byte[] text, int from, int to) {
    System.arraycopy(text, from, into, at, to - from);
    return at + to - from;
  }

  /** Copies an array to an index, and returns the index after it. */
  public static int put(byte[] into, int at, byte[] text) {
    return put(into, at, text, 0, text.length);
  }

  /** Writes a number that is not negative, and returns the index after it. */
  public static int put(byte[] into, int at, int number) {
    if (number >= 100) {
      return putLong(into, at, number);
    }
    // Whether a column has one digit or two cannot be predicted, so this takes no branch.
    int tens = (number * 103) >>> 10;
    int last = at + ((9 - number) >>> 31);
    into[at] = (byte) ('0' + tens);
    into[last] = (byte) ('0' + number - 10 * tens);
    return last + 1;
  }

  /** Returns how many digits a number has that is not negative. */
  public static int digits(long number) {
    int count = 1;
    for (long rest = number; rest >= 10; rest = tenth(rest)) {
      count++;
    }
    return count;
  }

  private static int putLong(byte[] into, int at, long number) {
    int end = at + digits(number);
    long rest = number;
    for (int i = end - 1; i >= at; i--, rest = tenth(rest)) {
      into[i] = (byte) ('0' + rest - 10 * tenth(rest));
    }
    return end;
  }

  /** Divides by ten. The launcher's compiler would emit a division, which is slow. */
  private static long tenth(long number) {
    return number >>> 31 == 0 ? (number * 0xCCCCCCCDL) >>> 35 : number / 10;
  }
}
