package dev.clex;

import dev.clex.core.engine.TokenBatch;
import dev.clex.core.literal.LiteralValues;
import dev.clex.core.scan.TokenStream;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import dev.clex.token.Value;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One token. It is immutable, and keeps no reference to its file. */
public final class Token {
  private final int tag;
  private final String text;
  private final Dialect dialect;

  // The two positions. They become objects only when they are asked for.
  private final int startOffset;
  private final int startLine;
  private final int startColumn;
  private final int endOffset;
  private final int endLine;
  private final int endColumn;

  Token(int tag, String text, Position start, Position end, Dialect dialect) {
    this.tag = tag;
    this.text = text;
    this.startOffset = start.offset();
    this.startLine = start.line();
    this.startColumn = start.column();
    this.endOffset = end.offset();
    this.endLine = end.line();
    this.endColumn = end.column();
    this.dialect = dialect;
  }

  /** Returns what the token is. */
  public Kind kind() {
    return TokenBatch.kindOf(tag);
  }

  /** Returns the broad class of the token's kind. */
  public Category category() {
    return kind().category();
  }

  /** Returns the spelling, without line splices and with trigraphs replaced. */
  public String text() {
    return text;
  }

  /** Returns the position of the first character. */
  public Position start() {
    return new Position(startOffset, startLine, startColumn);
  }

  /** Returns the position right after the last character. */
  public Position end() {
    return new Position(endOffset, endLine, endColumn);
  }

  /** Tells whether the token stands in a directive, whose {@code #} counts. */
  public boolean inDirective() {
    return (tag & TokenStream.IN_DIRECTIVE) != 0;
  }

  /** Tells whether the token is the {@code #} that begins a directive. */
  public boolean opensDirective() {
    return (tag & TokenStream.OPENS_DIRECTIVE) != 0;
  }

  /**
   * Decodes a number, character constant or string. There is no value for any other token, for a
   * literal with a bad escape, or for a number of more than 100,000 characters.
   */
  public Optional<Value> value() {
    return LiteralValues.of(kind(), text, dialect);
  }

  /** Tells whether the other is a token with the same kind, text, place and part in a directive. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Token that
        && tag == that.tag
        && text.equals(that.text)
        && start().equals(that.start())
        && end().equals(that.end());
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind(), text, start());
  }

  /** Returns position, category and text, such as {@code 1:5 identifier main}. */
  @Override
  public String toString() {
    return start() + " " + category() + " " + text;
  }
}
