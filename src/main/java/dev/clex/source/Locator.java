package dev.clex.source;

import dev.clex.token.Position;

/**
 * Turns file offsets into positions by walking from the last one. Offsets that mostly ascend cost
 * one walk over the file in all, and no table, however long the lines are.
 */
public final class Locator {
  private final byte[] bytes;
  private int at;
  private int index;
  private int line = 1;
  private int column = 1;

  /** Starts at the top of a file. */
  public Locator(Decoded file) {
    this.bytes = file.bytes;
  }

  /** Moves forward to a file offset, or starts again from the top if it lies behind. */
  public Locator moveTo(int fileOffset) {
    if (fileOffset < at) {
      at = 0;
      index = 0;
      line = 1;
      column = 1;
    }
    for (; at < fileOffset; at++) {
      byte b = bytes[at];
      if (b == '\n' || (b == '\r' && bytes[at + 1] != '\n')) {
        index++;
        line++;
        column = 1;
      } else if (!Utf8.isTail(b)) {
        index += (b & 0xF8) == 0xF0 ? 2 : 1;
        column++;
      }
    }
    return this;
  }

  /** Returns the position at a file offset ahead, and stays where it is. */
  public Position peek(int fileOffset) {
    int wasAt = at;
    Position was = position();
    Position found = moveTo(fileOffset).position();
    at = wasAt;
    index = was.offset();
    line = was.line();
    column = was.column();
    return found;
  }

  /** Returns the index in the text as a Java string. */
  public int index() {
    return index;
  }

  /** Returns the line, from 1. */
  public int line() {
    return line;
  }

  /** Returns the column, from 1. */
  public int column() {
    return column;
  }

  /** Returns index, line and column together. */
  public Position position() {
    return new Position(index, line, column);
  }
}
