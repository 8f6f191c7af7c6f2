package dev.clex.stream;

import dev.clex.engine.Batch;
import dev.clex.engine.Scanner;
import dev.clex.source.Bytes;
import dev.clex.source.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/**
 * Drives a scanner through a file, a batch at a time, and adds what depends on lines: which tokens
 * belong to a directive, its name, and its header name. Only the tokens of directives are visited.
 */
public final class TokenStream {
  /** Set in the tag of each token on a directive's line. */
  public static final int IN_DIRECTIVE = 1 << 8;

  /** Set as well in the tag of the {@code #} that begins a directive. */
  public static final int OPENS_DIRECTIVE = 1 << 9;

  private static final String[] INCLUDING = {"include", "include_next", "import", "embed"};

  private enum Due {
    NOTHING,
    NAME,
    HEADER,
    REST
  }

  private final Source source;
  private final byte[] text;
  private final Scanner scanner;
  private final Batch batch;
  private Due due = Due.NOTHING;
  private int position;

  /** The end of the last batch, and whether its last line held only comments so far. */
  private int previousEnd;

  private boolean lineWasEmpty = true;

  /** Starts at the top of a file, with a scanner that fills the given batch. */
  public TokenStream(Source source, Scanner scanner, Batch batch) {
    this.source = source;
    this.text = source.text();
    this.scanner = scanner;
    this.batch = batch;
    batch.count = 0;
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns the batch that {@link #fill} fills. */
  public Batch batch() {
    return batch;
  }

  /** Replaces the batch's tokens with the next ones, comments included; false at the end. */
  public boolean fill() {
    return fill(Batch.CAPACITY);
  }

  /** The same, with at most so many tokens. */
  public boolean fill(int most) {
    if (batch.count > 0) {
      lineWasEmpty = isComment(batch.count - 1) && isFirstOnLine(batch.count - 1);
      previousEnd = batch.end(batch.count - 1);
    }
    batch.count = 0;
    while (position != Scanner.END && batch.count < Math.max(1, most / 2 - 1)) {
      int first = batch.count;
      int header = due == Due.HEADER ? headerStart() : -1;
      boolean oneToken = due == Due.NAME || due == Due.HEADER;
      position =
          header >= 0
              ? scanner.header(header)
              : scanner.scan(position, oneToken ? first + 1 : most);
      for (int i = first; i < batch.count && due != Due.NOTHING; i++) {
        continueDirective(i);
      }
      int last = batch.count - 1;
      if (last >= first && batch.kind(last) == Kind.HASH && isFirstOnLine(last)) {
        batch.setTag(last, batch.tag(last) | IN_DIRECTIVE | OPENS_DIRECTIVE);
        due = Due.NAME;
      }
    }
    return batch.count > 0;
  }

  private void continueDirective(int i) {
    if (followsLineEnd(i)) {
      due = Due.NOTHING;
      return;
    }
    if (due != Due.REST && !isComment(i)) {
      due = due == Due.NAME ? name(i) : Due.REST;
    }
    batch.setTag(i, batch.tag(i) | IN_DIRECTIVE);
  }

  private Due name(int i) {
    Category category = batch.kind(i).category();
    if (category != Category.IDENTIFIER && category != Category.KEYWORD) {
      return Due.REST;
    }
    batch.setTag(i, Kind.DIRECTIVE.ordinal());
    for (String name : INCLUDING) {
      if (Bytes.spells(text, batch.start(i), batch.end(i), name)) {
        return Due.HEADER;
      }
    }
    return Due.REST;
  }

  /** Returns the offset of the bracket or quote that comes next on this line, or -1. */
  private int headerStart() {
    int at = position;
    while (Bytes.isBlank(text[at]) && !Bytes.isLineEnd(text[at])) {
      at++;
    }
    return text[at] == '<' || text[at] == '"' ? at : -1;
  }

  /** A comment counts as one space, so a line end inside it begins no line. */
  private boolean isFirstOnLine(int index) {
    for (int i = index; !followsLineEnd(i); i--) {
      if (i == 0) {
        return lineWasEmpty;
      } else if (!isComment(i - 1)) {
        return false;
      }
    }
    return true;
  }

  private boolean followsLineEnd(int i) {
    for (int at = i == 0 ? previousEnd : batch.end(i - 1); at < batch.start(i); at++) {
      if (Bytes.isLineEnd(text[at])) {
        return true;
      }
    }
    return false;
  }

  private boolean isComment(int i) {
    return batch.kind(i).category() == Category.COMMENT;
  }
}
