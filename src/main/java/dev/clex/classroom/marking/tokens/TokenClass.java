package dev.clex.classroom.marking.tokens;

import dev.clex.core.layout.Layout;
import dev.clex.token.Kind;

/** The classes of token that every course tells apart, whatever it calls them. */
public enum TokenClass {
  KEYWORD("a keyword"),
  NAME("a name"),
  NUMBER("a number"),
  CHARACTER("a character constant"),
  STRING("a string"),
  PUNCTUATOR("a punctuator"),
  DIRECTIVE("a part of a directive"),
  COMMENT("a comment"),
  MALFORMED("an error");

  private final String description;

  TokenClass(String description) {
    this.description = description;
  }

  static TokenClass of(Kind kind) {
    return switch (kind.category()) {
      case KEYWORD -> KEYWORD;
      case IDENTIFIER -> NAME;
      case NUMBER -> NUMBER;
      case CHAR -> CHARACTER;
      case STRING -> STRING;
      case OPERATOR, LIMIT -> PUNCTUATOR;
      case DIRECTIVE, HEADER -> DIRECTIVE;
      case COMMENT, INVALID -> Layout.isMalformed(kind) ? MALFORMED : COMMENT;
    };
  }

  /** Returns words for a message, such as "a name". */
  public String description() {
    return description;
  }

  /** Tells whether each kind of this class has one spelling, so that a label can say it all. */
  public boolean isSpelled() {
    return this == KEYWORD || this == PUNCTUATOR;
  }

  public boolean isLiteral() {
    return this == NUMBER || this == CHARACTER || this == STRING;
  }
}
