package dev.clex.classroom.marking;

import dev.clex.token.Kind;
import dev.clex.token.Position;

/**
 * A token of the source.
 *
 * @param start its offset in the source's text, as {@code end} is
 */
record Lexeme(
    Traits traits,
    int start,
    int end,
    int line,
    int column,
    int endLine,
    int endColumn,
    Standing part) {
  /**
   * What all tokens of one kind and text share.
   *
   * @param text as the layout writes it
   * @param key what a listed token must have to be this one; the text, or a literal's inside
   * @param valueKey what it may have instead
   * @param labels as clex gives them in the layout
   */
  record Traits(
      Kind kind, Family family, String text, String key, String valueKey, Labels labels) {}

  /** Its part in a directive. */
  enum Standing {
    NONE,
    OPENS,
    INSIDE
  }

  String text() {
    return traits.text;
  }

  Family family() {
    return traits.family;
  }

  boolean isMalformed() {
    return traits.family == Family.MALFORMED;
  }

  Position position() {
    return new Position(start, line, column);
  }

  /** Tells whether a listed token is this one, labels and places aside. */
  boolean is(Listed other) {
    String key = other.key();
    return key.equals(traits.key)
        || key.equals(traits.valueKey)
        || key.equals(traits.family.wildcard)
        // Few courses tell a directive's word from a name, or a header's name from a string.
        || (traits.family == Family.DIRECTIVE
            && (key.equals(Family.NAME.wildcard) || key.equals(Family.QUOTED.wildcard)));
  }
}
