package dev.clex.core.engine.hand;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.text.ByteClasses;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** The classes of bytes that the hand-written scanner asks about. */
final class CharClasses {
  private static final boolean[] IN_NAME = new boolean[256];
  private static final boolean[] ORDINARY = new boolean[256];
  private static final boolean[] LATER_IN_PUNCTUATOR = new boolean[256];

  static {
    for (int b = 0; b < IN_NAME.length; b++) {
      IN_NAME[b] = ByteClasses.continuesName((byte) b);
      ORDINARY[b] = b >= ' ' && b <= '~' && b != '"' && b != '\'' && b != '\\';
    }
    for (Kind kind : Kind.values()) {
      for (String spelling : kind.spellings()) {
        for (int i = 1; i < spelling.length() && kind.category() != Category.KEYWORD; i++) {
          LATER_IN_PUNCTUATOR[spelling.charAt(i)] = true;
        }
      }
    }
  }

  private CharClasses() {}

  static boolean beginsName(byte b) {
    return b == ByteClasses.NAME_START || (b > 0 && continuesName(b) && !Bytes.isDigit(b));
  }

  static boolean continuesName(byte b) {
    return IN_NAME[Byte.toUnsignedInt(b)];
  }

  /** Tells whether a byte is printable ASCII, and no part of a name. */
  static boolean isMark(byte b) {
    return b > ' ' && b <= '~' && !continuesName(b);
  }

  /** Tells whether a byte inside quotes is surely only text. */
  static boolean isOrdinary(byte b) {
    return ORDINARY[Byte.toUnsignedInt(b)];
  }

  static boolean continuesPunctuator(byte b) {
    return LATER_IN_PUNCTUATOR[Byte.toUnsignedInt(b)];
  }
}
