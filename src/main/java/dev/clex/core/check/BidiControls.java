package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.text.Source;

/** Finds direction controls that make a line read otherwise than it compiles. */
public final class BidiControls {
  /** Each control takes three bytes, and this is the first. */
  private static final byte LEAD = (byte) 0xE2;

  static final int WIDTH = 3;
  public static final int POP_EMBEDDING = 0x202C;
  public static final int POP_ISOLATE = 0x2069;

  /** Unicode's algorithm ignores controls that are nested deeper. */
  private static final int DEEPEST = 125;

  private final byte[] text;
  private final int[] open = new int[DEEPEST];
  private int depth;

  BidiControls(byte[] text) {
    this.text = text;
  }

  public static boolean opensEmbedding(int c) {
    return c >= 0x202A && c <= 0x202E && c != POP_EMBEDDING;
  }

  public static boolean opensIsolate(int c) {
    return c >= 0x2066 && c < POP_ISOLATE;
  }

  /** Tells whether a file holds any direction control at all. */
  static boolean anyIn(Source source) {
    byte[] text = source.text();
    int length = source.length();
    for (int at = 0; (at = Bytes.skipAscii(text, at, length)) < length; at++) {
      int c = text[at] == LEAD ? Utf8.codePointAt(text, at) : 0;
      if (opensEmbedding(c) || opensIsolate(c) || c == POP_EMBEDDING || c == POP_ISOLATE) {
        return true;
      }
    }
    return false;
  }

  /** Returns the offset of the first unpaired control in the first line that has one, or -1. */
  int firstUnpaired(int from, int to) {
    depth = 0;
    for (int at = from; at < to && (depth == 0 || !Bytes.isLineEnd(text[at])); at++) {
      if (text[at] == LEAD && !accept(Utf8.codePointAt(text, at), at)) {
        return depth > 0 ? open[0] : at;
      }
    }
    return depth > 0 ? open[0] : -1;
  }

  private boolean accept(int c, int at) {
    if ((opensEmbedding(c) || opensIsolate(c)) && depth < DEEPEST) {
      open[depth++] = at;
    } else if (c == POP_EMBEDDING) {
      if (depth == 0 || isIsolate(depth - 1)) {
        return false;
      }
      depth--;
    } else if (c == POP_ISOLATE) {
      // The end of an isolate also ends the embeddings inside it.
      int isolate = depth - 1;
      while (isolate >= 0 && !isIsolate(isolate)) {
        isolate--;
      }
      depth = isolate < 0 ? depth : isolate;
      return isolate >= 0;
    }
    return true;
  }

  private boolean isIsolate(int index) {
    return opensIsolate(Utf8.codePointAt(text, open[index]));
  }
}
