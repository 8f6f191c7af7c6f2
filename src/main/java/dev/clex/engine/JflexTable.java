package dev.clex.engine;

/** JFlex's automaton, packed so that one load takes one step. */
final class JflexTable {
  /** For each byte, its column in a row. */
  final byte[] columns = new byte[256];

  /**
   * A row for each state: its action, or 0 if it accepts nothing; then for each column the index of
   * the next row, or 0 if there is no step.
   */
  final char[] cells;

  private final int width;

  JflexTable(char[] classes, int[] rowStarts, int[] transitions, int[] actions) {
    int classCount = 0;
    for (int b = 0; b < columns.length; b++) {
      columns[b] = (byte) (classes[b] + 1);
      classCount = Math.max(classCount, classes[b] + 1);
    }
    width = classCount + 1;
    cells = new char[row(actions.length)];
    if (cells.length > Character.MAX_VALUE) {
      throw new IllegalStateException("c.flex has outgrown 16-bit rows");
    }
    for (int state = 0; state < actions.length; state++) {
      int row = row(state);
      cells[row] = (char) (actions[state] == 0 ? 0 : state);
      for (int column = 1, from = rowStarts[state]; column < width; column++, from++) {
        cells[row + column] = (char) ((transitions[from] + 1) * width);
      }
    }
  }

  int row(int state) {
    return (state + 1) * width;
  }

  int lastMatchEnd(int first, byte[] text, int start) {
    int end = start;
    for (int row = first, at = start; (row = cells[row + columns[text[at] & 0xFF]]) != 0; ) {
      at++;
      end = cells[row] != 0 ? at : end;
    }
    return end;
  }

  int actionAt(int first, byte[] text, int start, int end) {
    int row = first;
    for (int at = start; at < end; at++) {
      row = cells[row + columns[text[at] & 0xFF]];
    }
    return cells[row];
  }
}
