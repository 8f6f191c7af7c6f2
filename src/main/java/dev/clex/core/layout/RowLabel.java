package dev.clex.core.layout;

import java.util.Arrays;

/**
 * What stands between a row's place and its text. A copy's branches depend on its length, so labels
 * are padded, and nearly all of a layout's are copied with the same length.
 */
final class RowLabel {
  private static final int STEP = 32;

  private final byte[] padded;
  private final int length;

  RowLabel(String text) {
    byte[] bytes = Listing.utf8(text);
    this.length = bytes.length;
    this.padded = Arrays.copyOf(bytes, (length + STEP - 1) / STEP * STEP);
  }

  /** Returns how many bytes {@link #put} overwrites. */
  int room() {
    return padded.length;
  }

  /** Copies the label to an index, and returns the index after it. */
  int put(byte[] into, int at) {
    System.arraycopy(padded, 0, into, at, padded.length);
    return at + length;
  }
}
