package dev.clex.report;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.text.Tsv;

/** Path, line, column, category, kind and text, with tabs between. */
final class TsvListing extends Listing {
  private final String path;

  TsvListing(Lexer file) {
    super(file);
    this.path = Tsv.field(file.name());
  }

  @Override
  void token(Cursor token, StringBuilder out) {
    out.append(path).append('\t').append(token.line()).append('\t').append(token.column());
    out.append('\t').append(token.category()).append('\t').append(token.kind().name());
    out.append('\t').append(Tsv.field(token.text())).append('\n');
  }
}
