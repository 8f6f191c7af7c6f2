package dev.clex.core.text;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.IntList;
import dev.clex.token.Dialect;

/**
 * Which characters beyond ASCII a name may hold, in one version of C. For C23 the table is the
 * project's own copy of Unicode 15.1, the version in clang 19, so that tokens do not change with
 * the JDK.
 */
public final class UnicodeIdentifiers {
  private static final UnicodeIdentifiers XID = new UnicodeIdentifiers(XidRanges.ALL);

  /** A class of its own, so that the default dialect does not read these tables. */
  private static final class BeforeC23 {
    static final UnicodeIdentifiers C99 = new UnicodeIdentifiers(AnnexDRanges.C99);
    static final UnicodeIdentifiers C11 = new UnicodeIdentifiers(AnnexDRanges.C11);
  }

  private final IntList firsts = new IntList();
  private final StringBuilder classes = new StringBuilder();

  private UnicodeIdentifiers(String ranges) {
    int first = 0;
    for (int i = 0; i < ranges.length(); i++) {
      char c = ranges.charAt(i);
      if (c == 'S' || c == 'C' || c == '-') {
        firsts.add(first);
        classes.append(c);
        first = 0;
      } else if (c > ' ') {
        first = first << 4 | Bytes.digit(c);
      }
    }
  }

  /** Returns a dialect's table. gcc takes C11's characters in {@code gnu99} too. */
  public static UnicodeIdentifiers of(Dialect dialect) {
    return switch (dialect) {
      case C99 -> BeforeC23.C99;
      case C11, C17, GNU99, GNU11, GNU17 -> BeforeC23.C11;
      default -> XID;
    };
  }

  /** Tells whether a character beyond ASCII is a letter, digit or mark, as C23 sees it. */
  public static boolean isContinue(int codePoint) {
    return XID.mayContinue(codePoint);
  }

  /** Tells whether a character beyond ASCII may begin a name. */
  public boolean mayStart(int codePoint) {
    return classOf(codePoint) == 'S';
  }

  /** Tells whether a character beyond ASCII may continue a name. */
  public boolean mayContinue(int codePoint) {
    return classOf(codePoint) != '-';
  }

  private char classOf(int codePoint) {
    return codePoint < 0 ? '-' : classes.charAt(firsts.countUpTo(codePoint) - 1);
  }
}
