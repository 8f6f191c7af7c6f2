package dev.clex.engine;

import dev.clex.token.Kind;

/**
 * What the rules of {@code c.flex} return. An action is a number: a kind's ordinal, with flags
 * above it. So it is worked out once for each state, and not once for each token.
 */
final class JflexActions {
  /** The bits that hold the kind. */
  static final int KIND = 0xFF;

  /** No token: blanks. */
  static final int SKIP = 1 << 8;

  /** The kind is the one that {@link Kind} gives this spelling; {@link JflexTable} fills it in. */
  static final int SPELLED = 1 << 9;

  /** The scanner pauses after the token, because a directive may begin. */
  static final int PAUSE = 1 << 10;

  /** The number must be taken apart to tell its kind. */
  static final int OTHER_NUMBER = 1 << 11;

  /** The end of the text. */
  static final int END = 1 << 12;

  /** The state accepts nothing. */
  static final int NO_MATCH = 1 << 13;

  /** A number that is well-formed, unless the dialect lacks its form or suffix. */
  static final int NUMBER = 1 << 14;

  /** A literal, unless the dialect lacks its prefix. */
  static final int LITERAL = 1 << 15;

  private JflexActions() {}

  static int token(Kind kind) {
    return kind.ordinal();
  }

  static int number(Kind kind) {
    return NUMBER | kind.ordinal();
  }

  static int literal(Kind kind) {
    return LITERAL | kind.ordinal();
  }
}
