package dev.clex.core.layout;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.output.Escaping;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Kind;

/** Path, line, column, category, kind and text, with tabs between. */
final class TsvListing extends SeparatedListing {
  private static final RowLabel[] LABELS = new RowLabel[KINDS.length];

  static {
    for (Kind kind : KINDS) {
      LABELS[kind.ordinal()] = cells(kind, TokenNaming.C.name(kind, ""));
    }
  }

  private final Escaping escaping;

  TsvListing(FileScan scan, TokenNaming naming, Utf8Writer out, Escaping escaping) {
    super(scan, naming, out, LABELS, escaping.apply(scan.name()), '\t');
    this.escaping = escaping;
  }

  private static RowLabel cells(Kind kind, String name) {
    return new RowLabel("\t" + kind.category() + "\t" + name + "\t");
  }

  @Override
  RowLabel label(Kind kind, String name) {
    return cells(kind, escaping.apply(name));
  }

  @Override
  void endRow(Kind kind, int start, int end) {
    escaping.write(text, start, end, out);
    out.add('\n');
  }
}
