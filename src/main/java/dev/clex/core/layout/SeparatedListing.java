package dev.clex.core.layout;

import static dev.clex.core.output.Utf8Writer.DIGITS;
import static dev.clex.core.output.Utf8Writer.put;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.output.Utf8Writer;
import java.util.Arrays;
import java.util.List;

/** A listing for a program: each row begins with path, line and column, and no summary follows. */
abstract class SeparatedListing extends RowListing {
  private final byte separator;

  /** What the rows of one line begin with: the path and the line. */
  private final byte[] head;

  private final int pathEnd;
  private int headEnd;
  private int line;

  /** Takes the path as a finished cell. */
  SeparatedListing(
      FileScan scan,
      TokenNaming naming,
      Utf8Writer out,
      RowLabel[] labelsOfC,
      String path,
      char separator) {
    super(scan, naming, out, labelsOfC);
    byte[] cell = utf8(path + separator);
    this.separator = (byte) separator;
    this.head = Arrays.copyOf(cell, cell.length + DIGITS);
    this.pathEnd = cell.length;
  }

  @Override
  final List<FileScan.Listener> forSummary() {
    return List.of();
  }

  @Override
  final int longestStart() {
    return head.length + DIGITS + longestLabel;
  }

  @Override
  final int startRow(byte[] bytes, int at, int row, int kind) {
    if (lines[row] != line) {
      line = lines[row];
      headEnd = put(head, pathEnd, line);
      head[headEnd++] = separator;
    }
    return labels[kind].put(bytes, put(bytes, put(bytes, at, head, 0, headEnd), columns[row]));
  }
}
