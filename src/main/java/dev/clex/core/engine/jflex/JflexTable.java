package dev.clex.core.engine.jflex;

import dev.clex.core.bytes.InputBytes;
import dev.clex.core.engine.TokenBatch;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.BitSet;

/**
 * JFlex's automaton for one dialect, packed so that one load takes one step over a byte, even from
 * the last byte of a match to the first of the next.
 *
 * <p>Where a match ends, the step leads to a <em>copy</em> of the state in which the next match
 * goes on. The copies are numbered last, so a comparison tells that a match has ended. The step
 * leads to {@link #stop} where that would not do: the automaton must back up, the action is not
 * plain, or the token is a {@code #}.
 */
final class JflexTable {
  /** Every state's number fits in so many bits. */
  static final int STATE_BITS = Character.SIZE;

  /** The outcomes that are no kind's ordinal. */
  static final int SKIP = TokenBatch.KIND_MASK + 1;

  static final int NOT_PLAIN = 2 * SKIP;

  /** In {@link #soleExits}, for nearly every state. */
  static final char MANY_EXITS = 0;

  private static final int ASCII = 128;
  private static final int NO_STEP = -1;

  /**
   * The next state, by byte and then by state. In this order the only load that waits for the step
   * before is the last, with no addition on the way. Bytes of one class share their array.
   */
  final char[][] next = new char[256][];

  /** What a match that ends in a state gives. */
  final int[] outcomes;

  /** By state: the only character that leaves it, if that is ASCII, as a star leaves a comment. */
  final char[] soleExits;

  final int start;

  /** The start state for header names, which never begin a line. */
  final int headerStart;

  /** Comes after JFlex's own states and {@link #unsure}, and before the copies. */
  final int stop;

  /** The state after a step that a byte cannot decide: a dead end that is not plain. */
  private final int unsure;

  private final int[] rows;
  private final int[] transitions;

  /** The columns are JFlex's classes, then one for all bytes beyond ASCII, then the sentinel's. */
  private final int wide;

  /** The classes that hold characters beyond ASCII. */
  private final BitSet wideClasses = new BitSet();

  private JflexTable(Dialect dialect, JflexActions.Generated jflex) {
    rows = jflex.rows();
    transitions = jflex.transitions();
    int[] classes = jflex.classes();
    int highest = 0;
    for (int c = 0; c < classes.length; c++) {
      highest = Math.max(highest, classes[c]);
      if (c >= ASCII) {
        wideClasses.set(classes[c]);
      }
    }
    wide = highest + 1;
    start = jflex.starts()[0];
    headerStart = jflex.starts()[jflex.header()];
    unsure = rows.length;
    stop = unsure + 1;
    char[][] columns = new char[wide + 2][stop + 1 + wide + 2];
    outcomes = JflexOutcomes.of(jflex, dialect, columns[0].length);
    if (outcomes.length > 1 << STATE_BITS) {
      throw new IllegalStateException("c.flex has outgrown STATE_BITS");
    }

    for (int column = 0; column < columns.length; column++) {
      fill(columns[column], column, jflex.starts()[1]);
    }
    for (int first = 0; first < columns.length; first++) {
      int original = Math.min(columns[first][start], unsure);
      outcomes[stop + 1 + first] = outcomes[original];
      for (char[] column : columns) {
        column[stop + 1 + first] = column[original];
      }
    }
    for (int b = 0; b < next.length; b++) {
      next[b] = columns[b < ASCII ? classes[b] : (byte) b == InputBytes.SENTINEL ? wide + 1 : wide];
    }
    soleExits = new char[stop];
    for (int state = 0; state < stop; state++) {
      soleExits[state] = columns[wide][state] == state ? soleExit(state) : MANY_EXITS;
    }
    // Block comments are long, and quicker to match one at a time: a twentieth less time in all.
    next['*'][stop + 1 + classes['/']] = (char) stop;
  }

  static JflexTable of(Dialect dialect, JflexActions.Generated jflex) {
    JflexTable built = JflexScanner.TABLES.get(dialect);
    return built != null ? built : build(dialect, jflex);
  }

  /** Other threads wait, which leaves their cores to the JIT. */
  private static synchronized JflexTable build(Dialect dialect, JflexActions.Generated jflex) {
    JflexTable built = JflexScanner.TABLES.get(dialect);
    if (built == null) {
      built = new JflexTable(dialect, jflex);
      JflexScanner.TABLES.put(dialect, built);
    }
    return built;
  }

  private char soleExit(int state) {
    int exits = 0;
    char exit = MANY_EXITS;
    for (char c = 0; c < ASCII; c++) {
      if (next[c][state] != state) {
        exits++;
        exit = c;
      }
    }
    return exits == 1 ? exit : MANY_EXITS;
  }

  private void fill(char[] next, int column, int lineStart) {
    int hash = Kind.HASH.ordinal();
    for (int state = 0; state < unsure; state++) {
      int step = column < wide ? transitions[rows[state] + column] : step(state, column);
      boolean goesOn = outcomes[state] != NOT_PLAIN && outcomes[state] != hash;
      next[state] = (char) (step != NO_STEP ? step : goesOn ? stop + 1 + column : stop);
    }
    // A rule with ^ makes the first step depend on the text before.
    if (step(start, column) != step(lineStart, column)) {
      next[start] = (char) unsure;
    }
    next[unsure] = (char) stop;
    next[stop] = (char) stop;
  }

  /** Bytes may stand for characters where neither their value nor their number matters. */
  private int step(int state, int column) {
    if (column != wide) {
      return column < wide ? transitions[rows[state] + column] : NO_STEP;
    }
    int first = transitions[rows[state] + wideClasses.nextSetBit(0)];
    for (int c = 0; (c = wideClasses.nextSetBit(c)) >= 0; c++) {
      if (transitions[rows[state] + c] != first
          || (first != NO_STEP && transitions[rows[first] + c] != first)) {
        return unsure;
      }
    }
    return first;
  }
}
