package dev.clex.report;

import dev.clex.Lexer;
import dev.clex.core.count.Counter;
import dev.clex.core.count.Counts;
import dev.clex.core.driver.FileScan;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** The counts of one file, or the sums of several. Immutable. */
public final class Statistics {
  /** The counts of no file at all: where a sum starts. */
  public static final Statistics NONE = new Statistics(new Counts());

  private final Counts counts;

  private Statistics(Counts counts) {
    this.counts = counts;
  }

  /**
   * Counts a file. Tokens are counted as its options give them; lines and characters always all.
   */
  public static Statistics of(Lexer file) {
    return new Statistics(Counter.count(FileScan.of(file.name(), file, file.options())));
  }

  /** Returns the sums of these counts and others. */
  public Statistics plus(Statistics other) {
    return new Statistics(new Counts().add(counts).add(other.counts));
  }

  /** Returns the number of files. */
  public long files() {
    return counts.files();
  }

  /**
   * Returns the number of lines. A last line counts if it has a character, even with no line end.
   */
  public long lines() {
    return counts.lines();
  }

  /** Returns the line on which the file ends: the "rows" of the classroom listings. */
  public long rows() {
    return counts.rows();
  }

  /** Returns the number of lines with something on them outside comments. */
  public long codeLines() {
    return counts.codeLines();
  }

  /** Returns the number of lines that have no code and belong to a comment. */
  public long commentLines() {
    return counts.commentLines();
  }

  /** Returns the number of all other lines. */
  public long blankLines() {
    return counts.blankLines();
  }

  /** Returns the number of code points; CRLF is two. */
  public long characters() {
    return counts.characters();
  }

  /** Returns the number of code points that are no white space, or stand inside a literal. */
  public long nonblankCharacters() {
    return counts.nonblankCharacters();
  }

  /** Returns the number of all tokens. */
  public long tokens() {
    return counts.tokens();
  }

  /** Returns the number of tokens of a category. */
  public long tokens(Category category) {
    return counts.tokens(category);
  }

  /** Returns the number of tokens of a kind. */
  public long tokens(Kind kind) {
    return counts.tokens(kind);
  }

  /** Returns the number of errors. */
  public long errors() {
    return counts.errors();
  }

  /** Returns the number of warnings. */
  public long warnings() {
    return counts.warnings();
  }

  /** Returns the counts as a few lines for a person to read. */
  @Override
  public String toString() {
    return counts.toString();
  }
}
