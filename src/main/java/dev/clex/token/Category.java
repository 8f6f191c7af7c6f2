package dev.clex.token;

import java.util.Locale;

/** The broad class of a token, as the statistics count it. */
public enum Category {
  /** A reserved word of the dialect. */
  KEYWORD,
  /** Any other name. */
  IDENTIFIER,
  /** A well-formed integer or floating constant. */
  NUMBER,
  /** A character constant. */
  CHAR,
  /** A string literal. */
  STRING,
  /** A punctuator that is not a {@link #LIMIT}. */
  OPERATOR,
  /** A bracket, comma or semicolon. */
  LIMIT,
  /** The name after a line's first {@code #}. */
  DIRECTIVE,
  /** The file name of an {@code #include} or one of its kin. */
  HEADER,
  /** A comment, closed or not. */
  COMMENT,
  /** A malformed piece of text. */
  INVALID;

  private final String label = name().toLowerCase(Locale.ROOT);

  /** Returns the name in lower case, as the listings print it. */
  @Override
  public String toString() {
    return label;
  }
}
