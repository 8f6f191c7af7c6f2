package dev.clex.source;

import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import java.util.BitSet;

/**
 * A file made ready to scan in one dialect.
 *
 * <p>There are two kinds of offset, both in bytes of UTF-8. A <em>file offset</em> points into the
 * text as it was written. A plain <em>offset</em> points into the text after splices and trigraphs,
 * which is all that the engines see.
 */
public final class Source {
  private final Decoded file;
  private final Dialect dialect;
  private final byte[] text;
  private final byte[] classes;
  private final int length;
  private final IntList gaps;
  private final IntList removedUpTo;
  private final BitSet spacedSplices;

  /** Prepares a file, in time linear in its size. */
  public Source(Decoded file, Dialect dialect) {
    this(file, dialect, Buffers.FRESH);
  }

  /** Prepares a file in the given buffers. */
  public Source(Decoded file, Dialect dialect, Buffers buffers) {
    Splicer spliced = new Splicer(file, dialect.has(Feature.TRIGRAPHS), buffers);
    this.file = file;
    this.dialect = dialect;
    this.text = spliced.text();
    this.classes = Alphabet.translate(spliced, file.ascii, dialect, buffers);
    this.length = spliced.length();
    this.gaps = spliced.gaps;
    this.removedUpTo = spliced.removedUpTo;
    this.spacedSplices = spliced.spaced;
  }

  /** Returns the file as it was written. */
  public Decoded file() {
    return file;
  }

  /** Returns the dialect for which the text was prepared. */
  public Dialect dialect() {
    return dialect;
  }

  /** Returns the spliced text, then {@link Decoded#SENTINEL} and padding. Do not change it. */
  public byte[] text() {
    return text;
  }

  /** Returns {@link #text} in the engines' {@link Alphabet}. Do not change it. */
  public byte[] classes() {
    return classes;
  }

  /** Returns the offset of the sentinel. */
  public int length() {
    return length;
  }

  /** Tells whether the text is all ASCII. */
  public boolean isAscii() {
    return file.ascii;
  }

  /** Returns a piece of the spliced text. */
  public String string(int start, int end) {
    return Utf8.string(text, start, end);
  }

  /** Returns the file offset of the character at an offset. */
  public int fileStart(int offset) {
    int before = gaps.countUpTo(offset);
    return before == 0 ? offset : offset + removedUpTo.get(before - 1);
  }

  /** Returns the file offset right after the character that ends at an offset. */
  public int fileEnd(int offset) {
    if (offset == 0) {
      return 0;
    }
    int last = fileStart(offset - 1);
    return last + (file.bytes[last] == text[offset - 1] ? 1 : "??=".length());
  }

  /** Tells whether a splice or trigraph stood after one offset, up to and including another. */
  public boolean hasGap(int from, int to) {
    return gaps.countUpTo(to) > gaps.countUpTo(from);
  }

  /** Returns the first offset in {@code from..to}, inclusive, that follows a splice; or -1. */
  public int nextSplice(int from, int to) {
    for (int i = gaps.countUpTo(from - 1); i < gaps.size() && gaps.get(i) <= to; i++) {
      int gap = gaps.get(i);
      if (fileEnd(gap) < fileStart(gap)) {
        return gap;
      }
    }
    return -1;
  }

  /** Returns the file offset of the next splice with a blank after its backslash, or -1. */
  public int nextSpacedSplice(int fileOffset) {
    return spacedSplices.nextSetBit(fileOffset);
  }

  /** Returns the file offset right after the backslash of the splice at a file offset. */
  public int afterBackslash(int splice) {
    return splice + (file.bytes[splice] == '\\' ? 1 : "??/".length());
  }

  /** Returns the file offset of the end of the line that holds a file offset. */
  public int lineEnd(int fileOffset) {
    int at = fileOffset;
    while (at < file.length && !Bytes.isLineEnd(file.bytes[at])) {
      at++;
    }
    return at;
  }
}
