package cparser;

import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps text from the input on one line, and from steering a terminal. */
final class Printable {
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

  private Printable() {}

  static String of(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "<U+%04X>", found.group().codePointAt(0)));
  }
}
