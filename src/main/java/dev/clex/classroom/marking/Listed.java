package dev.clex.classroom.marking;

import java.util.List;

/**
 * A token as a listing holds it.
 *
 * @param text empty if the listing has none
 * @param key what {@link Lexeme#is} compares
 * @param value a literal's value beside its text, or ""
 * @param number the line of the listing, from 1
 * @param cells what stands in each field of the template, while that is being inferred
 */
record Listed(
    Labels labels,
    String text,
    String key,
    String value,
    int line,
    int column,
    int endLine,
    int endColumn,
    int number,
    List<String> cells) {
  /** A place that the listing does not give. */
  static final int ABSENT = -1;

  /** A line whose number is left blank, since it is that of the token before. */
  static final int SAME_LINE = -2;

  /** The key of a token with no text whose label has not been learnt. */
  static final String UNKNOWN = "\0";

  Listed as(String newText, String newKey) {
    return new Listed(
        labels, newText, newKey, value, line, column, endLine, endColumn, number, cells);
  }

  /** Returns its text, or else its label. */
  String shown() {
    return text.isEmpty() ? labels.main() : text;
  }
}
