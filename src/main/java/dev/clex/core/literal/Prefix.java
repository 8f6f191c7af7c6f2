package dev.clex.core.literal;

import dev.clex.core.bytes.Utf8;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;

/** The encoding prefix of a character constant or string. */
public enum Prefix {
  /** No prefix. */
  NONE(0, 8),
  /** {@code u8} */
  UTF8(2, 8),
  /** {@code u} */
  UTF16(1, 16),
  /** {@code U} */
  UTF32(1, 32),
  /** {@code L} */
  WIDE(1, 32);

  private final int length;
  private final int bits;

  Prefix(int length, int bits) {
    this.length = length;
    this.bits = bits;
  }

  /** Returns the prefix that the bytes at an offset spell; a quote need not follow. */
  public static Prefix at(byte[] text, int start) {
    return switch (text[start]) {
      case 'u' -> text[start + 1] == '8' ? UTF8 : UTF16;
      case 'U' -> UTF32;
      case 'L' -> WIDE;
      default -> NONE;
    };
  }

  /** Returns the number of letters. */
  public int length() {
    return length;
  }

  /** Returns the width of one element. */
  public int bits() {
    return bits;
  }

  /** Tells whether a dialect has this prefix before the given quote; if not, it is a name. */
  public boolean existsIn(Dialect dialect, int quote) {
    return switch (this) {
      case NONE, WIDE -> true;
      case UTF8 -> dialect.has(quote == '"' ? Feature.UTF_LITERALS : Feature.UTF8_CHARS);
      case UTF16, UTF32 -> dialect.has(Feature.UTF_LITERALS);
    };
  }

  /** Returns how many elements a character takes. */
  public int unitsOf(int codePoint) {
    return bits == 8
        ? Utf8.encodedWidth(codePoint)
        : bits == 16 ? Character.charCount(codePoint) : 1;
  }
}
