package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.classroom.Labels;

/** {@code <INT , "int" > in ( 3 , 1 )}. Malformed tokens show only as faults. */
final class NamedListing extends ClassroomListing {
  NamedListing(Lexer file) {
    super(file);
  }

  @Override
  void valid(Cursor token, String text, StringBuilder out) {
    out.append('<').append(Labels.named(token.kind(), text)).append(" , \"").append(text);
    out.append("\" > in ( ").append(token.line()).append(" , ").append(token.column());
    out.append(" )\n");
  }

  @Override
  void invalid(Cursor token, String text, StringBuilder out) {}
}
