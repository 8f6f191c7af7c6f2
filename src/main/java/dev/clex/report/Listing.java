package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import java.io.IOException;

/** One layout for the tokens of one file. */
abstract class Listing {
  private static final int CHUNK = 1 << 14;

  final Lexer file;

  Listing(Lexer file) {
    this.file = file;
  }

  /** Returns what stands above the tokens. */
  String heading() {
    return "";
  }

  /** Adds the lines for the token that the cursor is on. */
  abstract void token(Cursor token, StringBuilder out);

  /** Writes what stands below the tokens. */
  void summary(Appendable out) throws IOException {}

  /** Returns the cursor over the tokens to list. */
  Cursor cursor() {
    return file.cursor();
  }

  final void tokens(Appendable out) throws IOException {
    StringBuilder lines = new StringBuilder(heading());
    for (Cursor cursor = cursor(); cursor.next(); ) {
      token(cursor, lines);
      if (lines.length() >= CHUNK) {
        out.append(lines);
        lines.setLength(0);
      }
    }
    out.append(lines);
  }
}
