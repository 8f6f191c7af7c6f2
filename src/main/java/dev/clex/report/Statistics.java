package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** The counts of one file, or the sums of several. Immutable. */
public final class Statistics {
  private static final Kind[] KINDS = Kind.values();

  /** The counts of no file at all: where a sum starts. */
  public static final Statistics NONE = new Statistics();

  private final long[] kinds = new long[KINDS.length];
  private final TextCounts text = new TextCounts();
  private long files;
  private long errors;
  private long warnings;

  private Statistics() {}

  /**
   * Counts a file. Tokens are counted as its options give them; lines and characters always all.
   */
  public static Statistics of(Lexer file) {
    Statistics counts = new Statistics();
    Options options = file.options();
    TextCounts.Walk walk = counts.text.new Walk(file.text());
    Cursor cursor = file.with(options.withComments(true).withDirectives(true)).cursor();
    while (cursor.next()) {
      Kind kind = cursor.kind();
      boolean comment = kind.category() == Category.COMMENT;
      if (comment ? options.comments() : options.directives() || !cursor.inDirective()) {
        counts.kinds[kind.ordinal()]++;
      }
      if (comment || isQuoted(kind)) {
        walk.span(cursor.startOffset(), cursor.endOffset(), comment);
      }
    }
    walk.finish();
    counts.files = 1;
    counts.errors = file.faults().errors();
    counts.warnings = file.faults().warnings();
    return counts;
  }

  private static boolean isQuoted(Kind kind) {
    return kind == Kind.STRING
        || kind == Kind.CHARACTER
        || kind == Kind.UNCLOSED_STRING
        || kind == Kind.UNCLOSED_CHAR;
  }

  /** Returns the sums of these counts and others. */
  public Statistics plus(Statistics other) {
    Statistics sum = new Statistics();
    for (int i = 0; i < kinds.length; i++) {
      sum.kinds[i] = kinds[i] + other.kinds[i];
    }
    sum.text.add(text);
    sum.text.add(other.text);
    sum.files = files + other.files;
    sum.errors = errors + other.errors;
    sum.warnings = warnings + other.warnings;
    return sum;
  }

  /** Returns the number of files. */
  public long files() {
    return files;
  }

  /**
   * Returns the number of lines. A last line counts if it has a character, even with no line end.
   */
  public long lines() {
    return codeLines() + commentLines() + blankLines();
  }

  /** Returns the line on which the file ends: the "rows" of the classroom listings. */
  public long rows() {
    return text.rows;
  }

  /** Returns the number of lines with something on them outside comments. */
  public long codeLines() {
    return text.codeLines;
  }

  /** Returns the number of lines that have no code and belong to a comment. */
  public long commentLines() {
    return text.commentLines;
  }

  /** Returns the number of all other lines. */
  public long blankLines() {
    return text.blankLines;
  }

  /** Returns the number of code points; CRLF is two. */
  public long characters() {
    return text.characters;
  }

  /** Returns the number of code points that are no white space, or stand inside a literal. */
  public long nonblankCharacters() {
    return text.nonblank;
  }

  /** Returns the number of all tokens. */
  public long tokens() {
    long sum = 0;
    for (long count : kinds) {
      sum += count;
    }
    return sum;
  }

  /** Returns the number of tokens of a category. */
  public long tokens(Category category) {
    long sum = 0;
    for (Kind kind : KINDS) {
      sum += kind.category() == category ? tokens(kind) : 0;
    }
    return sum;
  }

  /** Returns the number of tokens of a kind. */
  public long tokens(Kind kind) {
    return kinds[kind.ordinal()];
  }

  /** Returns the number of errors. */
  public long errors() {
    return errors;
  }

  /** Returns the number of warnings. */
  public long warnings() {
    return warnings;
  }

  /** Returns the counts as a few lines for a person to read. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    if (files != 1) {
      out.append("files       ").append(files).append('\n');
    }
    out.append("lines       ").append(lines()).append(" (").append(codeLines()).append(" code, ");
    out.append(commentLines()).append(" comment, ").append(blankLines()).append(" blank)\n");
    out.append("characters  ").append(characters());
    out.append(" (").append(nonblankCharacters()).append(" non-blank)\n");
    out.append("tokens      ").append(tokens()).append('\n');
    for (Category category : Category.values()) {
      long count = tokens(category);
      if (count > 0) {
        out.append("  ").append(category).append(" ".repeat(12 - category.toString().length()));
        out.append(count).append('\n');
      }
    }
    out.append("errors      ").append(errors).append('\n');
    return out.append("warnings    ").append(warnings).append('\n').toString();
  }
}
