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
  /** Comments are the last kinds, and flags lie above all kinds: a lower code is never skipped. */
  private static final int FIRST_SKIPPABLE = Kind.LINE_COMMENT.ordinal();

  private final Source source;
  private final TokenStream stream;
  private final Batch batch;
  private final Options options;
  private final Locator starts;
  private final Locator ends;
  private int index = -1;

  Cursor(Source source, Options options) {
    this.source = source;
    this.stream = options.engine().open(source);
    this.batch = stream.batch();
    this.options = options;
    this.starts = new Locator(source.file());
    this.ends = new Locator(source.file());
  }

  /** Moves to the next token, and returns false if there is none. */
  public boolean next() {
    int next = ++index;
    return (next < batch.count && batch.codes[next] < FIRST_SKIPPABLE) || settle();
  }

  private boolean settle() {
    for (; ; index++) {
      if (index >= batch.count) {
        index = 0;
        if (!stream.fill()) {
          return false;
        }
      }
      boolean comment = category() == Category.COMMENT;
      if (comment ? options.comments() : options.directives() || !inDirective()) {
        return true;
      }
    }
  }

  /** Returns what the token is. */
  public Kind kind() {
    return batch.kind(current());
  }

  /** Returns the broad class of its kind. */
  public Category category() {
    return kind().category();
  }

  /** Returns the spelling, without line splices and with trigraphs replaced. */
  public String text() {
    return source.string(batch.starts[current()], batch.ends[index]);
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
    return (batch.codes[current()] & TokenStream.IN_DIRECTIVE) != 0;
  }

  /** Returns the token as an object that stays valid when the cursor moves on. */
  public Token token() {
    Position start = atStart().position();
    return new Token(batch.codes[index], text(), start, atEnd().position(), source.dialect());
  }

  private Locator atStart() {
    return starts.moveTo(source.fileStart(batch.starts[current()]));
  }

  private Locator atEnd() {
    return ends.moveTo(source.fileEnd(batch.ends[current()]));
  }

  private int current() {
    if (index < 0 || index >= batch.count) {
      throw new IllegalStateException("the cursor is on no token: call next() until it is false");
    }
    return index;
  }
}
