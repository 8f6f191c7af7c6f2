package dev.clex.classroom.cup;

/** A file cannot be read as a lexer's specification at all. The message says why. */
public final class UnreadableLexer extends Exception {
  private static final long serialVersionUID = 1;

  UnreadableLexer(String reason) {
    super(reason);
  }
}
