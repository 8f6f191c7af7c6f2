package dev.clex.core.text;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.IntList;

/**
 * Which characters beyond ASCII a name may hold. The table is the project's own copy of Unicode
 * 15.1, the version in clang 19, so that tokens do not change with the JDK.
 */
public final class UnicodeIdentifiers {
  private static final IntList FIRSTS = new IntList();
  private static final String CLASSES = load();

  private UnicodeIdentifiers() {}

  /** Tells whether a character beyond ASCII may begin a name. */
  public static boolean isStart(int codePoint) {
    return classOf(codePoint) == 'S';
  }

  /** Tells whether a character beyond ASCII may continue a name. */
  public static boolean isContinue(int codePoint) {
    return classOf(codePoint) != '-';
  }

  private static char classOf(int codePoint) {
    return codePoint < 0 ? '-' : CLASSES.charAt(FIRSTS.countUpTo(codePoint) - 1);
  }

  private static String load() {
    StringBuilder classes = new StringBuilder();
    int first = 0;
    for (char c : XidRanges.ALL.toCharArray()) {
      if (c == 'S' || c == 'C' || c == '-') {
        FIRSTS.add(first);
        classes.append(c);
        first = 0;
      } else if (c > ' ') {
        first = first << 4 | Bytes.digit(c);
      }
    }
    return classes.toString();
  }
}
