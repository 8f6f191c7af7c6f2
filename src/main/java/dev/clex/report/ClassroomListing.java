package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.text.Printable;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** What the lab-report layouts share: a token on one line, and an unclosed comment as an error. */
abstract class ClassroomListing extends Listing {
  ClassroomListing(Lexer file) {
    super(file);
  }

  /** Adds the line for a well-formed token. */
  abstract void valid(Cursor token, String text, StringBuilder out);

  /** Adds the line for a malformed token: unless overridden, one like any other. */
  void invalid(Cursor token, String text, StringBuilder out) {
    valid(token, text, out);
  }

  @Override
  final Cursor cursor() {
    return file.with(file.options().withComments(true)).cursor();
  }

  @Override
  final void token(Cursor token, StringBuilder out) {
    if (token.kind() == Kind.UNCLOSED_COMMENT) {
      invalid(token, "/*", out);
    } else if (token.category() == Category.INVALID) {
      invalid(token, Printable.onOneLine(token.text()), out);
    } else if (token.category() != Category.COMMENT || file.options().comments()) {
      valid(token, Printable.onOneLine(token.text()), out);
    }
  }

  static long sum(Statistics counts, Category... categories) {
    long sum = 0;
    for (Category category : categories) {
      sum += counts.tokens(category);
    }
    return sum;
  }
}
