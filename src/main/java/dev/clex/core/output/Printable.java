package dev.clex.core.output;

import java.util.Locale;

/** Shows any text on one line, so that it cannot steer a terminal or hide a character. */
public final class Printable {
  private static final int LONGEST_QUOTE = 40;

  /** The first and last code points of the ranges that take two cells on a terminal. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x231A, 0x231B, 0x2705, 0x2705, 0x274C, 0x274C, 0x2B50, 0x2B50, 0x2E80, 0x303E,
    0x3041, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE19, 0xFE30, 0xFE6F,
    0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0, 0x1F7EB, 0x1F900,
    0x1FAFF, 0x20000, 0x3FFFD
  };

  private Printable() {}

  /** Tells whether a character is a control, a direction mark or otherwise unfit to print. */
  public static boolean isUnsafe(int c) {
    if (c < 0x7F) {
      return c < ' ';
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  /** Returns a code point as {@code U+0041}. */
  public static String codePoint(int c) {
    String hex = Integer.toHexString(c).toUpperCase(Locale.ROOT);
    return "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
  }

  /** Returns the text with each unsafe character, tab and line end too, as {@code <U+001B>}. */
  public static String of(String text) {
    return escape(text, false);
  }

  /** As {@link #of}, but leaves tabs as they are, and shows each line end as {@code \n}. */
  public static String onOneLine(String text) {
    return escape(text.replace("\r\n", "\n").replace('\r', '\n').replace("\n", "\\n"), true);
  }

  private static String escape(String text, boolean keepTabs) {
    StringBuilder shown = null;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (isUnsafe(c) && !(keepTabs && c == '\t')) {
        shown = shown == null ? new StringBuilder().append(text, 0, i) : shown;
        shown.append('<').append(codePoint(c)).append('>');
      } else if (shown != null) {
        shown.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return shown == null ? text : shown.toString();
  }

  /** Returns the start of the text, made safe, with an ellipsis if there is more. */
  public static String brief(String text) {
    boolean cut =
        text.length() > 2 * LONGEST_QUOTE || text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    return cut
        ? of(text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE))) + "..."
        : of(text);
  }

  /** Returns {@link #brief} text in single quotes. */
  public static String quote(String text) {
    return "'" + brief(text) + "'";
  }

  /** Returns a number and its noun, such as {@code 1 error} or {@code 2 errors}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns how many cells safe text takes on a terminal. */
  public static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      width += width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int c) {
    if (c < 0x300) {
      return 1;
    }
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
      if (c <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }

  /** Pads text on the right to a number of cells. */
  public static String padRight(String text, int cells) {
    return text + " ".repeat(Math.max(0, cells - width(text)));
  }

  /** Pads text on the left to a number of cells. */
  public static String padLeft(String text, int cells) {
    return " ".repeat(Math.max(0, cells - width(text))) + text;
  }
}
