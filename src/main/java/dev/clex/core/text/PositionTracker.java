package dev.clex.core.text;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.token.Position;
import org.jspecify.annotations.Nullable;

/**
 * Turns offsets into positions by walking from the last one. Offsets that mostly ascend cost one
 * walk over the text in all, and no table, however long the lines are.
 *
 * <p>Up to the next line end, gap or character beyond ASCII, column and offset differ by a
 * constant. So the walk goes from one such place to the next, and most moves are one comparison.
 */
public final class PositionTracker {
  private final byte[] text;
  private final LineSplices lineSplices;

  /** The offsets from {@code floor} to before {@code limit} need no walk. */
  private int floor;

  private int limit;
  private int at;
  private int line;
  private int columnShift;
  private int indexShift;

  /** The next line end or byte beyond ASCII; the sentinel is one. */
  private int special;

  /** The next gap, its offset, and the first of the gaps' bytes that is not yet passed. */
  private int gap;

  private int gapOffset;
  private int gapByte;

  /** The index right after the last CR, where an LF ends no further line. */
  private int afterReturn;

  private @Nullable PositionTracker lookahead;

  PositionTracker(byte[] text, LineSplices lineSplices) {
    this.text = text;
    this.lineSplices = lineSplices;
    this.floor = Integer.MAX_VALUE;
  }

  /** Moves to the character at an offset, and returns its column. Going back is a new walk. */
  public int toStart(int offset) {
    if (offset >= limit || offset < floor) {
      walk(offset, offset);
    }
    at = offset;
    return offset + columnShift;
  }

  /** Moves to right after the character that ends at an offset, and returns the column. */
  public int toEnd(int offset) {
    if (offset >= limit || offset <= floor) {
      walk(offset, offset - 1);
    }
    at = offset;
    return offset + columnShift;
  }

  /** Returns the index in the written text as a Java string. */
  public int index() {
    return at + indexShift;
  }

  /** Returns the line, from 1. */
  public int line() {
    return line;
  }

  /** Returns index, line and column together. */
  public Position position() {
    return new Position(index(), line, at + columnShift);
  }

  /** Returns the position of the character at an offset ahead, and stays where it is. */
  public Position peek(int offset) {
    PositionTracker ahead = copy();
    ahead.toStart(offset);
    return ahead.position();
  }

  /** Returns the position after the character that ends at an offset ahead, and stays. */
  public Position peekEnd(int offset) {
    PositionTracker ahead = reachingEnd(offset);
    return new Position(offset + ahead.indexShift, ahead.line, offset + ahead.columnShift);
  }

  /** Returns the index of {@link #peekEnd}, and allocates nothing. */
  public int peekEndIndex(int offset) {
    return offset + reachingEnd(offset).indexShift;
  }

  private PositionTracker reachingEnd(int offset) {
    if (offset < limit) {
      return this;
    }
    PositionTracker ahead = copy();
    ahead.toEnd(offset);
    return ahead;
  }

  /** Returns a tracker in the same state. It is the same object each time. */
  private PositionTracker copy() {
    lookahead = lookahead != null ? lookahead : new PositionTracker(text, lineSplices);
    PositionTracker ahead = lookahead;
    ahead.limit = limit;
    ahead.floor = floor;
    ahead.line = line;
    ahead.columnShift = columnShift;
    ahead.indexShift = indexShift;
    ahead.special = special;
    ahead.gap = gap;
    ahead.gapOffset = gapOffset;
    ahead.gapByte = gapByte;
    ahead.afterReturn = afterReturn;
    return ahead;
  }

  private void walk(int offset, int lastGap) {
    if (offset < floor || (gap > 0 && lastGap < lineSplices.offset(gap - 1))) {
      restart();
    }
    while (special < offset || gapOffset <= lastGap) {
      if (gapOffset <= special) {
        passGapUpTo(lineSplices.from(gap + 1));
        gapOffset = lineSplices.offset(++gap);
      } else {
        passSpecial();
      }
    }
    if (gapOffset == offset) {
      passGapUpTo(lineSplices.spliceFrom(gap));
    }
    limit = Math.min(special + 1, gapOffset);
  }

  private void restart() {
    floor = 0;
    line = 1;
    columnShift = 1;
    indexShift = 0;
    special = Bytes.nextLineEndOrNonAscii(text, 0);
    gap = 0;
    gapOffset = lineSplices.offset(0);
    gapByte = 0;
    afterReturn = -1;
  }

  private void passSpecial() {
    byte first = text[special];
    if (first >= 0) {
      floor = special + 1;
      endLine(first);
      special = Bytes.nextLineEndOrNonAscii(text, floor);
    } else {
      int width = Utf8.width(first);
      floor = special + width;
      columnShift -= width - 1;
      indexShift -= width == 4 ? 2 : width - 1;
      special = text[floor] < 0 ? floor : Bytes.nextLineEndOrNonAscii(text, floor);
    }
  }

  private void passGapUpTo(int end) {
    for (; gapByte < end; gapByte++) {
      floor = gapOffset;
      indexShift++;
      columnShift++;
      if (Bytes.isLineEnd(lineSplices.bytes()[gapByte])) {
        endLine(lineSplices.bytes()[gapByte]);
      }
    }
  }

  /** Takes the line end right before {@link #floor}. */
  private void endLine(byte end) {
    int index = floor + indexShift;
    if (end == '\r') {
      afterReturn = index;
      line++;
    } else if (afterReturn != index - 1) {
      line++;
    }
    columnShift = 1 - floor;
  }
}
