package dev.clex.classroom.marking;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.stream.Stream;

/** What a listing calls a token. A field that it lacks is empty. */
record Labels(String category, String name, String code) {
  static final Labels NONE = new Labels("", "", "");

  /** The name of a token that stands on a line of the layout for malformed ones. */
  static final String ERROR = "error";

  static Labels named(String name) {
    return new Labels("", name, "");
  }

  /** Returns a label without what students vary: case, spacing, a plural and a few synonyms. */
  static String plain(String label) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < label.length(); i++) {
      char c = label.charAt(i);
      if (c != '_' && !Character.isWhitespace(c)) {
        plain.append(c);
      }
    }
    String word = plain.toString().toLowerCase(Locale.ROOT);
    return switch (word) {
      case "id", "identifiers" -> "identifier";
      case "keywords", "limits", "numbers", "operators", "strings", "errors", "rows", "chars" ->
          word.substring(0, word.length() - 1);
      case "expectedend", "invalid" -> ERROR;
      default -> word;
    };
  }

  /** Tells whether they have a word such as "error" or "illegal". */
  boolean soundsLikeAnError() {
    return (!category.isEmpty() && Family.MALFORMED.isNamedIn(category))
        || Family.MALFORMED.isNamedIn(name);
  }

  /** Returns the one that says most. */
  String main() {
    return !name.isEmpty() ? name : !category.isEmpty() ? category : code;
  }

  @Override
  public String toString() {
    return Stream.of(category, name, code).filter(part -> !part.isEmpty()).collect(joining(" "));
  }
}
