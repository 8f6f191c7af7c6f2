package dev.clex.token;

/**
 * A place in a file.
 *
 * @param offset the index in the file's text as a Java string, from 0
 * @param line the line, from 1; a line ends at LF, CRLF or CR
 * @param column the column, from 1; it counts code points, and a tab as one
 */
public record Position(int offset, int line, int column) {
  /** Returns {@code line:column}. */
  @Override
  public String toString() {
    return line + ":" + column;
  }
}
