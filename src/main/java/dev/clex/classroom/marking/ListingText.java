package dev.clex.classroom.marking;

import dev.clex.core.output.Printable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;

/** A listing's lines, numbered from 1. They are cut from the one text on demand. */
final class ListingText {
  private static final Pattern COLOUR = Pattern.compile("\033\\[[0-9;]{0,20}m");

  /** The lines of a sample. */
  static final int SAMPLE = 500;

  private static final int SAMPLE_SIZE = 30_000;

  private final String text;
  private final int[] starts;
  private final int count;

  ListingText(String text) {
    int[] found = new int[16];
    int lines = 0;
    for (int at = 0; at < text.length(); ) {
      found = lines + 2 > found.length ? Arrays.copyOf(found, 2 * found.length) : found;
      while (at < text.length() && !isLineEnd(text.charAt(at))) {
        at++;
      }
      at = Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
      found[++lines] = at;
    }
    this.text = text;
    this.starts = found;
    this.count = lines;
  }

  int count() {
    return count;
  }

  /** Returns a line as it is, without its end. */
  String raw(int number) {
    int end = starts[number];
    while (end > starts[number - 1] && isLineEnd(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(starts[number - 1], end);
  }

  /** Returns a line without a terminal's colours. */
  String line(int number) {
    String raw = raw(number);
    return raw.indexOf('\033') < 0 ? raw : COLOUR.matcher(raw).replaceAll("");
  }

  /**
   * Returns the start of the listing, which tells its layout and labels: so many lines that are not
   * blank or passed over, or fewer long ones. A very long line is cut.
   */
  ListingText sample(BitSet passed) {
    StringBuilder sample = new StringBuilder();
    for (int number = 1, left = SAMPLE;
        left > 0 && number <= count && sample.length() < SAMPLE_SIZE;
        number++) {
      String line = passed.get(number) ? "" : raw(number);
      sample.append(line, 0, Math.min(line.length(), SAMPLE_SIZE / 10)).append('\n');
      left -= line.isBlank() ? 0 : 1;
    }
    return new ListingText(sample.toString());
  }

  int length() {
    return text.length();
  }

  boolean isBlank() {
    return text.isBlank();
  }

  /** Only ASCII blanks go: any other may be a stray character that the listing names. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** Returns a token's text as a listing shows it. */
  static String shown(String text) {
    return trim(Printable.onOneLine(text));
  }

  static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
