package dev.clex.core.bytes;

import java.nio.charset.StandardCharsets;

/** Reads UTF-8 in place. */
public final class Utf8 {
  private Utf8() {}

  /** Tells whether a byte continues a character. */
  public static boolean isTail(byte b) {
    return (b & 0xC0) == 0x80;
  }

  /** Returns the number of bytes in the character that a valid lead byte begins. */
  public static int width(byte lead) {
    return lead >= 0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  /** Returns the character at an index of valid UTF-8. */
  public static int codePointAt(byte[] bytes, int at) {
    int width = width(bytes[at]);
    int value = width == 1 ? bytes[at] : bytes[at] & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      value = value << 6 | (bytes[at + i] & 0x3F);
    }
    return value;
  }

  /** Returns the index of the character that ends at an index, or -1 at the start of the text. */
  public static int previous(byte[] bytes, int end) {
    int at = end - 1;
    while (at > 0 && isTail(bytes[at])) {
      at--;
    }
    return at;
  }

  /** Returns how many bytes a code point takes. */
  public static int encodedWidth(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  public static String string(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.UTF_8);
  }

  /** Returns the width of the well-formed non-ASCII character at an index, or else 0. */
  public static int validWidth(byte[] bytes, int at, int to) {
    int width = width(bytes[at]);
    if (width < 2 || width > 4 || at + width > to) {
      return 0;
    }
    for (int i = 1; i < width; i++) {
      if (!isTail(bytes[at + i])) {
        return 0;
      }
    }
    int value = codePointAt(bytes, at);
    int least = width == 2 ? 0x80 : width == 3 ? 0x800 : 0x10000;
    return value >= least && isScalar(value) ? width : 0;
  }

  /** Tells whether a number is a code point and no surrogate. */
  public static boolean isScalar(long value) {
    return value >= 0 && value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF);
  }
}
