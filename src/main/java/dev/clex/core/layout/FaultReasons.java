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
      case BAD_NUMBER -> {
        NumberParser number = new NumberParser(source);
        number.read(start, end);
        yield number.flaw().code().toString().replace('-', ' ');
      }
      default -> "malformed token";
    };
  }
}
