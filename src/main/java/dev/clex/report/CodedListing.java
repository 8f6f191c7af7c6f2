package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.classroom.Labels;
import dev.clex.symbol.Symbol;
import dev.clex.symbol.SymbolTable;
import dev.clex.text.Printable;
import java.io.IOException;

/** {@code <id(106), 'main'>}, then the symbol table. */
final class CodedListing extends ClassroomListing {
  CodedListing(Lexer file) {
    super(file);
  }

  @Override
  void valid(Cursor token, String text, StringBuilder out) {
    out.append('<').append(Labels.coded(token.kind(), text)).append(", '");
    out.append(token.kind().spellings().isEmpty() ? text : "---").append("'>\n");
  }

  @Override
  void invalid(Cursor token, String text, StringBuilder out) {
    out.append("LEXICAL ERROR at Ln ").append(token.line()).append(", Col ").append(token.column());
    out.append("! \"").append(text).append("\" can't be identified!\n");
  }

  @Override
  void summary(Appendable out) throws IOException {
    out.append("Lexical analysis finished!\nSymbol Table:\n");
    for (Symbol symbol : SymbolTable.of(file).symbols()) {
      String name = Printable.of(symbol.name());
      out.append(name + " " + symbol.first().line() + "," + symbol.first().column() + "\n");
    }
  }
}
