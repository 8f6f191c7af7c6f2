package dev.clex.core.scan;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.engine.Scanner;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.text.Source;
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

  /** The words after which something other than the rest of the line is due. */
  private static final byte[][] WORDS = {
    Bytes.of("include"),
    Bytes.of("include_next"),
    Bytes.of("import"),
    Bytes.of("embed"),
    Bytes.of("if"),
    Bytes.of("elif"),
    Bytes.of("__has_include"),
    Bytes.of("__has_include_next"),
    Bytes.of("__has_embed")
  };

  private static final int FIRST_TEST = 4;
  private static final int FIRST_PROBE = 6;

  private static final boolean[] ENDS_LINE = Bytes.setOf("\n\r");

  /** What the directive wants next. In a condition, a probe is {@code __has_include} or its kin. */
  private enum Due {
    NOTHING,
    NAME,
    HEADER,
    CONDITION,
    PROBE_PARENTHESIS,
    PROBED_HEADER,
    /** The rest of a first line that begins with {@code #!}. */
    SCRIPT,
    REST
  }

  private final Source source;
  private final byte[] text;
  private final Scanner scanner;
  private final TokenBatch batch;

  /** Where a first line begins with {@code #!}, or -1. */
  private final int scriptStart;

  private Due due = Due.NOTHING;
  private int position;

  /** The end of the last batch, and whether its last line held only comments so far. */
  private int previousEnd;

  private boolean lineWasEmpty = true;

  /** Whether the last token so far is a comment with only comments before it on its line. */
  private boolean lineIsEmpty = true;

  /** Starts at the top of a file, with a scanner that fills the given batch. */
  public TokenStream(Source source, Scanner scanner, TokenBatch batch) {
    this.source = source;
    this.text = source.text();
    this.scanner = scanner;
    this.batch = batch;
    this.scriptStart = text[0] == '#' && text[1] == '!' ? 0 : -1;
    batch.count = 0;
  }

  /** Returns the file. */
  public Source source() {
    return source;
  }

  /** Returns the batch that {@link #fill} fills. */
  public TokenBatch batch() {
    return batch;
  }

  /** Replaces the batch's tokens with the next ones, comments included; false at the end. */
  public boolean fill() {
    return fill(TokenBatch.CAPACITY);
  }

  /** The same, with at most so many tokens. */
  public boolean fill(int most) {
    previousEnd = batch.count > 0 ? batch.end(batch.count - 1) : previousEnd;
    lineWasEmpty = lineIsEmpty;
    batch.count = 0;
    while (position != Scanner.END && batch.count < Math.max(1, most / 2 - 1)) {
      int first = batch.count;
      int header = isHeaderDue() ? headerStart() : -1;
      boolean oneToken = due != Due.NOTHING && due != Due.REST;
      position =
          header >= 0
              ? scanner.header(header)
              : scanner.scan(position, oneToken ? first + 1 : most);
      if (due != Due.NOTHING) {
        continueDirective(first, header);
      }
      int last = batch.count - 1;
      if (last >= first) {
        boolean hash = batch.kind(last) == Kind.HASH;
        boolean leads = due == Due.NOTHING && (hash || isComment(last)) && isFirstOnLine(last);
        lineIsEmpty = !hash && leads;
        if (leads && hash) {
          batch.setTag(last, batch.tag(last) | IN_DIRECTIVE | OPENS_DIRECTIVE);
          due = batch.start(last) == scriptStart ? Due.SCRIPT : Due.NAME;
        }
      }
    }
    if (source.variant().embedded()) {
      markAddresses();
    }
    return batch.count > 0;
  }

  /** Marks the tokens from an index on, up to the end of the directive's line. */
  private void continueDirective(int first, int header) {
    for (int i = first; i < batch.count; i++) {
      if (followsLineEnd(i)) {
        due = Due.NOTHING;
        return;
      }
      if (isHeaderDue() && batch.start(i) != header && opensHeader(batch.start(i))) {
        batch.count = i; // The scanner has skipped a comment before it.
        position = scanner.header(batch.start(i));
      }
      Category category = batch.kind(i).category();
      if (due == Due.SCRIPT) {
        keepOnLine(i);
      } else if (category != Category.COMMENT && due != Due.REST) {
        boolean isWord = category == Category.IDENTIFIER || category == Category.KEYWORD;
        int word = isWord ? indexOfWord(batch.start(i), batch.end(i)) : WORDS.length;
        if (due == Due.NAME && isWord) {
          batch.setTag(i, Kind.DIRECTIVE.ordinal());
          due = word < FIRST_TEST ? Due.HEADER : word < FIRST_PROBE ? Due.CONDITION : Due.REST;
        } else if (due == Due.NAME || due == Due.HEADER) {
          due = Due.REST;
        } else if (due == Due.PROBE_PARENTHESIS && batch.kind(i) == Kind.LEFT_PARENTHESIS) {
          due = Due.PROBED_HEADER;
        } else {
          due = word >= FIRST_PROBE && word < WORDS.length ? Due.PROBE_PARENTHESIS : Due.CONDITION;
        }
      }
      batch.setTag(i, batch.tag(i) | IN_DIRECTIVE);
    }
  }

  /** In a command line, a path with a star opens no comment that runs on. */
  private void keepOnLine(int i) {
    int end = Bytes.lineEnd(text, batch.start(i) + 1, batch.end(i));
    if (end < batch.end(i)) {
      batch.set(i, Kind.LINE_COMMENT.ordinal(), batch.start(i), end);
      position = end;
    }
  }

  private int indexOfWord(int start, int end) {
    int word = 0;
    while (word < WORDS.length && !Bytes.spells(text, start, end, WORDS[word])) {
      word++;
    }
    return word;
  }

  /** Makes each {@code @} an operator, as compilers for microcontrollers do. */
  private void markAddresses() {
    for (int i = 0; i < batch.count; i++) {
      if (batch.kind(i) == Kind.STRAY && text[batch.start(i)] == '@') {
        batch.setTag(i, (batch.tag(i) & ~TokenBatch.KIND_MASK) | Kind.OTHER_OPERATOR.ordinal());
      }
    }
  }

  /** Returns the offset of the bracket or quote that comes next on this line, or -1. */
  private int headerStart() {
    int at = position;
    while (Bytes.isBlank(text[at]) && !Bytes.isLineEnd(text[at])) {
      at++;
    }
    return opensHeader(at) && !Bytes.isLineEnd(text[position - 1]) ? at : -1;
  }

  private boolean isHeaderDue() {
    return due == Due.HEADER || due == Due.PROBED_HEADER;
  }

  private boolean opensHeader(int at) {
    return text[at] == '<' || text[at] == '"';
  }

  /** A comment counts as one space, so a line end inside it begins no line. */
  private boolean isFirstOnLine(int index) {
    int first = index;
    while (first > 0 && isComment(first - 1)) {
      first--;
    }
    boolean empty = first == 0 && lineWasEmpty;
    for (int i = index; !empty && i >= first; i--) {
      empty = followsLineEnd(i);
    }
    return empty;
  }

  /** An edited {@code c.flex} may take a line end into a token, or skip a whole comment. */
  private boolean followsLineEnd(int i) {
    int from = i == 0 ? previousEnd : batch.end(i - 1);
    int to = batch.start(i);
    for (int at = from; at < to; at++) {
      if (Bytes.isLineEnd(text[at])) {
        return true;
      } else if (text[at] == '/' && text[at + 1] == '*') {
        at += 3;
        while (at < to && (text[at] != '/' || text[at - 1] != '*')) {
          at++;
        }
      }
    }
    // A token seldom ends in a line end. A branch for that would have the JIT compile fill() twice.
    return ENDS_LINE[text[Math.max(0, from - 1)] & (-from >> 31) & 0xFF];
  }

  private boolean isComment(int i) {
    return batch.kind(i).category() == Category.COMMENT;
  }
}
