package dev.clex.layout;

import static dev.clex.text.Utf8Writer.DIGITS;
import static dev.clex.text.Utf8Writer.put;

import dev.clex.pass.Scan;
import dev.clex.text.Escaping;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Kind;
import java.util.Arrays;
import java.util.List;

/** Path, line, column, category, kind and text, with tabs between. */
final class TsvListing extends RowListing {
  private static final byte[][] LABELS = new byte[KINDS.length][];

  static {
    for (Kind kind : KINDS) {
      LABELS[kind.ordinal()] = cells(kind, Naming.C.name(kind, ""));
    }
  }

  private final Escaping escaping;

  /** What the rows of one line begin with: the path and the line. */
  private final byte[] head;

  private final int pathEnd;
  private int headEnd;
  private int line;

  private TsvListing(Scan scan, Naming naming, Utf8Writer out, boolean terminal) {
    super(scan, naming, out, LABELS);
    this.escaping = Escaping.tsv(terminal);
    byte[] path = utf8(escaping.apply(scan.name()) + "\t");
    this.head = Arrays.copyOf(path, path.length + DIGITS);
    this.pathEnd = path.length;
  }

  static Listing of(Scan scan, Naming naming, Utf8Writer out, boolean terminal) {
    return new TsvListing(scan, naming, out, terminal).named();
  }

  private static byte[] cells(Kind kind, String name) {
    return utf8("\t" + kind.category() + "\t" + name + "\t");
  }

  @Override
  byte[] label(Kind kind, String name) {
    return cells(kind, escaping.apply(name));
  }

  @Override
  List<Scan.Listener> forSummary() {
    return List.of();
  }

  @Override
  int longestStart() {
    return head.length + DIGITS + longestLabel;
  }

  @Override
  int startRow(byte[] bytes, int at, int row, int kind) {
    if (lines[row] != line) {
      line = lines[row];
      headEnd = put(head, pathEnd, line);
      head[headEnd++] = '\t';
    }
    return put(bytes, put(bytes, put(bytes, at, head, 0, headEnd), columns[row]), labels[kind]);
  }

  @Override
  void endRow(Kind kind, int start, int end) {
    escaping.write(text, start, end, out);
    out.add('\n');
  }
}
