package dev.clex.layout;

import dev.clex.token.Kind;

/** What each classroom layout calls a kind of token: for writing a listing, and for reading one. */
public final class Labels {
  private Labels() {}

  /** Returns the label in the {@code lex} layout. */
  public static String lex(Kind kind) {
    return switch (kind) {
      case DECIMAL -> "integer";
      case OCTAL -> "octal";
      case HEX -> "hex";
      case BINARY -> "binary";
      case FLOATING -> "float";
      case IDENTIFIER, DIRECTIVE -> "id";
      case STRING, CHARACTER, HEADER_NAME -> "string";
      case UNCLOSED_STRING, UNCLOSED_CHAR, UNCLOSED_HEADER, UNCLOSED_COMMENT -> "expected end";
      case BAD_NUMBER, STRAY, EMPTY_CHAR -> "error";
      default -> kind.category().toString();
    };
  }

  /** Returns the label in the {@code list} layout. */
  public static String list(Kind kind) {
    return switch (kind.category()) {
      case KEYWORD -> "KeyWords";
      case IDENTIFIER, DIRECTIVE -> "Identifier";
      case NUMBER -> "Number";
      case CHAR, STRING, HEADER -> "String";
      case OPERATOR -> "Operator";
      case LIMIT -> "Limits";
      case COMMENT -> kind == Kind.UNCLOSED_COMMENT ? "Errors" : "Comment";
      case INVALID -> "Errors";
    };
  }

  /** Returns the label in the {@code positions} layout. */
  public static String positions(Kind kind) {
    return switch (kind.category()) {
      case KEYWORD -> "Keyword";
      case IDENTIFIER, DIRECTIVE -> "Identifier";
      case NUMBER -> "Numerical_Constant";
      case CHAR -> "Char_Constant";
      case STRING, HEADER -> "String_Literal";
      case OPERATOR, LIMIT -> "Punctuator";
      case COMMENT -> kind == Kind.UNCLOSED_COMMENT ? "Error" : "Comment";
      case INVALID -> "Error";
    };
  }

  /** Returns the label in the {@code named} layout. */
  public static String named(Kind kind, String text) {
    if (kind == Kind.FLOATING) {
      boolean hex = text.regionMatches(true, 0, "0x", 0, 2);
      boolean exponent = hex || text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
      return exponent ? "CONSTANT_SCIENTIFIC" : "CONSTANT_REAL";
    }
    return Codes.name(kind);
  }

  /** Returns the label in the {@code coded} layout, such as {@code id(106)}. */
  public static String coded(Kind kind, String text) {
    return Codes.word(kind) + "(" + Codes.of(kind, text) + ")";
  }
}
