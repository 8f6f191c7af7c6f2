package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.classroom.Labels;
import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import dev.clex.token.Category;
import java.io.IOException;

/** {@code 4:1:[Keyword]:int}, then the totals and the errors. */
final class PositionsListing extends ClassroomListing {
  PositionsListing(Lexer file) {
    super(file);
  }

  @Override
  void valid(Cursor token, String text, StringBuilder out) {
    out.append(token.line()).append(':').append(token.column());
    out.append(":[").append(Labels.positions(token.kind())).append("]:").append(text).append('\n');
  }

  @Override
  void summary(Appendable out) throws IOException {
    Statistics counts = Statistics.of(file);
    out.append("\nTotal characters:   " + counts.characters() + "\n");
    out.append("Total lines:        " + counts.rows() + "\n");
    out.append("Keyword:            " + sum(counts, Category.KEYWORD) + "\n");
    out.append(
        "Identifier:         " + sum(counts, Category.IDENTIFIER, Category.DIRECTIVE) + "\n");
    out.append("Numerical_Constant: " + sum(counts, Category.NUMBER) + "\n");
    out.append("Char_Constant:      " + sum(counts, Category.CHAR) + "\n");
    out.append("String_Literal:     " + sum(counts, Category.STRING, Category.HEADER) + "\n");
    out.append("Punctuator:         " + sum(counts, Category.OPERATOR, Category.LIMIT) + "\n");
    out.append("Error:              " + counts.errors() + "\n");
    out.append(counts.errors() == 0 ? "No error found.\n" : "Error list:\n");
    for (Fault fault : file.faults().list()) {
      if (fault.severity() == Severity.ERROR) {
        out.append("Error at " + fault.start() + ": " + fault.message() + "\n");
      }
    }
  }
}
