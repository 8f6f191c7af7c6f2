package dev.clex.engine;

import dev.clex.literal.Numeral;
import dev.clex.literal.Prefix;
import dev.clex.source.Source;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;

/**
 * Runs the automaton that JFlex made of {@code c.flex}.
 *
 * <p>{@link #matchOne} is the textbook loop, and can scan anything. But it mispredicts a branch at
 * the end of most matches, so {@link #matchMany} takes the plain ones with no branch for a match.
 */
final class JflexScanner implements Scanner {
  /** The bytes in one stretch of {@link #matchMany}, and so the most matches in it. */
  private static final int STRETCH = Batch.CAPACITY / 2;

  private static final int STATE_BITS = JflexTable.STATE_BITS;

  private final byte[] text;
  private final int length;
  private final Dialect dialect;
  private final Batch batch;
  private final JflexTable table;
  private final Numeral numeral;

  /** For each match in a stretch: the low bits of its end, above its last state. */
  private final int[] matches;

  private int position;
  private int state;
  private boolean paused;

  JflexScanner(Source source, Batch batch) {
    this.text = source.classes();
    this.length = source.length();
    this.dialect = source.dialect();
    this.batch = batch;
    this.matches = batch.scratch;
    this.table = JflexTable.of(dialect);
    this.numeral = new Numeral(source);
  }

  @Override
  public int scan(int from, int limit) {
    int before = batch.count;
    position = from;
    paused = false;
    do {
      if (batch.count + STRETCH >= limit || !matchMany(limit)) {
        matchOne(table.tokenStart);
      }
    } while (!paused && (batch.count == before || batch.count + STRETCH < limit));
    return position;
  }

  @Override
  public int header(int from) {
    position = from;
    matchOne(table.headerStart);
    return position;
  }

  /** Takes stretches until the batch is full enough; false if it stops before a rare match. */
  private boolean matchMany(int limit) {
    state = table.tokenStart;
    for (int at = position; batch.count + STRETCH < limit; at += STRETCH) {
      addMatches(at, walk(at, Math.min(at + STRETCH, length + 1)));
      if (state == table.stop || at + STRETCH > length) {
        return false;
      }
    }
    return true;
  }

  /**
   * Notes every step, but moves on in the list only where a match has ended. No step leaves the
   * stop state, so it is enough to look for it now and then, which lets the JIT unroll the loop.
   */
  private int walk(int from, int to) {
    char[][] next = table.next;
    int[] matches = this.matches;
    byte[] text = this.text;
    int stop = table.stop;
    int state = this.state;
    int count = 0;
    for (int at = from; at < to && state != stop; ) {
      for (int pause = Math.min(to, at + 16); at < pause; at++) {
        matches[count] = at << STATE_BITS | state;
        state = next[text[at] & 0xFF][state];
        count -= (stop - state) >> 31;
      }
    }
    this.state = state;
    return count;
  }

  /** Writes every match to the batch, but counts only those that are tokens. */
  private void addMatches(int from, int count) {
    int[] actions = table.actions;
    int start = position;
    int size = batch.count;
    for (int i = 0; i < count; i++) {
      int end = from + (((matches[i] >>> STATE_BITS) - from) & (STRETCH - 1));
      int action = actions[matches[i] & ((1 << STATE_BITS) - 1)];
      batch.set(size, action & JflexActions.KIND, start, end);
      size += (~action & JflexActions.SKIP) / JflexActions.SKIP;
      start = end;
    }
    position = start;
    batch.count = size;
  }

  /** Finds the longest match, backing up if need be. */
  private void matchOne(int first) {
    int[] actions = table.actions;
    int start = position;
    int action = JflexActions.NO_MATCH;
    int state = first;
    for (int at = start; action != JflexActions.END; ) {
      state = table.next[text[at++] & 0xFF][state];
      if (state >= table.stop) {
        break;
      }
      // While the state stays the same, as in a comment, no step waits for the one before.
      while (table.next[text[at] & 0xFF][state] == state) {
        at++;
      }
      if (actions[state] != JflexActions.NO_MATCH) {
        action = actions[state];
        position = at;
      }
    }
    if (action == JflexActions.END) {
      position = start;
      paused = true;
    } else if (action != JflexActions.SKIP) {
      int tag = tagOf(action, start);
      batch.add(tag, start, position);
      paused = (action & JflexActions.PAUSE) != 0;
    }
  }

  /** The rules match the widest C. This gives back what the dialect lacks. */
  private int tagOf(int action, int start) {
    if ((action & (JflexActions.NUMBER | JflexActions.OTHER_NUMBER)) != 0) {
      return numeral.read(start, position).ordinal();
    } else if ((action & JflexActions.LITERAL) != 0) {
      Prefix prefix = Prefix.at(text, start);
      if (!prefix.existsIn(dialect, text[start + prefix.length()])) {
        position = start + prefix.length();
        return Kind.IDENTIFIER.ordinal();
      }
    }
    return action & JflexActions.KIND;
  }
}
