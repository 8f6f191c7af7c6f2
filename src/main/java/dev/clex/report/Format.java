package dev.clex.report;

import dev.clex.Lexer;
import dev.clex.core.layout.Layout;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;

/**
 * A layout in which to list a file's tokens. Lines end with LF, but for {@link #CSV}.
 *
 * @see TemplateFormat
 */
public enum Format {
  /** Aligned columns for a person, then the statistics. This layout may change. */
  TEXT,
  /** Path, line, column, category, kind and text, separated by tabs. */
  TSV,
  /** A JSON object on each line. */
  JSONL,
  /** {@code [keyword] struct} */
  LEX,
  /** {@code 1 | KeyWords struct} */
  LIST,
  /** {@code 4:1:[Keyword]:int} */
  POSITIONS,
  /** {@code <INT , "int" > in ( 3 , 1 )} */
  NAMED,
  /** {@code <id(106), 'main'>} */
  CODED,
  /** The columns of {@link #TSV} for a spreadsheet: a byte-order mark, a header, and CRLF. */
  CSV;

  /** Writes the whole listing: the tokens, then the summary. */
  public void write(Lexer file, Appendable out) throws IOException {
    write(file, out, false, true, true);
  }

  /** Writes the tokens. Only {@link #TEXT} can use a terminal's colours. */
  public void writeTokens(Lexer file, Appendable out, boolean colour) throws IOException {
    write(file, out, colour, true, false);
  }

  /** Writes the statistics, error list or symbol table that closes this layout, if it has one. */
  public void writeSummary(Lexer file, Appendable out) throws IOException {
    write(file, out, false, false, true);
  }

  private void write(Lexer file, Appendable out, boolean colour, boolean tokens, boolean summary)
      throws IOException {
    Layout layout = Objects.requireNonNull(Layout.named(name()));
    new Appender(out).write(layout, file, colour, tokens, summary);
  }

  /** Returns the name in lower case, as {@code --format} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
