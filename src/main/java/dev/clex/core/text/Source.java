package dev.clex.core.text;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Prescan;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.encoding.DecodedText;
import dev.clex.core.encoding.FileEncoding;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A file made ready to scan in one dialect.
 *
 * <p>There are two kinds of offset, both in bytes of UTF-8. A <em>file offset</em> points into the
 * text as it was written. A plain <em>offset</em> points into the text after splices and trigraphs,
 * which is all that the engines see.
 */
public final class Source {
  private final DialectVariant variant;
  private final FileEncoding encoding;
  private final byte[] text;
  private final byte[] classes;
  private final int length;
  private final boolean ascii;
  private final LineSplices lineSplices;
  private final BitSet spacedSplices;
  private final BitSet doubledBackslashes;

  // Made on demand. An OriginalText is immutable, so a race only repeats the work.
  private @Nullable OriginalText original;

  /** Prepares a file in its own bytes, in time linear in its size. */
  public Source(DecodedText file, DialectVariant variant) {
    this(
        new InputBytes(file.bytes, file.length),
        file.prescan,
        file.encoding,
        file.doubledBackslashes,
        variant);
  }

  private Source(
      InputBytes input,
      Prescan withoutTrigraphs,
      FileEncoding encoding,
      BitSet doubled,
      DialectVariant variant) {
    Dialect dialect = variant.dialect();
    InputBytes file = input;
    boolean trigraphs =
        dialect.has(Feature.TRIGRAPHS) && Prescan.nextTrigraph(file, 0) < file.length();
    Prescan prescan =
        trigraphs || !doubled.isEmpty()
            ? new Prescan(file, trigraphs, new BitSet(0), doubled)
            : withoutTrigraphs;
    LineSplices cut =
        variant.foreign()
            ? LineSplices.NONE
            : LineSplices.cut(file.bytes(), file.length(), prescan);
    if (cut.count() > 0
        && dialect.has(Feature.RAW_STRINGS)
        && RawString.mayBeginBefore(file.bytes(), cut.offset(cut.count() - 1))) {
      file = cut.restore(file.bytes(), file.length() - cut.bytes().length);
      prescan = new Prescan(file, false, RawStringFinder.find(file, dialect), doubled);
      cut = LineSplices.cut(file.bytes(), file.length(), prescan);
    }
    this.variant = variant;
    this.encoding = encoding;
    this.doubledBackslashes = doubled;
    this.text = file.bytes();
    this.lineSplices = cut;
    this.length = file.length() - lineSplices.bytes().length;
    this.ascii = prescan.ascii;
    this.spacedSplices = variant.foreign() ? new BitSet() : prescan.spaced;
    this.classes = variant.foreign() ? text : ByteClasses.translate(text, length, prescan, dialect);
  }

  /** Returns the same file, prepared for a variant of C. */
  public Source in(DialectVariant other) {
    if (other.index() == variant.index()) {
      return this;
    }
    InputBytes file = lineSplices.restore(text, length);
    return new Source(file, new Prescan(file, false), encoding, doubledBackslashes, other);
  }

  /** Returns the file as it was written. That takes a copy, which only faults and people need. */
  public OriginalText original() {
    OriginalText known = original;
    if (known == null) {
      known =
          new OriginalText(
              lineSplices.count() == 0
                  ? new InputBytes(text, length)
                  : lineSplices.restore(text, length));
      original = known;
    }
    return known;
  }

  /** Returns how the file was stored. */
  public FileEncoding encoding() {
    return encoding;
  }

  /** Returns the dialect for which the text was prepared. */
  public Dialect dialect() {
    return variant.dialect();
  }

  public DialectVariant variant() {
    return variant;
  }

  /** Returns the spliced text, then {@link InputBytes#SENTINEL} and padding. Do not change it. */
  public byte[] text() {
    return text;
  }

  /** Returns {@link #text} in the engines' {@link ByteClasses}. Do not change it. */
  public byte[] classes() {
    return classes;
  }

  /** Returns the offset of the sentinel. */
  public int length() {
    return length;
  }

  /** Returns what splices and trigraphs took out. */
  public LineSplices lineSplices() {
    return lineSplices;
  }

  /** Returns a new tracker, which takes plain offsets. */
  public PositionTracker newTracker() {
    return new PositionTracker(text, lineSplices);
  }

  /** Tells whether the first line begins with {@code #!}, and so is a command line. */
  public boolean isScript() {
    return text[0] == '#' && text[1] == '!';
  }

  public boolean isAscii() {
    return ascii;
  }

  /** Tells whether every name and number surely is ASCII and has no backslash. */
  public boolean hasOnlyPlainNames() {
    return classes == text;
  }

  /** Returns a piece of the spliced text. */
  public String string(int start, int end) {
    return Utf8.string(text, start, end);
  }

  /** Returns the file offset of the character at an offset. */
  public int fileStart(int offset) {
    return offset + lineSplices.from(lineSplices.countUpTo(offset));
  }

  /** Returns the file offset right after the character that ends at an offset. */
  public int fileEnd(int offset) {
    int gap = lineSplices.countUpTo(offset - 1);
    return offset
        + (lineSplices.offset(gap) == offset ? lineSplices.spliceFrom(gap) : lineSplices.from(gap));
  }

  /** Returns the first offset in {@code from..to}, inclusive, that follows a splice; or -1. */
  public int nextSplice(int from, int to) {
    for (int gap = lineSplices.countUpTo(from - 1); lineSplices.offset(gap) <= to; gap++) {
      if (lineSplices.spliceFrom(gap) < lineSplices.from(gap + 1)) {
        return lineSplices.offset(gap);
      }
    }
    return -1;
  }

  /** Returns the file offset of the next splice with a blank after its backslash, or -1. */
  public int nextSpacedSplice(int fileOffset) {
    return spacedSplices.nextSetBit(fileOffset);
  }
}
