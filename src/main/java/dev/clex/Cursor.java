package dev.clex;

import dev.clex.core.driver.FileScan;
import dev.clex.core.driver.Inside;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.scan.TokenBuffer;
import dev.clex.core.scan.TokenSelection;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.core.text.TokenTexts;
import dev.clex.fault.Faults;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a file's tokens and allocates nothing for them. Only the methods that return a
 * string, position or token make one, and positions cost nothing until they are asked for. A cursor
 * belongs to one thread.
 *
 * <p>It starts before the first token. The other methods describe the token that {@link #next} last
 * moved to, and throw {@link IllegalStateException} if there is none.
 */
public final class Cursor {
  private final Source source;
  private final Lexer lexer;
  private final FileScan scan;
  private final TokenBuffer buffer = new TokenBuffer();
  private final TokenBatch batch;
  private final long[] tokens;
  private final boolean[] given;
  private final PositionTracker starts;
  private @Nullable TokenTexts texts;

  // The first call of next() opens the stream, unless faults() has left the tokens in the buffer.
  private @Nullable TokenStream stream;
  private @Nullable Faults faults;

  /** The current token's place in the batch; -1 while there is no token. */
  private int index = -1;

  private int tag;

  Cursor(Lexer lexer) {
    this.lexer = lexer;
    this.source = Inside.of(lexer);
    this.scan = new FileScan(lexer.name(), source, Inside.of(lexer.options()), buffer);
    this.batch = buffer.batch;
    this.tokens = batch.tokens;
    this.given = scan.settings().selection().byTag();
    this.starts = source.newTracker();
    batch.seal();
  }

  /** Moves to the next token, and returns false if there is none. */
  public boolean next() {
    int at = index + 1;
    int found = (int) tokens[at] & TokenBatch.TAG_MASK;
    if (found >= TokenSelection.ALWAYS_GIVEN) {
      at = nextGiven(at);
      found = batch.tag(Math.max(0, at));
    }
    index = at;
    tag = found;
    return at >= 0;
  }

  /** Returns the index of the first token from one on that is given, or -1 at the end. */
  private int nextGiven(int from) {
    for (int at = from; ; at++) {
      if (at >= batch.count) {
        if (!refill()) {
          return -1;
        }
        at = 0;
      }
      if (given[batch.tag(at)]) {
        return at;
      }
    }
  }

  private boolean refill() {
    if (faults == null && stream == null) {
      stream = scan.open();
    }
    boolean more = stream != null ? stream.fill() : buffer.fill();
    batch.seal();
    return more;
  }

  /**
   * Returns the same as {@link Lexer#faults}. Call it before the first {@link #next}, and one scan
   * finds both the faults and the tokens.
   */
  public Faults faults() {
    if (faults == null && stream == null) {
      faults = scan.faults();
      if (!buffer.rewind()) {
        stream = scan.open();
      }
      batch.count = 0;
      batch.seal();
    }
    return faults != null ? faults : lexer.faults();
  }

  /** Returns what the token is. */
  public Kind kind() {
    current();
    return TokenBatch.kindOf(tag);
  }

  /** Returns the broad class of the token's kind. */
  public Category category() {
    return kind().category();
  }

  /** Returns the spelling, without line splices and with trigraphs replaced. */
  public String text() {
    if (texts == null) {
      texts = new TokenTexts(source);
    }
    return texts.of(batch.start(current()), batch.end(index));
  }

  /** Returns the line of the first character, from 1. */
  public int line() {
    return atStart().line();
  }

  /** Returns the column of the first character, from 1, in code points. */
  public int column() {
    return starts.toStart(batch.start(current()));
  }

  /** Returns the index of the first character in {@link Lexer#text}. */
  public int startOffset() {
    return atStart().index();
  }

  /** Returns the index after the last character in {@link Lexer#text}. */
  public int endOffset() {
    return atStart().peekEndIndex(batch.end(index));
  }

  /** Returns the position of the first character. */
  public Position start() {
    return atStart().position();
  }

  /** Returns the position right after the last character. */
  public Position end() {
    return atStart().peekEnd(batch.end(index));
  }

  /** Tells whether the token stands in a directive, whose {@code #} counts. */
  public boolean inDirective() {
    return (batch.tag(current()) & TokenStream.IN_DIRECTIVE) != 0;
  }

  /** Tells whether the token is the {@code #} that begins a directive. */
  public boolean opensDirective() {
    return (batch.tag(current()) & TokenStream.OPENS_DIRECTIVE) != 0;
  }

  /** Returns the token as an object that stays valid when the cursor moves on. */
  public Token token() {
    return new Token(tag, text(), start(), end(), source.dialect());
  }

  private PositionTracker atStart() {
    starts.toStart(batch.start(current()));
    return starts;
  }

  private int current() {
    if (index < 0) {
      throw new IllegalStateException("the cursor is on no token: call next() until it is false");
    }
    return index;
  }
}
