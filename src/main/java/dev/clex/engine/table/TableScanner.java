package dev.clex.engine.table;

import dev.clex.engine.Batch;
import dev.clex.engine.Scanner;
import dev.clex.literal.Numeral;
import dev.clex.source.RawString;
import dev.clex.source.Source;
import dev.clex.token.Kind;

/**
 * Runs the Mealy table that {@code dev.clex.automata} builds from {@link TableRules}.
 *
 * <p>{@link #runOne} is the machine as {@code clex automaton} shows it. Nearly every output gives
 * back just the byte that ended the token, and {@link #runMany} takes those with no branch.
 */
public final class TableScanner implements Scanner {
  private final byte[] text;
  private final int length;
  private final Source source;
  private final Batch batch;
  private final MealyTable table;
  private final Numeral numeral;
  private int position;
  private boolean paused;

  /** Makes a scanner of a file into a batch. */
  public TableScanner(Source source, Batch batch) {
    this.text = source.classes();
    this.length = source.length();
    this.source = source;
    this.batch = batch;
    this.table = MealyTable.tokens(source.variant());
    this.numeral = new Numeral(source);
  }

  @Override
  public int scan(int from, int limit) {
    position = from;
    paused = false;
    while (!paused && batch.count < limit) {
      runMany(limit - 1);
      runOne(table);
    }
    return position;
  }

  @Override
  public int header(int from) {
    position = from;
    runOne(MealyTable.header(source.variant()));
    return position;
  }

  /** Writes a token at every step, but keeps it only where the step had a token as its output. */
  private void runMany(int limit) {
    char[][] fused = table.fused;
    int[] outputs = table.outputs;
    int stop = table.stop;
    int count = batch.count;
    int start = position;
    int last = (int) Math.min(length, start + (long) Batch.SHORT);
    for (int at = start, state = 0; at < last && count < limit; at++) {
      int output = outputs[state];
      int next = fused[text[at] & 0xFF][state];
      if (next == stop) {
        break;
      }
      int ended = MealyTable.restarts(next);
      batch.tokens[count] = Batch.token(output, start, at - start);
      count += ended & (output - MealyTable.BLANKS) >>> 31;
      start += (at - start) & -ended;
      state = next & (MealyTable.RESTARTED - 1);
    }
    batch.count = count;
    position = start;
  }

  /** Steps until a cell has an output. */
  private void runOne(MealyTable machine) {
    int start = position;
    int at = start;
    int cell = 0;
    do {
      cell = machine.cells[text[at++] & 0xFF][cell];
    } while (!MealyTable.hasOutput(cell));
    int output = MealyTable.output(cell);
    int back = MealyTable.giveBack(cell);
    position = back == MealyTable.TO_LAST_MATCH ? lastMatch(machine, start, at - 1) : at - back;
    paused = output == MealyTable.END || output == Kind.HASH.ordinal();
    if (output == MealyTable.END) {
      position = END;
    } else if (output == MealyTable.NUMBER) {
      batch.add(numeral.read(start, position).ordinal(), start, position);
    } else if (output == MealyTable.RAW_OPENING) {
      RawString raw = RawString.at(source.text(), position - 1, length);
      position = raw.end();
      batch.add(raw.kind().ordinal(), start, position);
    } else if (output != MealyTable.BLANKS) {
      batch.add(output, start, position);
    }
  }

  /** Only the classroom dialect comes here, with a number such as 0999 that splits. */
  private int lastMatch(MealyTable machine, int start, int end) {
    int match = start;
    for (int at = start, state = 0; at < end; ) {
      state = machine.cells[text[at++] & 0xFF][state];
      match = machine.isAtMatch(state) ? at : match;
    }
    return match;
  }
}
