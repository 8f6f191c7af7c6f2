package dev.clex;

import dev.clex.engine.Batch;
import dev.clex.source.Locator;
import dev.clex.source.Source;
import dev.clex.stream.TokenStream;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import dev.clex.token.Position;

/**
 * Goes through a file's tokens and allocates nothing for them. Only {@link #text} and {@link
 * #token} make objects, and positions cost nothing until they are asked for. A cursor belongs to
 * one thread.
 *
 * <p>It starts before the first token. The other methods describe the token that {@link #next} last
 * moved to, and throw {@link IllegalStateException} if there is none.
 */
public final class Cursor {
  /** Comments are the last kinds, and a directive's flags lie above all kinds. */
  private static final int FIRST_COMMENT = Kind.LINE_COMMENT.ordinal();

  private final Source source;
  private final TokenStream stream;
  private final Batch batch;
  private final Options options;
  private final Locator starts;
  private final Locator ends;

  /** A code below {@link #FIRST_COMMENT} in these bits is never skipped. */
  private final int skipBits;

  private final long[] tokens;
  private int index;

  /** The current token's code, in the low bits; one of no kind while there is no token. */
  private int code = Batch.CODE_MASK;

  Cursor(Source source, Options options) {
    this.source = source;
    this.stream = options.engine().open(source);
    this.batch = stream.batch();
    this.options = options;
    this.skipBits = options.directives() ? 0xFF : Batch.CODE_MASK;
    this.tokens = batch.tokens;
    this.index = -1;
    batch.seal();
    this.starts = new Locator(source.file());
    this.ends = new Locator(source.file());
  }

  /** Moves to the next token, and returns false if there is none. */
  public boolean next() {
    code = (int) tokens[++index];
    return (code & skipBits) < FIRST_COMMENT || settle();
  }

  private boolean settle() {
    for (; ; index++) {
      if (index >= batch.count) {
        boolean more = stream.fill();
        batch.seal();
        if (!more) {
          index = -1;
          code = Batch.CODE_MASK;
          return false;
        }
        index = 0;
      }
      code = batch.code(index);
      boolean comment = (code & 0xFF) >= FIRST_COMMENT;
      if (comment ? options.comments() : (code & skipBits) < FIRST_COMMENT) {
        return true;
      }
    }
  }

  /** Returns what the token is. */
  public Kind kind() {
    current();
    return Batch.kindOf(code);
  }

  /** Returns the broad class of its kind. */
  public Category category() {
    return kind().category();
  }

  /** Returns the spelling, without line splices and with trigraphs replaced. */
  public String text() {
    return source.string(batch.start(current()), batch.end(index));
  }

  /** Returns the line of the first character, from 1. */
  public int line() {
    return atStart().line();
  }

  /** Returns the column of the first character, from 1, in code points. */
  public int column() {
    return atStart().column();
  }

  /** Returns the index of the first character in {@link Lexer#text}. */
  public int startOffset() {
    return atStart().index();
  }

  /** Returns the index after the last character in {@link Lexer#text}. */
  public int endOffset() {
    return atEnd().index();
  }

  /** Tells whether the token stands in a directive, whose {@code #} counts. */
  public boolean inDirective() {
    return (batch.code(current()) & TokenStream.IN_DIRECTIVE) != 0;
  }

  /** Returns the token as an object that stays valid when the cursor moves on. */
  public Token token() {
    Position start = atStart().position();
    return new Token(batch.code(index), text(), start, atEnd().position(), source.dialect());
  }

  private Locator atStart() {
    return starts.moveTo(source.fileStart(batch.start(current())));
  }

  private Locator atEnd() {
    return ends.moveTo(source.fileEnd(batch.end(current())));
  }

  private int current() {
    if ((code & 0xFF) == 0xFF) {
      throw new IllegalStateException("the cursor is on no token: call next() until it is false");
    }
    return index;
  }
}
