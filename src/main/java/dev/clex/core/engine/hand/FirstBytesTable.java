package dev.clex.core.engine.hand;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Arrays;

/**
 * What a piece of the {@link HandAccelerator} is, as far as its first two bytes tell. A guess is a
 * tag, above it the greatest length for which it holds, and at the top a bit for a name that may be
 * a keyword.
 */
final class FirstBytesTable {
  /**
   * Where a guess holds its length, and its keyword bit. The bit also counts as 32 more bytes of
   * length.
   */
  static final int LONGEST = TokenBatch.TAG_BITS;

  static final int SUSPECT = Character.SIZE - 1;

  /** A longer name with no such bit goes to the plain scanner. */
  private static final int LONGEST_NAME = (1 << (SUSPECT - LONGEST)) - 1;

  private static final char[] BY_PAIR = new char[1 << 16];

  static {
    for (int first = 0; first < 256; first++) {
      BY_PAIR[first] =
          CharClasses.beginsName((byte) first) ? guess(Kind.IDENTIFIER, LONGEST_NAME) : 0;
    }
    Kind[] kinds = Kind.values();
    for (Kind kind : kinds) {
      for (String spelling : kind.spellings()) {
        if (spelling.length() == 1 && kind.category() == Category.KEYWORD) {
          BY_PAIR[spelling.charAt(0)] |= (char) (1 << SUSPECT);
        } else if (spelling.length() == 1 && DialectSpellings.allHave(kind, spelling)) {
          BY_PAIR[spelling.charAt(0)] = guess(kind, 1);
        }
      }
    }
    for (int second = 1; second < 256; second++) {
      System.arraycopy(BY_PAIR, 0, BY_PAIR, second << 8, 256);
      if (!CharClasses.continuesName((byte) second) && second != '.' && second != '\'') {
        Arrays.fill(BY_PAIR, second << 8 | '0', (second << 8 | '9') + 1, guess(Kind.DECIMAL, 1));
      }
    }
    for (Kind kind : kinds) {
      for (String spelling : kind.spellings()) {
        if (spelling.length() > 1) {
          add(kind, spelling);
        }
      }
    }
    doubt("/", "*/");
    doubt(".", "0123456789");
    doubt("LuU", "\"'");
    doubt("u", "8");
    doubt("LuU", "R");
    doubt("R", "\"");
  }

  private FirstBytesTable() {}

  /** Returns the guess for the piece at an offset. */
  static int at(byte[] text, int offset) {
    return BY_PAIR[Bytes.pair(text, offset)];
  }

  private static char guess(Kind kind, int longest) {
    return (char) (longest << LONGEST | kind.ordinal());
  }

  private static void add(Kind kind, String spelling) {
    int pair = spelling.charAt(1) << 8 | spelling.charAt(0);
    if (kind.category() == Category.KEYWORD) {
      BY_PAIR[pair] |= (char) (1 << SUSPECT);
    } else if (!ByteMasks.isOnePiece(spelling)) {
      BY_PAIR[pair] = 0;
    } else if (spelling.length() == 2 && DialectSpellings.allHave(kind, spelling)) {
      BY_PAIR[pair] = guess(kind, 2);
    }
  }

  private static void doubt(String firsts, String seconds) {
    for (int i = 0; i < firsts.length(); i++) {
      for (int j = 0; j < seconds.length(); j++) {
        BY_PAIR[seconds.charAt(j) << 8 | firsts.charAt(i)] = 0;
      }
    }
  }
}
