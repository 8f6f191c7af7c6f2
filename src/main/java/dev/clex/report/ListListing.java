package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.classroom.Labels;
import dev.clex.text.Printable;
import dev.clex.token.Category;
import java.io.IOException;

/** {@code 1 | KeyWords struct}: the line stands only before its first token. */
final class ListListing extends ClassroomListing {
  private int line;

  ListListing(Lexer file) {
    super(file);
  }

  @Override
  String heading() {
    return "[lexical analysis]\n";
  }

  @Override
  void valid(Cursor token, String text, StringBuilder out) {
    out.append(Printable.padLeft(token.line() == line ? "" : Integer.toString(token.line()), 4));
    out.append(" | ").append(Printable.padRight(Labels.list(token.kind()), 10));
    out.append(' ').append(text).append('\n');
    line = token.line();
  }

  @Override
  void summary(Appendable out) throws IOException {
    Statistics counts = Statistics.of(file);
    out.append("\n[statistic]\nrow: " + counts.rows() + "\n");
    out.append("char: " + counts.nonblankCharacters() + "\n\n[types]\n");
    out.append("Errors     : " + counts.errors() + "\n");
    out.append("KeyWords   : " + sum(counts, Category.KEYWORD) + "\n");
    out.append("Identifier : " + sum(counts, Category.IDENTIFIER, Category.DIRECTIVE) + "\n");
    out.append("Number     : " + sum(counts, Category.NUMBER) + "\n");
    out.append("Operator   : " + sum(counts, Category.OPERATOR) + "\n");
    out.append("Limits     : " + sum(counts, Category.LIMIT) + "\n");
    out.append(
        "String     : " + sum(counts, Category.STRING, Category.CHAR, Category.HEADER) + "\n");
  }
}
