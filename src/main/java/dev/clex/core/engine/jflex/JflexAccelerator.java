package dev.clex.core.engine.jflex;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.engine.Scanner;
import dev.clex.core.engine.TokenBatch;

/**
 * Runs JFlex's automaton on bytes, for the matches whose action does nothing but skip the text or
 * return a kind. Every other match goes to the {@link JflexScanner}, and so to {@code yylex()}.
 *
 * <p>A textbook loop mispredicts a branch at the end of most matches, so {@link #matchMany} has no
 * branch for a match.
 */
public final class JflexAccelerator implements Scanner {
  /** The bytes in one stretch of {@link #matchMany}, and so the most matches in it. */
  private static final int STRETCH = TokenBatch.CAPACITY / 2;

  private static final int STATE_BITS = JflexTable.STATE_BITS;

  private final JflexScanner plain;
  private final byte[] text;
  private final int length;
  private final TokenBatch batch;
  private final JflexTable table;
  private final boolean lazy;

  /** For each match in a stretch: its end in the stretch, above its last state. */
  private final int[] matches;

  private int position;
  private int state;

  private JflexAccelerator(JflexScanner plain, TokenBatch batch, boolean lazy) {
    this.plain = plain;
    this.lazy = lazy;
    this.text = plain.source.text();
    this.length = plain.source.length();
    this.batch = batch;
    this.matches = batch.scratch;
    this.table = JflexTable.of(plain.source.dialect(), plain.tables);
  }

  /** Speeds up a scanner that fills the given batch. */
  public static Scanner over(JflexScanner plain, TokenBatch batch) {
    return new JflexAccelerator(plain, batch, false);
  }

  /** As {@link #over}, but an action runs only when the batch holds no earlier token. */
  static Scanner lazy(JflexScanner plain, TokenBatch batch) {
    return new JflexAccelerator(plain, batch, true);
  }

  @Override
  public int scan(int from, int limit) {
    return match(from, limit, /* header= */ false);
  }

  @Override
  public int header(int from) {
    return match(from, batch.count + 1, /* header= */ true);
  }

  /** Takes many matches at a time where there is room for them, and the others one by one. */
  private int match(int from, int limit, boolean header) {
    char[][] next = table.next;
    byte[] text = this.text;
    int before = batch.count;
    position = from;
    do {
      boolean known = header || plain.isInitial();
      if (known && batch.count + STRETCH < limit && matchMany(limit)) {
        continue;
      }
      // One match, if it is plain and needs no backing up.
      int at = position;
      int last = !known ? table.stop : header ? table.headerStart : table.start;
      for (int step; (step = next[text[at] & 0xFF][last]) < table.stop; ) {
        last = step;
        char exit = table.soleExits[last];
        at = exit == JflexTable.MANY_EXITS ? at + 1 : Bytes.indexOf(text, exit, at + 1, length);
        // While the state stays the same, as in a name, no step waits for the one before.
        while (next[text[at] & 0xFF][last] == last) {
          at++;
        }
      }
      int outcome = table.outcomes[last];
      if (outcome == JflexTable.NOT_PLAIN && lazy && batch.count > 0) {
        return batch.count > before ? batch.end(batch.count - 1) : from;
      } else if (outcome == JflexTable.NOT_PLAIN) {
        at = header ? plain.header(position) : plain.addNext(position);
      } else if (outcome != JflexTable.SKIP) {
        batch.add(outcome, position, at);
      }
      position = at;
    } while (position != END
        && !header
        && (batch.count == before || (batch.count + STRETCH < limit && !batch.endsWithHash())));
    return position;
  }

  /** Takes stretches until the batch is full enough; false if it stops before a rare match. */
  private boolean matchMany(int limit) {
    state = table.start;
    for (int at = position; batch.count + STRETCH < limit; at += STRETCH) {
      addMatches(at, walk(at, Math.min(at + STRETCH, length + 1)));
      if (state == table.stop || at + STRETCH > length || at - position > TokenBatch.SHORT) {
        return false;
      }
    }
    return true;
  }

  /**
   * Notes every step, but moves on in the list only where a match has ended. No step leaves the
   * stop state, so it is enough to look for it now and then, and a few steps past the sentinel do
   * no harm. The steps are written out, because the launcher's compiler unrolls no loop. It keeps
   * their order too, and is a tenth quicker if each load comes before the store.
   */
  private int walk(int from, int to) {
    char[][] next = table.next;
    int[] matches = this.matches;
    byte[] text = this.text;
    int stop = table.stop;
    int state = this.state;
    int count = 0;
    for (int at = from; at < to && state != stop; at += 8) {
      int place = (at - from) << STATE_BITS;
      int other = next[text[at] & 0xFF][state];
      matches[count] = place + state;
      count -= (stop - other) >> 31;
      state = next[text[at + 1] & 0xFF][other];
      matches[count] = place + other + (1 << STATE_BITS);
      count -= (stop - state) >> 31;
      other = next[text[at + 2] & 0xFF][state];
      matches[count] = place + state + (2 << STATE_BITS);
      count -= (stop - other) >> 31;
      state = next[text[at + 3] & 0xFF][other];
      matches[count] = place + other + (3 << STATE_BITS);
      count -= (stop - state) >> 31;
      other = next[text[at + 4] & 0xFF][state];
      matches[count] = place + state + (4 << STATE_BITS);
      count -= (stop - other) >> 31;
      state = next[text[at + 5] & 0xFF][other];
      matches[count] = place + other + (5 << STATE_BITS);
      count -= (stop - state) >> 31;
      other = next[text[at + 6] & 0xFF][state];
      matches[count] = place + state + (6 << STATE_BITS);
      count -= (stop - other) >> 31;
      state = next[text[at + 7] & 0xFF][other];
      matches[count] = place + other + (7 << STATE_BITS);
      count -= (stop - state) >> 31;
    }
    this.state = state;
    return count;
  }

  /** Writes every match to the batch, but counts only those that are tokens. */
  private void addMatches(int from, int count) {
    int[] outcomes = table.outcomes;
    int[] matches = this.matches;
    long[] tokens = batch.tokens;
    int start = position;
    int size = batch.count;
    for (int i = 0; i < count; i++) {
      int match = matches[i];
      int end = from + (match >>> STATE_BITS);
      int outcome = outcomes[(char) match];
      tokens[size] = TokenBatch.token(outcome, start, end - start);
      size -= (outcome - JflexTable.SKIP) >> 31;
      start = end;
    }
    position = start;
    batch.count = size;
  }
}
