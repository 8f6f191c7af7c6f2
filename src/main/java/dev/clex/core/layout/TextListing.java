package dev.clex.core.layout;

import static dev.clex.core.output.Utf8Writer.DIGITS;
import static dev.clex.core.output.Utf8Writer.put;

import dev.clex.core.driver.FileScan;
import dev.clex.core.layout.naming.TokenNaming;
import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.Escaping;
import dev.clex.core.output.Printable;
import dev.clex.core.output.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Arrays;

/** Position, category, kind and text in columns, for a person. */
final class TextListing extends RowListing {
  private static final int LINE_WIDTH = 5;
  private static final int COLUMN_WIDTH = 4;
  private static final int CATEGORY_WIDTH = 11;
  private static final int NAME_WIDTH = 19;

  /** By kind: what stands between column and text. */
  private static final RowLabel[] LABELS = labels(false);

  private static final class Coloured {
    static final RowLabel[] LABELS = labels(true);
  }

  private final boolean colour;

  /** What the rows of one line begin with, and blanks for the column to be written over. */
  private final byte[] head;

  private final int lineStart;
  private int headEnd;
  private int line;

  TextListing(FileScan scan, TokenNaming naming, Utf8Writer out, boolean colour) {
    super(scan, naming, out, colour ? Coloured.LABELS : LABELS);
    this.colour = colour;
    byte[] faint = utf8(AnsiStyle.FAINT.on(colour));
    this.head = Arrays.copyOf(faint, faint.length + DIGITS);
    this.lineStart = faint.length;
    Arrays.fill(head, lineStart, head.length, (byte) ' ');
    if (colour) {
      Arrays.fill(plain, false);
    }
  }

  @Override
  void heading() {
    out.add(AnsiStyle.FAINT.apply(" line:col  category    kind                text", colour))
        .add('\n');
  }

  @Override
  int longestStart() {
    return head.length + DIGITS + longestLabel;
  }

  @Override
  int startRow(byte[] bytes, int at, int row, int kind) {
    if (lines[row] != line) {
      beginLine(lines[row]);
    }
    int padded = put(bytes, at, head, 0, headEnd + COLUMN_WIDTH);
    int end = Math.max(padded, put(bytes, padded - COLUMN_WIDTH, columns[row]));
    return labels[kind].put(bytes, end);
  }

  private void beginLine(int next) {
    line = next;
    int digits = Utf8Writer.digits(line);
    headEnd = put(head, lineStart + Math.max(0, LINE_WIDTH - digits), line);
    head[headEnd++] = ':';
  }

  @Override
  void endRow(Kind kind, int start, int end) {
    Escaping.ONE_LINE.write(text, start, end, out);
    if (colour) {
      out.add(styleOf(kind.category()).off(true));
    }
    out.add('\n');
  }

  private static RowLabel[] labels(boolean colour) {
    RowLabel[] labels = new RowLabel[KINDS.length];
    for (Kind kind : KINDS) {
      String name = TokenNaming.C.name(kind, "");
      labels[kind.ordinal()] = columns(kind, name, name.length(), colour);
    }
    return labels;
  }

  @Override
  RowLabel label(Kind kind, String name) {
    String shown = Printable.of(name);
    return columns(kind, shown, Printable.width(shown), colour);
  }

  private static RowLabel columns(Kind kind, String name, int nameCells, boolean colour) {
    AnsiStyle style = styleOf(kind.category());
    String category = kind.category().toString();
    StringBuilder label = new StringBuilder(AnsiStyle.FAINT.off(colour)).append(' ');
    cell(category, CATEGORY_WIDTH - category.length(), style, colour, label);
    cell(name, NAME_WIDTH - nameCells, AnsiStyle.FAINT, colour, label);
    return new RowLabel(label.append(style.on(colour)).toString());
  }

  private static void cell(
      String word, int blanks, AnsiStyle style, boolean colour, StringBuilder label) {
    label.append(style.on(colour)).append(word);
    label.append(" ".repeat(Math.max(0, blanks)));
    label.append(style.off(colour)).append(' ');
  }

  @Override
  void summary() {
    out.add('\n').add(counts().toString());
  }

  private static AnsiStyle styleOf(Category category) {
    return switch (category) {
      case KEYWORD -> AnsiStyle.BLUE;
      case STRING, CHAR, HEADER -> AnsiStyle.GREEN;
      case NUMBER -> AnsiStyle.CYAN;
      case OPERATOR -> AnsiStyle.YELLOW;
      case DIRECTIVE -> AnsiStyle.MAGENTA;
      case COMMENT -> AnsiStyle.FAINT;
      case INVALID -> AnsiStyle.RED;
      case IDENTIFIER, LIMIT -> AnsiStyle.PLAIN;
    };
  }
}
