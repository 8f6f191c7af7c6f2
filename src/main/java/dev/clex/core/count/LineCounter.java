package dev.clex.core.count;

import static dev.clex.core.bytes.Bytes.ONES;
import static dev.clex.core.bytes.Bytes.TOPS;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.text.LineSplices;
import dev.clex.core.text.Source;

/**
 * Counts the lines and characters of a file as it was written, given its comments and literals in
 * order. {@link #countByte} is the whole rule; {@link #countWords} only takes plain ASCII more
 * quickly.
 */
final class LineCounter {
  /** What a piece of the text belongs to. */
  enum Region {
    OTHER,
    COMMENT,
    LITERAL
  }

  private final Source source;
  private final byte[] text;
  private final LineSplices lineSplices;
  private final Counts counts;
  private final boolean byWords;
  private int at;
  private int gap;
  private int gapOffset;

  // What the current line has held so far, and its last byte.
  private boolean code;
  private boolean comment;
  private byte last = '\n';

  LineCounter(Source source, Counts counts) {
    this.source = source;
    this.text = source.text();
    this.lineSplices = source.lineSplices();
    this.gapOffset = lineSplices.offset(0);
    this.counts = counts;
    this.byWords = Bytes.isWorthWords(text);
  }

  /** Counts up to the end of a comment or literal. */
  void pass(int start, int end, Region region) {
    advance(start, Region.OTHER);
    passSplices(Region.OTHER);
    advance(end, region);
  }

  void finish() {
    advance(source.length(), Region.OTHER);
    passSplices(Region.OTHER);
    counts.characters += source.length() + lineSplices.bytes().length;
    counts.rows = counts.lines() + 1;
    if (!Bytes.isLineEnd(last)) {
      endLine();
    }
  }

  /** Counts up to an offset, but not the splices that stand right before it. */
  private void advance(int to, Region region) {
    while (at < to) {
      passSplices(region);
      countUpTo(Math.min(to, gapOffset), region);
      if (at == gapOffset) {
        countBytes(lineSplices.bytes(), lineSplices.from(gap), lineSplices.spliceFrom(gap), region);
      }
    }
  }

  private void passSplices(Region region) {
    if (at == gapOffset) {
      countBytes(
          lineSplices.bytes(), lineSplices.spliceFrom(gap), lineSplices.from(gap + 1), region);
      gapOffset = lineSplices.offset(++gap);
    }
  }

  private void countUpTo(int to, Region region) {
    while (at < to) {
      // The line on which a comment ends, and a CR's LF, need to know what came before.
      boolean settled = last != '\r' && (code || !comment || region == Region.COMMENT);
      if (byWords && settled && region != Region.LITERAL) {
        countWords(to, region == Region.COMMENT);
      }
      int end = Math.min(to, at + (settled ? 8 : 1));
      countBytes(text, at, end, region);
      at = end;
    }
  }

  private void countBytes(byte[] bytes, int from, int to, Region region) {
    for (int i = from; i < to; i++) {
      countByte(bytes[i], region);
    }
  }

  private void countByte(byte b, Region region) {
    if (Utf8.isTail(b)) {
      counts.characters--;
    } else if (b != '\n' || last != '\r') {
      boolean counted = region == Region.LITERAL || !Bytes.isBlank(b);
      counts.nonblank += counted ? 1 : 0;
      code |= counted && region != Region.COMMENT;
      comment |= region == Region.COMMENT;
      if (Bytes.isLineEnd(b)) {
        endLine();
      }
    }
    last = b;
  }

  private void endLine() {
    counts.codeLines += code ? 1 : 0;
    counts.commentLines += comment && !code ? 1 : 0;
    counts.blankLines += comment || code ? 0 : 1;
    code = false;
    comment = false;
  }

  /**
   * Counts eight bytes at a time with no branch on what they hold, until one is beyond ASCII or a
   * control other than tab and LF. A word of flags has the top bit of each such byte set.
   */
  private void countWords(int to, boolean inComment) {
    long codeMask = inComment ? 0 : -1;
    long carry = code ? 1 : 0;
    long nonblanks = 0;
    long ends = 0;
    long codeEnds = 0;
    int from = at;
    for (; from < to; from += 8) {
      long wanted = TOPS >>> (Math.max(0, from + 8 - to) << 3);
      long word = Bytes.word(text, from);
      long printable = word + ONES * (0x80 - ' ');
      long control = (word + ONES * (0x80 - '\t')) & ~(word + ONES * (0x80 - '\n' - 1));
      if (((word | ~(printable | control)) & wanted) != 0) {
        break;
      }
      long nonblank = (word + ONES * (0x80 - '!')) & wanted;
      long end = (word + ONES * (0x80 - '\n')) & ~printable & wanted;
      // Added to a run of ones, a flag for code carries up to the next line end, which is a zero.
      long marks = nonblank & codeMask;
      long sum = ~end + marks + carry;
      carry = (marks | (~end & ~sum)) >>> 63;
      nonblanks += ((nonblank >>> 7) * ONES) >>> 56;
      ends += ((end >>> 7) * ONES) >>> 56;
      codeEnds += (((sum & end) >>> 7) * ONES) >>> 56;
    }
    if (from > at) {
      at = Math.min(from, to);
      last = text[at - 1];
      code = carry != 0;
      comment = inComment && last != '\n';
      counts.nonblank += nonblanks;
      counts.codeLines += codeEnds;
      counts.commentLines += inComment ? ends - codeEnds : 0;
      counts.blankLines += inComment ? 0 : ends - codeEnds;
    }
  }
}
