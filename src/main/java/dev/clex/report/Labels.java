package dev.clex.report;

import dev.clex.token.Kind;

/** What each classroom layout calls a kind of token. */
final class Labels {
  private Labels() {}

  static String lex(Kind kind) {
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
}
