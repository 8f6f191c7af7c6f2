package dev.clex.layout;

import static dev.clex.text.Utf8Writer.DIGITS;
import static dev.clex.text.Utf8Writer.put;

import dev.clex.pass.Scan;
import dev.clex.text.Escaping;
import dev.clex.text.Style;
import dev.clex.text.Utf8Writer;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Arrays;

/** Position, category, kind and text in columns, for a person. */
final class TextListing extends Listing {
  private static final int LINE_WIDTH = 5;
  private static final int COLUMN_WIDTH = 4;

  /** By kind: what stands between column and text. Filled as kinds turn up, for a quick start. */
  private final byte[][] labels = new byte[KINDS.length][];

  private final boolean colour;

  /** What the rows of one line begin with, and blanks for the column to be written over. */
  private final byte[] head;

  private final int lineStart;
  private int headEnd;
  private int line;

  private TextListing(Scan scan, Utf8Writer out, boolean colour) {
    super(scan, out);
    this.colour = colour;
    byte[] faint = utf8(Style.FAINT.on(colour));
    this.head = Arrays.copyOf(faint, faint.length + DIGITS);
    this.lineStart = faint.length;
  }

  static Listing of(Scan scan, Utf8Writer out, boolean colour) {
    return new TextListing(scan, out, colour);
  }

  @Override
  void heading() {
    out.add(Style.FAINT.apply(" line:col  category    kind                text", colour)).add('\n');
  }

  @Override
  void token(int kind, int start, int end) {
    int column = locator.toStart(start);
    if (locator.line() != line) {
      beginLine();
    }
    byte[] label = labels[kind] != null ? labels[kind] : label(KINDS[kind]);
    byte[] row = out.room(headEnd + DIGITS + label.length + end - start);
    int at = put(row, out.size(), head, 0, headEnd + COLUMN_WIDTH);
    at = put(row, Math.max(at, put(row, at - COLUMN_WIDTH, column)), label);
    if (safe[kind] && !colour) {
      at = put(row, at, text, start, end);
      row[at] = '\n';
      out.filledTo(at + 1);
    } else {
      out.filledTo(at);
      endRow(KINDS[kind], start, end);
    }
  }

  private void beginLine() {
    line = locator.line();
    int digits = Utf8Writer.digits(line);
    if (headEnd == 0 || digits > LINE_WIDTH) {
      Arrays.fill(head, lineStart, head.length, (byte) ' ');
    }
    headEnd = put(head, lineStart + Math.max(0, LINE_WIDTH - digits), line);
    head[headEnd++] = ':';
  }

  private void endRow(Kind kind, int start, int end) {
    Escaping.ONE_LINE.write(text, start, end, out);
    if (colour) {
      out.add(styleOf(kind.category()).off(true));
    }
    out.add('\n');
  }

  private byte[] label(Kind kind) {
    Style style = styleOf(kind.category());
    StringBuilder label = new StringBuilder(Style.FAINT.off(colour)).append(' ');
    cell(kind.category().toString(), 11, style, label);
    cell(kind.name(), 19, Style.FAINT, label);
    labels[kind.ordinal()] = utf8(label.append(style.on(colour)).toString());
    return labels[kind.ordinal()];
  }

  private void cell(String word, int width, Style style, StringBuilder label) {
    label.append(style.on(colour)).append(word);
    label.append(" ".repeat(Math.max(0, width - word.length())));
    label.append(style.off(colour)).append(' ');
  }

  @Override
  void summary() {
    out.add('\n').add(counts().toString());
  }

  private static Style styleOf(Category category) {
    return switch (category) {
      case KEYWORD -> Style.BLUE;
      case STRING, CHAR, HEADER -> Style.GREEN;
      case NUMBER -> Style.CYAN;
      case OPERATOR -> Style.YELLOW;
      case DIRECTIVE -> Style.MAGENTA;
      case COMMENT -> Style.FAINT;
      case INVALID -> Style.RED;
      case IDENTIFIER, LIMIT -> Style.PLAIN;
    };
  }
}
