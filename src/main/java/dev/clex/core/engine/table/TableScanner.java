package dev.clex.core.engine.table;

import static java.util.Objects.requireNonNull;

import dev.clex.core.engine.Scanner;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.literal.NumberParser;
import dev.clex.core.text.RawString;
import dev.clex.core.text.Source;
import dev.clex.token.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Runs the Mealy table that {@code dev.clex.automata} builds from {@link TableRules} or {@link
 * LanguageRules}.
 *
 * <p>{@link #runOne} runs the machine that {@code clex automaton} shows. Nearly every output gives
 * back just the byte that ended the token, and {@link #runMany} takes those with no branch.
 */
public final class TableScanner implements Scanner {
  private final byte[] text;
  private final int length;
  private final Source source;
  private final TokenBatch batch;
  private final MealyTable table;
  private final NumberParser numbers;
  private final @Nullable LanguageRules language;
  private final FailedStateMemo deadEnds;
  private int position;

  /** How far the text has been read. Before that, only {@link #runOne} knows the dead ends. */
  private int readUpTo;

  private boolean paused;

  /** Makes a scanner of a file into a batch, by a language's rules or else by C's. */
  public TableScanner(Source source, TokenBatch batch, @Nullable LanguageRules language) {
    this.language = language;
    this.deadEnds = new FailedStateMemo(source.length());
    this.text = source.classes();
    this.length = source.length();
    this.source = source;
    this.batch = batch;
    this.table = language == null ? MealyTable.tokens(source.variant()) : language.table;
    this.numbers = new NumberParser(source);
  }

  @Override
  public int scan(int from, int limit) {
    position = from;
    paused = false;
    while (!paused && batch.count < limit) {
      if (position >= readUpTo) {
        runMany(limit - 1);
      }
      runOne(table);
    }
    return position;
  }

  @Override
  public int header(int from) {
    position = from;
    runOne(MealyTable.header(source.dialect()));
    return position;
  }

  /** Writes a token at every step, but keeps it only where the step had a token as its output. */
  private void runMany(int limit) {
    char[][] fused = table.fused;
    int[] outputs = table.outputs;
    int stop = table.stop;
    int count = batch.count;
    int start = position;
    int last = (int) Math.min(length, start + (long) TokenBatch.SHORT);
    for (int at = start, state = 0; at < last && count < limit; at++) {
      int output = outputs[state];
      int next = fused[text[at] & 0xFF][state];
      if (next == stop) {
        break;
      }
      int ended = next / MealyTable.RESTARTED; // 1 right after an output, else 0.
      batch.tokens[count] = TokenBatch.token(output, start, at - start);
      count += ended & (output - MealyTable.BLANKS) >>> 31;
      start += (at - start) & -ended;
      state = next & (MealyTable.RESTARTED - 1);
    }
    batch.count = count;
    position = start;
  }

  /** Steps until a cell has an output, and goes back to the last match. */
  private void runOne(MealyTable machine) {
    int start = position;
    if (start == length) {
      position = END;
      paused = true;
      return;
    }
    int matched = 0;
    int at = start;
    for (int state = machine.step(0, text, at);
        !MealyTable.hasOutput(state);
        state = machine.step(state, text, at)) {
      int before = at;
      at += machine.width(text[at]);
      if (machine.isAtMatch(state)) {
        matched = state;
        position = at;
      }
      if ((at ^ before) >> FailedStateMemo.STRIDE_BITS != 0 && deadEnds.isDeadEnd(at, state)) {
        break;
      }
    }
    deadEnds.endAttempt(position);
    readUpTo = Math.max(readUpTo, at);
    add(machine, matched, start);
  }

  private void add(MealyTable machine, int matched, int start) {
    int output = machine.outputs[matched];
    paused = output == Kind.HASH.ordinal();
    if (output == MealyTable.NUMBER) {
      batch.add(numbers.read(start, position).ordinal(), start, position);
    } else if (output == MealyTable.RAW_OPENING) {
      RawString raw = RawString.at(source.text(), position - 1, length);
      position = raw.end();
      batch.add(raw.kind().ordinal(), start, position);
    } else if (output == MealyTable.OF_LANGUAGE) {
      position =
          requireNonNull(language).add(machine.rule(matched), source, start, position, batch);
    } else if (output != MealyTable.BLANKS) {
      batch.add(output, start, position);
    }
  }
}
