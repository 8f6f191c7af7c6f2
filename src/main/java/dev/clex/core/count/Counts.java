package dev.clex.core.count;

import dev.clex.token.Category;
import dev.clex.token.Kind;

/** The counts of one file, or the sums of several. {@code Statistics} says what each means. */
public final class Counts {
  private static final Kind[] KINDS = Kind.values();

  final long[] kinds = new long[KINDS.length];
  long files;
  long rows;
  long codeLines;
  long commentLines;
  long blankLines;
  long characters;
  long nonblank;
  long errors;
  long warnings;

  /** Adds other counts to these, and returns these. */
  public Counts add(Counts other) {
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] += other.kinds[i];
    }
    files += other.files;
    rows += other.rows;
    codeLines += other.codeLines;
    commentLines += other.commentLines;
    blankLines += other.blankLines;
    characters += other.characters;
    nonblank += other.nonblank;
    errors += other.errors;
    warnings += other.warnings;
    return this;
  }

  public long files() {
    return files;
  }

  public long rows() {
    return rows;
  }

  public long lines() {
    return codeLines + commentLines + blankLines;
  }

  public long codeLines() {
    return codeLines;
  }

  public long commentLines() {
    return commentLines;
  }

  public long blankLines() {
    return blankLines;
  }

  public long characters() {
    return characters;
  }

  public long nonblankCharacters() {
    return nonblank;
  }

  public long errors() {
    return errors;
  }

  public long warnings() {
    return warnings;
  }

  public long tokens() {
    long sum = 0;
    for (long count : kinds) {
      sum += count;
    }
    return sum;
  }

  public long tokens(Kind kind) {
    return kinds[kind.ordinal()];
  }

  public long tokens(Category category) {
    long sum = 0;
    for (Kind kind : KINDS) {
      sum += kind.category() == category ? tokens(kind) : 0;
    }
    return sum;
  }

  /** Returns the counts as a few lines for a person to read. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    if (files != 1) {
      out.append("files       ").append(files).append('\n');
    }
    out.append("lines       ").append(lines()).append(" (").append(codeLines).append(" code, ");
    out.append(commentLines).append(" comment, ").append(blankLines).append(" blank)\n");
    out.append("characters  ").append(characters);
    out.append(" (").append(nonblank).append(" non-blank)\n");
    out.append("tokens      ").append(tokens()).append('\n');
    for (Category category : Category.values()) {
      if (tokens(category) > 0) {
        out.append("  ").append(category).append(" ".repeat(12 - category.toString().length()));
        out.append(tokens(category)).append('\n');
      }
    }
    out.append("errors      ").append(errors).append('\n');
    return out.append("warnings    ").append(warnings).append('\n').toString();
  }
}
