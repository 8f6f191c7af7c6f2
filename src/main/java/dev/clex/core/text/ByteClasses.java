package dev.clex.core.text;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Prescan;
import dev.clex.core.bytes.Utf8;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * The bytes that the engines see. So that none of them needs to know Unicode or which dialect has
 * {@code $}, a character's first byte is replaced by its class, and every offset stays the same.
 */
public final class ByteClasses {
  /** The first byte of a character or universal character name that may begin a name. */
  public static final byte NAME_START = (byte) 0xC0;

  /** The first byte of one that may only continue a name. */
  public static final byte NAME_PART = (byte) 0xC1;

  /** The first byte of a universal character name that no name may hold. */
  private static final byte OTHER = (byte) 0xC2;

  /** Each later byte of a universal character name, as if it were UTF-8. */
  private static final byte TAIL = (byte) 0x80;

  /** Stands for a {@code $} that the dialect lacks: DEL, which no token will ever hold. */
  private static final byte NO_TOKEN = 0x7F;

  private final byte[] text;
  private final int length;
  private byte[] classes;

  private ByteClasses(byte[] text, int length) {
    this.length = length;
    this.text = text;
    this.classes = text;
  }

  /** Returns the text in this alphabet: the same array, if that changes nothing. */
  static byte[] translate(byte[] text, int length, Prescan prescan, Dialect dialect) {
    ByteClasses result = new ByteClasses(text, length);
    if (!dialect.has(Feature.DOLLAR_NAMES)) {
      result.hideDollars();
    }
    if (dialect.has(Feature.UNICODE_NAMES) && !prescan.ascii) {
      result.classifyCharacters(UnicodeIdentifiers.of(dialect));
    }
    if (dialect.has(Feature.UNICODE_NAMES) && prescan.mayHoldUniversalNames) {
      result.classifyUniversalNames(UnicodeIdentifiers.of(dialect));
    }
    return result.classes;
  }

  /** Tells whether a byte of this alphabet may continue a name. */
  public static boolean continuesName(byte b) {
    int lower = b | 0x20;
    return b <= NAME_PART
        || (lower >= 'a' && lower <= 'z')
        || (b >= '0' && b <= '9')
        || b == '_'
        || b == '$';
  }

  /** Tells whether a byte may follow a digit separator, as {@code 0} does in {@code 1'0}. */
  public static boolean followsSeparator(byte b) {
    return b > 0 && b != '$' && continuesName(b);
  }

  /** Returns the end of the whole universal character name at a backslash, or -1. */
  public static int universalNameEnd(byte[] text, int at) {
    int end = at + (text[at + 1] == 'u' ? 6 : text[at + 1] == 'U' ? 10 : 0);
    for (int i = at + 2; i < end; i++) {
      if (Bytes.digit(text[i]) == 16) {
        return -1;
      }
    }
    return end == at ? -1 : end;
  }

  /** Returns the code point of a whole universal character name; negative on overflow. */
  public static int universalNameValue(byte[] text, int at, int end) {
    int value = 0;
    for (int i = at + 2; i < end; i++) {
      value = value << 4 | Bytes.digit(text[i]);
    }
    return value;
  }

  /** Returns a name with each universal character name replaced by its character. */
  public static String withoutUniversalNames(String name) {
    byte[] text = (name + " ").getBytes(StandardCharsets.UTF_8);
    StringBuilder plain = new StringBuilder();
    for (int at = 0; at < text.length - 1; ) {
      int end = text[at] == '\\' ? universalNameEnd(text, at) : -1;
      boolean named = end >= 0 && Utf8.isScalar(universalNameValue(text, at, end));
      plain.appendCodePoint(named ? universalNameValue(text, at, end) : Utf8.codePointAt(text, at));
      at = named ? end : at + Utf8.width(text[at]);
    }
    return plain.toString();
  }

  private void hideDollars() {
    for (int at = 0; (at = Bytes.indexOf(text, '$', at, length)) < length; at++) {
      writable()[at] = NO_TOKEN;
    }
  }

  private void classifyCharacters(UnicodeIdentifiers names) {
    for (int at = 0; (at = Bytes.skipAscii(text, at, length)) < length; ) {
      int c = Utf8.codePointAt(text, at);
      if (names.mayContinue(c)) {
        writable()[at] = classOf(names, c);
      }
      at += Utf8.width(text[at]);
    }
  }

  private void classifyUniversalNames(UnicodeIdentifiers names) {
    for (int at = 0; (at = Bytes.indexOf(text, '\\', at, length)) < length; at++) {
      int end = universalNameEnd(text, at);
      if (end >= 0) {
        writable()[at] = classOf(names, universalNameValue(text, at, end));
        Arrays.fill(classes, at + 1, end, TAIL);
      }
    }
  }

  private static byte classOf(UnicodeIdentifiers names, int c) {
    return names.mayStart(c) ? NAME_START : names.mayContinue(c) ? NAME_PART : OTHER;
  }

  private byte[] writable() {
    if (classes == text) {
      classes = Arrays.copyOf(text, length + InputBytes.PADDING);
    }
    return classes;
  }
}
