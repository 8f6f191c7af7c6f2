package dev.clex.classroom.marking.reading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A listing's lines, numbered from 1. They are cut from the one text on demand. */
public final class ListingText {
  private static final Pattern COLOUR = Pattern.compile("\033\\[[0-9;]{0,20}m");

  /** The lines of a sample. */
  public static final int SAMPLE = 500;

  private static final int SAMPLE_SIZE = 30_000;

  private final String text;
  private final int[] starts;
  private final int count;

  public ListingText(String text) {
    int[] found = new int[16];
    int lines = 0;
    // Among LFs, a lone CR is a character that the lexer has printed.
    char lineEnd = text.indexOf('\n') < 0 ? '\r' : '\n';
    for (int at = 0; at < text.length(); ) {
      found = lines + 2 > found.length ? Arrays.copyOf(found, 2 * found.length) : found;
      int end = text.indexOf(lineEnd, at);
      at = end < 0 ? text.length() : end + 1;
      found[++lines] = at;
    }
    this.text = text;
    this.starts = Arrays.copyOf(found, lines + 1);
    this.count = lines;
  }

  public int count() {
    return count;
  }

  /** Returns a line as it is, without its end. */
  public String raw(int number) {
    int end = starts[number];
    while (end > starts[number - 1] && isLineEnd(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(starts[number - 1], end);
  }

  /** Returns a line without a terminal's colours. */
  public String line(int number) {
    String raw = raw(number);
    return raw.indexOf('\033') < 0 ? raw : COLOUR.matcher(raw).replaceAll("");
  }

  /**
   * Returns the start of the listing, which tells its layout and labels: so many lines that are not
   * blank or passed over, or fewer long ones. A very long line is cut.
   */
  public ListingText sample(BitSet passed) {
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

  /** Returns the lines that are not blank. */
  public List<String> lines() {
    return IntStream.rangeClosed(1, count)
        .mapToObj(this::line)
        .filter(line -> !line.isBlank())
        .toList();
  }

  public boolean isBlank() {
    return text.isBlank();
  }

  /** Returns a line without its numbers and blanks, which is equal for lines of one kind. */
  public static String shape(String line) {
    return line.replaceAll("[\\d\\s]++", "");
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
