package dev.clex.source;

/** A file's text as it was written, with its splices and trigraphs. Offsets are file offsets. */
public final class Written {
  private final byte[] bytes;
  private final int length;

  Written(Input text) {
    this.bytes = text.bytes();
    this.length = text.length();
  }

  /** Returns the text, without a byte-order mark or a final Ctrl-Z. */
  public String text() {
    return Utf8.string(bytes, 0, length);
  }

  /** Returns a new locator, which takes file offsets. */
  public Locator locator() {
    return new Locator(bytes, Gaps.NONE);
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

  /** Returns the end of the line that holds an offset. */
  public int lineEnd(int offset) {
    int at = offset;
    while (at < length && !Bytes.isLineEnd(bytes[at])) {
      at++;
    }
    return at;
  }
}
