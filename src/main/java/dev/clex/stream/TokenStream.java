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
  /** Set in the code of each token on a directive's line. */
  public static final int IN_DIRECTIVE = 1 << 8;

  /** Set as well in the code of the {@code #} that begins a directive. */
  public static final int OPENS_DIRECTIVE = 1 << 9;

  private static final String[] INCLUDING = {"include", "include_next", "import", "embed"};

  private enum Expected {
    CODE,
    NAME,
    HEADER,
    REST
  }

  private final Source source;
  private final byte[] text;
  private final Scanner scanner;
  private final Batch batch;
  private Expected expected = Expected.CODE;
  private int position;

  /** The end of the last batch, and whether its last line held only comments so far. */
  private int previousEnd;

  private boolean lineWasEmpty = true;

  /** Starts at the top of a file, with the named engine filling the given batch. */
  public TokenStream(Source source, String engine, Batch batch) {
    this.source = source;
    this.text = source.text();
    this.scanner = Scanner.of(engine, source, batch);
    this.batch = batch;
    batch.count = 0;
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Goes back to the top of the file. */
  public void rewind() {
    batch.count = 0;
    expected = Expected.CODE;
    position = 0;
    previousEnd = 0;
    lineWasEmpty = true;
  }

  /** Returns the batch that {@link #fill} fills. */
  public Batch batch() {
    return batch;
  }

  /** Replaces the batch's tokens with the next ones, comments included; false at the end. */
  public boolean fill() {
    if (batch.count > 0) {
      lineWasEmpty = isComment(batch.count - 1) && isFirstOnLine(batch.count - 1);
      previousEnd = batch.end(batch.count - 1);
    }
    batch.count = 0;
    while (position < source.length() && batch.count < Batch.CAPACITY / 2 - 1) {
      int first = batch.count;
      boolean oneToken = expected == Expected.NAME || expected == Expected.HEADER;
      position = scanner.scan(position, oneToken ? first + 1 : Batch.CAPACITY);
      for (int i = first; i < batch.count && expected != Expected.CODE; i++) {
        continueDirective(i);
      }
      int last = batch.count - 1;
      if (last >= first && batch.kind(last) == Kind.HASH && isFirstOnLine(last)) {
        batch.setCode(last, batch.code(last) | IN_DIRECTIVE | OPENS_DIRECTIVE);
        expected = Expected.NAME;
      }
    }
    return batch.count > 0;
  }

  private void continueDirective(int i) {
    if (followsLineEnd(i)) {
      expected = Expected.CODE;
      return;
    }
    if (expected != Expected.REST && !isComment(i)) {
      expected = expected == Expected.NAME ? name(i) : header(i);
    }
    batch.setCode(i, batch.code(i) | IN_DIRECTIVE);
  }

  private Expected name(int i) {
    Category category = batch.kind(i).category();
    if (category != Category.IDENTIFIER && category != Category.KEYWORD) {
      return Expected.REST;
    }
    batch.setCode(i, Kind.DIRECTIVE.ordinal());
    for (String name : INCLUDING) {
      if (Bytes.spells(text, batch.start(i), batch.end(i), name)) {
        return Expected.HEADER;
      }
    }
    return Expected.REST;
  }

  private Expected header(int i) {
    int start = batch.start(i);
    if (text[start] == '<' || text[start] == '"') {
      batch.count = i;
      position = scanner.header(start);
    }
    return Expected.REST;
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
