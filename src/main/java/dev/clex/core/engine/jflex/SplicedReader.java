package dev.clex.core.engine.jflex;

import dev.clex.core.bytes.Utf8;
import dev.clex.core.text.Source;
import java.io.Reader;

/** Gives the generated scanner a source's text as characters, and maps them back to offsets. */
final class SplicedReader extends Reader {
  /** After a seek, often only one short token is wanted. Each later read gives twice as much. */
  private static final int FIRST_READ = 16;

  private final byte[] text;
  private final boolean ascii;
  private int next;
  private int limit;
  private int readSize;

  /** The second half of a pair whose first half filled the last read, or 0. */
  private char pending;

  /** An offset up to {@link #next}, and how many characters have been given from there on. */
  private int anchor;

  private int givenSinceAnchor;

  SplicedReader(Source source) {
    this.text = source.text();
    this.ascii = source.isAscii();
  }

  /** Goes on with a range of the text. */
  void seek(int from, int to) {
    next = from;
    limit = to;
    readSize = FIRST_READ;
    pending = 0;
    anchor = from;
    givenSinceAnchor = 0;
  }

  /** Returns the offset of the last so many characters given. Near offsets cost little. */
  int offsetOfLast(int characters) {
    if (ascii) {
      return next - characters;
    }
    while (givenSinceAnchor < characters) {
      do {
        anchor--;
      } while (Utf8.isTail(text[anchor]));
      givenSinceAnchor += Utf8.width(text[anchor]) == 4 ? 2 : 1;
    }
    while (givenSinceAnchor > characters) {
      givenSinceAnchor -= Utf8.width(text[anchor]) == 4 ? 2 : 1;
      anchor += Utf8.width(text[anchor]);
    }
    return anchor;
  }

  @Override
  public int read(char[] into, int from, int room) {
    int at = from;
    int end = from + Math.min(room, readSize);
    readSize = Math.min(2 * readSize, 1 << 16);
    while (at < end && (next < limit || pending != 0)) {
      if (pending != 0) {
        into[at++] = pending;
        pending = 0;
      } else if (text[next] >= 0) {
        into[at++] = (char) text[next++];
      } else {
        int c = Utf8.codePointAt(text, next);
        next += Utf8.width(text[next]);
        into[at++] = Character.isBmpCodePoint(c) ? (char) c : Character.highSurrogate(c);
        pending = Character.isBmpCodePoint(c) ? 0 : Character.lowSurrogate(c);
      }
    }
    givenSinceAnchor += at - from;
    return at == from && room > 0 ? -1 : at - from;
  }

  @Override
  public void close() {}
}
