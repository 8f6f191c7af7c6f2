package dev.clex.classroom.marking;

import dev.clex.token.Kind;
import java.util.regex.Pattern;

/** The classes of token that every course tells apart, whatever it calls them. */
enum Family {
  KEYWORD("a keyword", "key|reserv|^kw|关键|保留"),
  NAME("a name", "iden|^id|name|标识"),
  NUMBER("a number", "num|int|const|digit|real|float|常|数"),
  QUOTED("a quoted literal", "str|char|字符"),
  PUNCTUATOR("a punctuator", "op|limit|punct|sep|sym|界|运算|分隔"),
  DIRECTIVE("a directive's word", "direc|prepro"),
  COMMENT("a comment", "comment|注释"),
  MALFORMED(
      "malformed",
      "err|illegal|invalid|unknown|unexpected|unrecogni|undefined|unclosed|unterminated|unmatched"
          + "|mysterious|stray|bad|wrong|expected ?end|错|非法|未知|无法|无效|不合法");

  /** The key of a listed token that has no text, and may be any token of this family. */
  final String wildcard = "\0" + name();

  final String inWords;
  private final Pattern usualLabels;

  Family(String inWords, String usualLabels) {
    this.inWords = inWords;
    this.usualLabels = Pattern.compile(usualLabels, Pattern.CASE_INSENSITIVE);
  }

  static Family of(Kind kind) {
    return switch (kind.category()) {
      case KEYWORD -> KEYWORD;
      case IDENTIFIER -> NAME;
      case NUMBER -> NUMBER;
      case CHAR, STRING -> QUOTED;
      case OPERATOR, LIMIT -> PUNCTUATOR;
      case DIRECTIVE, HEADER -> DIRECTIVE;
      case COMMENT -> kind == Kind.UNCLOSED_COMMENT ? MALFORMED : COMMENT;
      case INVALID -> MALFORMED;
    };
  }

  /** Tells whether a label has a word that people use for this family. It only settles doubt. */
  boolean isNamedIn(String label) {
    return usualLabels.matcher(label).find();
  }

  /** Tells whether each kind of this family has one spelling, so that a label can say it all. */
  boolean isSpelled() {
    return this == KEYWORD || this == PUNCTUATOR;
  }

  boolean isLiteral() {
    return this == NUMBER || this == QUOTED;
  }
}
