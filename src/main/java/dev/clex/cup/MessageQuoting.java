package dev.clex.cup;

import dev.clex.Token;
import java.util.Locale;
import java_cup.runtime.ComplexSymbolFactory.Location;

/** Shows parts of the input in a message, so that they cannot steer a terminal or flood it. */
final class MessageQuoting {
  private static final int LONGEST_TOKEN = 40;
  private static final int LONGEST_FILE_NAME = 4096;

  private MessageQuoting() {}

  static String token(Token token) {
    return "'" + printable(token.text(), LONGEST_TOKEN) + "'";
  }

  static String place(Location location) {
    String file = printable(location.getUnit(), LONGEST_FILE_NAME);
    return file + ":" + location.getLine() + ":" + location.getColumn();
  }

  private static String printable(String text, int limit) {
    StringBuilder shown = new StringBuilder();
    int at = 0;
    while (at < text.length() && shown.length() < limit) {
      int c = text.codePointAt(at);
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        shown.append(String.format(Locale.ROOT, "<U+%04X>", c));
      } else {
        shown.appendCodePoint(c);
      }
      at += Character.charCount(c);
    }
    return at < text.length() ? shown + "..." : shown.toString();
  }
}
