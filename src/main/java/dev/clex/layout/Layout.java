package dev.clex.layout;

import dev.clex.pass.Scan;
import dev.clex.text.Utf8Writer;
import java.util.Locale;

/** A way to list a file's tokens. The public {@code Format} has a constant of each name. */
public enum Layout {
  TEXT,
  TSV,
  JSONL,
  LEX,
  LIST,
  POSITIONS,
  NAMED,
  CODED;

  /** Returns a file's listing, of which nothing is written yet. */
  public Listing of(Scan scan, Utf8Writer out, Medium medium) {
    // Through a static method, a listing's class is not loaded until it is used.
    return switch (this) {
      case TEXT -> TextListing.of(scan, out, medium.colour());
      case TSV -> TsvListing.of(scan, out, medium.terminal());
      case JSONL -> JsonlListing.of(scan, out);
      case LEX, LIST, POSITIONS, NAMED, CODED -> ClassroomListing.of(this, scan, out);
    };
  }

  /** Tells whether each line names its file, so that several files need no titles. */
  public boolean namesFiles() {
    return this == TSV || this == JSONL;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
