package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.classroom.Labels;
import dev.clex.text.Printable;
import dev.clex.token.Category;
import java.io.IOException;

/** {@code [keyword] struct}: the output of the classroom LEX scanner. */
final class LexListing extends ClassroomListing {
  LexListing(Lexer file) {
    super(file);
  }

  @Override
  void valid(Cursor token, String text, StringBuilder out) {
    String label = "[" + Labels.lex(token.kind()) + "]";
    out.append(Printable.padRight(label, 11)).append(' ').append(text).append('\n');
  }

  @Override
  void invalid(Cursor token, String text, StringBuilder out) {
    out.append("********** ").append(Labels.lex(token.kind())).append(": ");
    out.append(token.line()).append(':').append(text).append('\n');
  }

  @Override
  void summary(Appendable out) throws IOException {
    Statistics counts = Statistics.of(file);
    out.append("***** statistic *****\n");
    out.append("* rows: " + counts.rows() + "\n");
    out.append("* chars: " + counts.nonblankCharacters() + "\n");
    out.append("* errors: " + counts.errors() + "\n");
    out.append("* [ keyword  ] " + sum(counts, Category.KEYWORD) + "\n");
    out.append("* [identifier] " + sum(counts, Category.IDENTIFIER, Category.DIRECTIVE) + "\n");
    out.append("* [ numbers  ] " + sum(counts, Category.NUMBER) + "\n");
    out.append("* [ operator ] " + sum(counts, Category.OPERATOR) + "\n");
    out.append("* [  limits  ] " + sum(counts, Category.LIMIT) + "\n");
    out.append(
        "* [  string  ] " + sum(counts, Category.STRING, Category.CHAR, Category.HEADER) + "\n");
    out.append("*********************\n");
  }
}
