package dev.clex.report;

import dev.clex.Lexer;
import java.io.IOException;
import java.util.Locale;

/** A layout in which to list a file's tokens. Lines end with LF. */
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
  CODED;

  /** Writes the whole listing: the tokens, then the summary. */
  public void write(Lexer file, Appendable out) throws IOException {
    writeTokens(file, out, false);
    writeSummary(file, out);
  }

  /** Writes the tokens. Only {@link #TEXT} can use a terminal's colours. */
  public void writeTokens(Lexer file, Appendable out, boolean colour) throws IOException {
    listing(file, colour).tokens(out);
  }

  /** Writes the statistics, error list or symbol table that closes this layout, if it has one. */
  public void writeSummary(Lexer file, Appendable out) throws IOException {
    listing(file, false).summary(out);
  }

  private Listing listing(Lexer file, boolean colour) {
    return switch (this) {
      case TEXT -> new TextListing(file, colour);
      case TSV -> new TsvListing(file);
      case JSONL -> new JsonlListing(file);
      case LEX -> new LexListing(file);
      case LIST -> new ListListing(file);
      case POSITIONS -> new PositionsListing(file);
      case NAMED -> new NamedListing(file);
      case CODED -> new CodedListing(file);
    };
  }

  /** Returns the name in lower case, as {@code --format} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
