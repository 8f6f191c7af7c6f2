package dev.clex.core.scan;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.engine.Scanner;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.text.HeaderWords;
import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * Drives a scanner through a file, a batch at a time, and adds what depends on lines: which tokens
 * belong to a directive, its name, and its header name. Only the tokens of directives are visited.
 */
public final class TokenStream {
  /** Set in the tag of each token on a directive's line. */
  public static final int IN_DIRECTIVE = 1 << 8;

  /** Set as well in the tag of the {@code #} that begins a directive. */
  public static final int OPENS_DIRECTIVE = 1 << 9;

  /** A word of a directive, and what it makes the directive expect. */
  private record Word(String spelling, Expected next) {}

  /** The words after which a header name may come. */
  private static final Word[] WORDS = words();

  /** What the open directive expects next. */
  private enum Expected {
    /** No directive is open. */
    NOTHING,
    NAME,
    HEADER,
    CONDITION,
    /** The parenthesis after {@code __has_include}. */
    OPERAND_PARENTHESIS,
    OPERAND_HEADER,
    /** The rest of a first line that begins with {@code #!}. */
    SCRIPT,
    REST
  }

  private final Source source;
  private final byte[] text;
  private final Scanner scanner;
  private final TokenBatch batch;

  private Expected expected = Expected.NOTHING;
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
    batch.count = 0;
  }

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

  /** As {@link #fill()}, with at most so many tokens. */
  public boolean fill(int most) {
    previousEnd = batch.count > 0 ? batch.end(batch.count - 1) : previousEnd;
    lineWasEmpty = lineIsEmpty;
    batch.count = 0;
    while (position != Scanner.END && batch.count < Math.max(1, most / 2 - 1)) {
      int first = batch.count;
      int header = expectsHeader() ? headerStart() : -1;
      boolean oneToken = expected != Expected.NOTHING && expected != Expected.REST;
      position =
          header >= 0
              ? scanner.header(header)
              : scanner.scan(position, oneToken ? first + 1 : most);
      if (batch.count == first && first > 0) {
        break; // The scanner waits until the tokens so far have been used.
      } else if (expected != Expected.NOTHING) {
        continueDirective(first, header);
      }
      if (batch.count > first) {
        openDirectiveIfHash(batch.count - 1);
      }
    }
    if (source.variant().embedded()) {
      markAddresses();
    }
    return batch.count > 0;
  }

  /** A scanner pauses after each {@code #}, so only its last token can open a directive. */
  private void openDirectiveIfHash(int last) {
    boolean hash = batch.kind(last) == Kind.HASH;
    boolean leads =
        expected == Expected.NOTHING && (hash || isComment(last)) && isFirstOnLine(last);
    lineIsEmpty = leads && !hash;
    if (leads && hash) {
      batch.setTag(last, batch.tag(last) | IN_DIRECTIVE | OPENS_DIRECTIVE);
      expected = batch.start(last) == 0 && source.isScript() ? Expected.SCRIPT : Expected.NAME;
    }
  }

  /** Marks the tokens from an index on, up to the end of the directive's line. */
  private void continueDirective(int first, int header) {
    for (int i = first; i < batch.count; i++) {
      if (followsLineEnd(i)) {
        expected = Expected.NOTHING;
        return;
      }
      if (expectsHeader() && batch.start(i) != header && opensHeader(batch.start(i))) {
        batch.count = i; // The scanner has skipped a comment before the header name.
        position = batch.start(i);
        return;
      }
      if (expected == Expected.SCRIPT) {
        keepOnLine(i);
      } else if (expected != Expected.REST && !isComment(i)) {
        expected = expectedAfter(i, expectedAfterWord(batch.start(i), batch.end(i)));
      }
      batch.setTag(i, batch.tag(i) | IN_DIRECTIVE);
    }
  }

  /** Takes a directive's token, given what its spelling asks for, and returns what must follow. */
  private Expected expectedAfter(int i, Expected bySpelling) {
    Kind kind = batch.kind(i);
    boolean isWord = kind.category() == Category.IDENTIFIER || kind.category() == Category.KEYWORD;
    boolean isOperator = bySpelling == Expected.OPERAND_PARENTHESIS;
    if (expected == Expected.NAME && isWord) {
      batch.setTag(i, Kind.DIRECTIVE.ordinal());
      return isOperator ? Expected.REST : bySpelling;
    } else if (expected == Expected.NAME || expected == Expected.HEADER) {
      return Expected.REST;
    } else if (expected == Expected.OPERAND_PARENTHESIS && kind == Kind.LEFT_PARENTHESIS) {
      return Expected.OPERAND_HEADER;
    }
    return isOperator ? Expected.OPERAND_PARENTHESIS : Expected.CONDITION;
  }

  private Expected expectedAfterWord(int start, int end) {
    for (Word word : WORDS) {
      if (Bytes.spells(text, start, end, word.spelling)) {
        return word.next;
      }
    }
    return Expected.REST;
  }

  private static Word[] words() {
    List<Word> words = new ArrayList<>();
    words.add(new Word("if", Expected.CONDITION));
    words.add(new Word("elif", Expected.CONDITION));
    for (String directive : HeaderWords.DIRECTIVES) {
      words.add(new Word(directive, Expected.HEADER));
    }
    for (String operator : HeaderWords.OPERATORS) {
      words.add(new Word(operator, Expected.OPERAND_PARENTHESIS));
    }
    return words.toArray(new Word[0]);
  }

  /** In a command line, a path with a star opens no comment that runs on. */
  private void keepOnLine(int i) {
    int end = Bytes.lineEnd(text, batch.start(i) + 1, batch.end(i));
    if (end < batch.end(i)) {
      batch.set(i, Kind.LINE_COMMENT.ordinal(), batch.start(i), end);
      position = end;
    }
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

  private boolean expectsHeader() {
    return expected == Expected.HEADER || expected == Expected.OPERAND_HEADER;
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
    return from > 0 && Bytes.isLineEnd(text[from - 1]);
  }

  private boolean isComment(int i) {
    return batch.kind(i).category() == Category.COMMENT;
  }
}
