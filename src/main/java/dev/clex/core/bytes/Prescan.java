package dev.clex.core.bytes;

import java.util.BitSet;

/**
 * The one pass over a file's bytes before they are scanned. It tells whether they are UTF-8, and
 * finds what translation phases 1 and 2 take out: trigraphs and line splices. It changes nothing.
 */
public final class Prescan {
  public static final String TRIGRAPHS = "=(/)'<!>-";

  /** After a second backslash or a trigraph, a splice may yet bring the {@code u} up. */
  private static final boolean[] MAY_BEGIN_NAME = Bytes.setOf("uU\\?");

  /** False if the bytes are not UTF-8. The other findings are then incomplete. */
  public boolean utf8 = true;

  public boolean ascii = true;

  /** False only if the text surely has no universal character name. */
  public boolean mayHoldUniversalNames;

  /** The offsets in the spliced text before which bytes go. Adjacent splices share one. */
  public final IntList gapOffsets = new IntList();

  /** For each gap, how many bytes go there and before. */
  public final IntList removedUpTo = new IntList();

  /** The file offsets of the splices that have a blank after their backslash. */
  public final BitSet spaced = new BitSet();

  private final byte[] bytes;
  private final int length;
  private final BitSet kept;
  private final BitSet dropped;
  private int removed;

  public Prescan(InputBytes input, boolean trigraphs) {
    this(input, trigraphs, new BitSet(0), new BitSet(0));
  }

  /** Leaves alone the splices at some file offsets, and takes out the backslashes at others. */
  public Prescan(InputBytes input, boolean trigraphs, BitSet kept, BitSet dropped) {
    this.dropped = dropped;
    this.kept = kept;
    bytes = input.bytes();
    length = input.length();
    bytes[length] = InputBytes.SENTINEL;
    int trigraph = trigraphs ? nextTrigraph(input, 0) : length;
    for (int at = 0; (at = Bytes.indexOfOrNonAscii(bytes, '\\', at, trigraph)) < length; ) {
      if (at == trigraph) {
        at = trigraph(at);
        trigraph = nextTrigraph(input, at);
      } else {
        at = bytes[at] < 0 ? characters(at) : backslash(at);
      }
    }
  }

  /** Returns the offset of the next trigraph, or the input's length. */
  public static int nextTrigraph(InputBytes input, int from) {
    byte[] bytes = input.bytes();
    int at = Bytes.indexOf(bytes, '?', from, input.length());
    while (at < input.length() && (bytes[at + 1] != '?' || TRIGRAPHS.indexOf(bytes[at + 2]) < 0)) {
      at = Bytes.indexOf(bytes, '?', at + 1, input.length());
    }
    return at;
  }

  private int characters(int from) {
    ascii = false;
    int at = from;
    while (at < length && bytes[at] < 0) {
      int width = Utf8.validWidth(bytes, at, length);
      if (width == 0) {
        utf8 = false;
        return length;
      }
      at += width;
    }
    return at;
  }

  private int backslash(int at) {
    int end = splice(at, at + 1);
    if (end >= 0) {
      return end;
    } else if (dropped.get(at)) {
      return remove(at, at + 1);
    }
    mayHoldUniversalNames |= MAY_BEGIN_NAME[bytes[at + 1] & 0xFF];
    return at + 1;
  }

  /** The first of its three bytes stays, to become the character that is meant. */
  private int trigraph(int at) {
    boolean backslash = bytes[at + 2] == '/';
    int end = backslash ? splice(at, at + 3) : -1;
    mayHoldUniversalNames |= backslash && end < 0;
    return end >= 0 ? end : remove(at + 1, at + 3);
  }

  /** Returns the end of the splice that a backslash begins, or -1 if it begins none. */
  private int splice(int start, int afterBackslash) {
    int end = spliceEnd(bytes, afterBackslash);
    if (end < 0 || kept.get(start)) {
      return -1;
    } else if (!Bytes.isLineEnd(bytes[afterBackslash])) {
      spaced.set(start);
    }
    return remove(start, end);
  }

  /** Returns the offset after the blanks and the line end at an offset, or -1 if no line ends. */
  public static int spliceEnd(byte[] bytes, int afterBackslash) {
    int at = afterBackslash;
    while (Bytes.isBlank(bytes[at]) && !Bytes.isLineEnd(bytes[at])) {
      at++;
    }
    if (!Bytes.isLineEnd(bytes[at])) {
      return -1;
    }
    return bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : at + 1;
  }

  private int remove(int from, int to) {
    int gap = from - removed;
    removed += to - from;
    int last = gapOffsets.size() - 1;
    if (last >= 0 && gapOffsets.get(last) == gap) {
      removedUpTo.set(last, removed);
    } else {
      gapOffsets.add(gap);
      removedUpTo.add(removed);
    }
    return to;
  }
}
