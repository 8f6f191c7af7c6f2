package dev.clex;

import dev.clex.engine.Batch;
import dev.clex.pass.Scan;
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
  private final Source source;
  private final TokenStream stream;
  private final Batch batch;
  private final long[] tokens;
  private final boolean[] given;
  private final Locator starts;
  private final Locator ends;

  /** Every tag below this is given, which is quicker to test than the table. */
  private final int givenBelow;

  private int index = -1;

  /** The current token's tag; that of a batch's seal while there is no token. */
  private int tag = Batch.TAG_MASK;

  Cursor(Scan scan) {
    this.source = scan.source();
    this.stream = scan.open();
    this.batch = stream.batch();
    this.tokens = batch.tokens;
    this.given = scan.settings().selection().byTag();
    this.givenBelow = scan.settings().selection().givenBelow();
    this.starts = source.locator();
    this.ends = source.locator();
    batch.seal();
  }

  /** Moves to the next token, and returns false if there is none. */
  public boolean next() {
    tag = (int) tokens[++index] & Batch.TAG_MASK;
    return tag < givenBelow || given[tag] || settle();
  }

  private boolean settle() {
    for (; ; index++) {
      if (index >= batch.count) {
        boolean more = stream.fill();
        batch.seal();
        if (!more) {
          index = -1;
          tag = Batch.TAG_MASK;
          return false;
        }
        index = 0;
      }
      tag = batch.tag(index);
      if (given[tag]) {
        return true;
      }
    }
  }

  /** Returns what the token is. */
  public Kind kind() {
    current();
    return Batch.kindOf(tag);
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
    return starts.toStart(batch.start(current()));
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
    return (batch.tag(current()) & TokenStream.IN_DIRECTIVE) != 0;
  }

  /** Returns the token as an object that stays valid when the cursor moves on. */
  public Token token() {
    Position start = atStart().position();
    return new Token(batch.tag(index), text(), start, atEnd().position(), source.dialect());
  }

  private Locator atStart() {
    starts.toStart(batch.start(current()));
    return starts;
  }

  private Locator atEnd() {
    ends.toEnd(batch.end(current()));
    return ends;
  }

  private int current() {
    if (tag == Batch.TAG_MASK) {
      throw new IllegalStateException("the cursor is on no token: call next() until it is false");
    }
    return index;
  }
}
