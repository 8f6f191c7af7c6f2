package dev.clex.core.layout;

import dev.clex.core.literal.NumberParser;
import dev.clex.core.text.Source;
import dev.clex.token.Kind;

/** The field {@code fault}: in two or three words, why a token is malformed. */
final class FaultReasons {
  private FaultReasons() {}

  static String of(Kind kind, Source source, int start, int end) {
    return switch (kind) {
      case STRAY -> "stray character";
      case EMPTY_CHAR -> "empty character constant";
      case UNCLOSED_CHAR -> "unclosed character constant";
      case UNCLOSED_STRING -> "unclosed string";
      case UNCLOSED_HEADER -> "unclosed header name";
      case UNCLOSED_COMMENT -> "unclosed comment";
      default -> kind == Kind.BAD_NUMBER ? number(source, start, end) : "malformed token";
    };
  }

  private static String number(Source source, int start, int end) {
    NumberParser numbers = new NumberParser(source);
    numbers.read(start, end);
    return switch (numbers.flaw()) {
      case DIGIT -> "bad digit";
      case EMPTY_EXPONENT, MISSING_EXPONENT -> "bad exponent";
      case FORM, SUFFIX -> "bad suffix";
      case NONE, NO_DIGITS, POINT, SEPARATOR -> "bad number";
    };
  }
}
