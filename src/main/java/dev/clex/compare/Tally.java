package dev.clex.compare;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.token.Category;
import java.util.LinkedHashMap;
import java.util.Map;

/** What one engine found in some files, and how long it took. */
public final class Tally {
  private final long[] tokens = new long[Category.values().length];
  private long errors;
  private long warnings;
  private long characters;
  private long nanoseconds;

  /** Starts at zero. */
  public Tally() {}

  /** Counts a file. Only the pass through its tokens is timed, not the building of tables. */
  public static Tally of(Lexer file) {
    Tally tally = new Tally();
    Cursor cursor = file.cursor();
    long began = System.nanoTime();
    while (cursor.next()) {
      tally.tokens[cursor.category().ordinal()]++;
    }
    tally.nanoseconds = System.nanoTime() - began;
    tally.errors = file.faults().errors();
    tally.warnings = file.faults().warnings();
    return tally;
  }

  /** Adds the counts of a file that has so many characters. */
  public void add(Tally other, long fileCharacters) {
    for (int i = 0; i < tokens.length; i++) {
      tokens[i] += other.tokens[i];
    }
    errors += other.errors;
    warnings += other.warnings;
    characters += fileCharacters;
    nanoseconds += other.nanoseconds;
  }

  /** Returns the figures by name; the speed counts a character as a byte. */
  public Map<String, Number> figures() {
    Map<String, Number> figures = new LinkedHashMap<>();
    for (Category category : Category.values()) {
      figures.put(category.toString(), tokens[category.ordinal()]);
    }
    figures.put("errors", errors);
    figures.put("warnings", warnings);
    figures.put("MB/s", Math.round(1e5 * characters / Math.max(1, nanoseconds)) / 100.0);
    return figures;
  }
}
