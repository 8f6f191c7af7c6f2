package dev.clex.core.layout;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.output.Csv;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Kind;
import java.util.List;

/** The columns of {@link TsvListing}, for a spreadsheet. */
final class CsvListing extends SeparatedListing {
  private static final RowLabel[] LABELS = new RowLabel[KINDS.length];

  /** By kind: whether each of its spellings is a cell as it stands. */
  private static final boolean[] BARE = new boolean[KINDS.length];

  static {
    for (Kind kind : KINDS) {
      LABELS[kind.ordinal()] = cells(kind, TokenNaming.C.name(kind, ""));
      BARE[kind.ordinal()] = !kind.spellings().isEmpty();
      for (String spelling : kind.spellings()) {
        BARE[kind.ordinal()] &= Csv.cell(spelling).equals(spelling);
      }
    }
  }

  CsvListing(FileScan scan, TokenNaming naming, Utf8Writer out) {
    super(scan, naming, out, LABELS, Csv.cell(scan.name()), ',');
    System.arraycopy(BARE, 0, plain, 0, BARE.length);
  }

  static void writeHeader(Utf8Writer out, OutputTarget target) {
    new Csv(out)
        .header(target.terminal(), List.of("path", "line", "column", "category", "kind", "text"));
  }

  private static RowLabel cells(Kind kind, String name) {
    return new RowLabel("," + kind.category() + "," + Csv.cell(name) + ",");
  }

  @Override
  RowLabel label(Kind kind, String name) {
    return cells(kind, name);
  }

  @Override
  int endPlainRow(byte[] bytes, int at) {
    bytes[at] = '\r';
    bytes[at + 1] = '\n';
    return at + 2;
  }

  @Override
  void endRow(Kind kind, int start, int end) {
    Csv.write(text, start, end, out);
    out.add('\r').add('\n');
  }
}
