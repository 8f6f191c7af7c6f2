package dev.clex.core.text;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Prescan;
import dev.clex.core.bytes.Utf8;

/** A file's text as it was written, with its splices and trigraphs. Offsets are file offsets. */
public final class OriginalText {
  private final byte[] bytes;
  private final int length;

  OriginalText(InputBytes text) {
    this.bytes = text.bytes();
    this.length = text.length();
  }

  /** Returns the text, without a byte-order mark or a final Ctrl-Z. */
  public String text() {
    return Utf8.string(bytes, 0, length);
  }

  /** Returns a new tracker, which takes file offsets. */
  public PositionTracker newTracker() {
    return new PositionTracker(bytes, LineSplices.NONE);
  }

  /** Returns the offset of the first character beyond ASCII, or 0 if there is none. */
  public int firstNonAscii() {
    int at = Bytes.skipAscii(bytes, 0, length);
    return at < length ? at : 0;
  }

  /** Returns the offset right after the backslash of the splice at an offset. */
  public int afterBackslash(int splice) {
    return splice + (bytes[splice] == '\\' ? 1 : "??/".length());
  }

  /** Returns the offset of the next trigraph, or -1. */
  public int nextTrigraph(int from) {
    int at = Prescan.nextTrigraph(new InputBytes(bytes, length), from);
    return at < length ? at : -1;
  }

  /** Tells whether the trigraph at an offset would be the backslash of a splice. */
  public boolean splicesByTrigraph(int at) {
    return bytes[at + 2] == '/' && Prescan.spliceEnd(bytes, at + 3) >= 0;
  }

  /** Returns the last character of the trigraph at an offset. */
  public char trigraphEnd(int at) {
    return (char) bytes[at + 2];
  }

  /** Returns the end of the line that holds an offset. */
  public int lineEnd(int offset) {
    return Bytes.lineEnd(bytes, offset, length);
  }

  public String string(int from, int to) {
    return Utf8.string(bytes, from, to);
  }
}
