package dev.clex.source;

import java.util.BitSet;

/**
 * Translation phases 1 and 2: replaces trigraphs and removes line splices. It copies the text only
 * if there is one, and remembers where bytes went missing.
 */
final class Splicer {
  private static final String TRIGRAPHS = "=(/)'<!>-";
  private static final String MEANINGS = "#[\\]^{|}~";

  private final Buffers buffers;
  private final byte[] in;
  private final int inLength;
  private byte[] out;
  private int copied;
  private int removed;
  private boolean mayHoldUniversalNames;

  /** The offsets in the result before which bytes were removed. Adjacent splices share one. */
  final IntList gaps = new IntList();

  /** For each gap, how many bytes were removed there and before. */
  final IntList removedUpTo = new IntList();

  /** The offsets in the input of the splices that have a blank after their backslash. */
  final BitSet spaced = new BitSet();

  Splicer(Decoded file, boolean trigraphs, Buffers buffers) {
    this.buffers = buffers;
    in = file.bytes;
    inLength = file.length;
    out = in;
    int question = trigraphs ? nextTrigraph(0) : inLength;
    for (int at = 0; (at = Bytes.indexOf(in, '\\', at, question)) < inLength; ) {
      if (at < question) {
        at = backslash(at);
      } else {
        at = trigraph(question);
        question = nextTrigraph(at);
      }
    }
    if (out != in) {
      copyUpTo(inLength);
      out[length()] = Decoded.SENTINEL;
    }
  }

  byte[] text() {
    return out;
  }

  int length() {
    return inLength - removed;
  }

  /** Errs on the side of true. */
  boolean mayHoldUniversalNames() {
    return mayHoldUniversalNames;
  }

  /** Returns the end of the splice whose backslash ends at an offset, or -1 if it is no splice. */
  private static int spliceEnd(byte[] bytes, int afterBackslash) {
    int at = afterBackslash;
    while (Bytes.isBlank(bytes[at]) && !Bytes.isLineEnd(bytes[at])) {
      at++;
    }
    if (bytes[at] == '\r') {
      return bytes[at + 1] == '\n' ? at + 2 : at + 1;
    }
    return bytes[at] == '\n' ? at + 1 : -1;
  }

  private int nextTrigraph(int from) {
    int at = Bytes.indexOf(in, '?', from, inLength);
    while (at < inLength && (in[at + 1] != '?' || TRIGRAPHS.indexOf(in[at + 2]) < 0)) {
      at = Bytes.indexOf(in, '?', at + 1, inLength);
    }
    return at;
  }

  private int backslash(int at) {
    if (splice(at, at + 1)) {
      return copied;
    }
    // After a second backslash or a trigraph, a splice may yet bring the 'u' up.
    byte next = in[at + 1];
    mayHoldUniversalNames |= (next | 0x20) == 'u' || next == '\\' || next == '?';
    return at + 1;
  }

  private int trigraph(int at) {
    char meaning = MEANINGS.charAt(TRIGRAPHS.indexOf(in[at + 2]));
    if (meaning != '\\' || !splice(at, at + 3)) {
      mayHoldUniversalNames |= meaning == '\\';
      remove(at + 1, at + 3);
      out[at + 2 - removed] = (byte) meaning;
    }
    return copied;
  }

  private boolean splice(int at, int afterBackslash) {
    int end = spliceEnd(in, afterBackslash);
    if (end >= 0) {
      if (!Bytes.isLineEnd(in[afterBackslash])) {
        spaced.set(at);
      }
      remove(at, end);
    }
    return end >= 0;
  }

  private void remove(int from, int to) {
    if (out == in) {
      out = buffers.take(Buffers.Use.SPLICED, inLength);
    }
    copyUpTo(from);
    int gap = from - removed;
    removed += to - from;
    copied = to;
    int last = gaps.size() - 1;
    if (last >= 0 && gaps.get(last) == gap) {
      removedUpTo.set(last, removed);
    } else {
      gaps.add(gap);
      removedUpTo.add(removed);
    }
  }

  private void copyUpTo(int offset) {
    System.arraycopy(in, copied, out, copied - removed, offset - copied);
  }
}
