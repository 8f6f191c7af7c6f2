package dev.clex.compare;

import java.util.Locale;

/**
 * A token as a listing holds it. A place that the layout lacks is 0.
 *
 * @param label the category as it is written
 * @param kind the kind, in the layouts that have one beside the category; else ""
 * @param end the end as {@code line:column}, or ""
 * @param number the line of the listing
 */
record Line(String label, String kind, String text, int line, int column, String end, int number) {
  static final String ERROR = "error";

  Line(String label, String text, int line, int column, int number) {
    this(label, "", text, line, column, "", number);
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

  String category() {
    return plain(label);
  }

  boolean isError() {
    return category().equals(ERROR);
  }

  String place() {
    return column > 0 ? line + ":" + column : "line " + line;
  }
}
