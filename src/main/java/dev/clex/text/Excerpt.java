package dev.clex.text;

/** A line of text with a caret under one place in it. */
public final class Excerpt {
  /** How many cells of a long line are shown before the caret, and in all. */
  private static final int BEFORE = 72;

  private static final int WIDTH = 112;

  private static final int TAB = 8;
  private static final String SPACES = " ".repeat(TAB);

  private final String line;
  private final int indent;
  private final int marked;

  /** Takes the line of a text in which a range begins. Only what is shown is read. */
  public Excerpt(String text, int start, int end) {
    int from = start;
    for (int cells = 0; from > 0 && !isLineEnd(text.charAt(from - 1)) && cells < BEFORE; ) {
      int c = text.codePointBefore(from);
      from -= Character.charCount(c);
      cells += isPlain(c) ? 1 : c == '\t' ? TAB : Math.max(1, Printable.width(show(c)));
    }
    StringBuilder shown = new StringBuilder();
    shown.append(from > 0 && !isLineEnd(text.charAt(from - 1)) ? "..." : "");
    int cells = shown.length();
    int startCell = cells;
    int endCell = cells;
    int at = from;
    while (at < text.length()
        && !isLineEnd(text.charAt(at))
        && Math.max(cells, (at - from) / 2) < WIDTH) {
      int c = text.codePointAt(at);
      cells += append(c, cells, shown);
      at += Character.charCount(c);
      startCell = at <= start ? cells : startCell;
      endCell = at <= end ? cells : endCell;
    }
    shown.append(at < text.length() && !isLineEnd(text.charAt(at)) ? "..." : "");
    this.line = shown.toString();
    this.indent = startCell;
    this.marked = Math.max(1, endCell - startCell);
  }

  /** Returns the line and its caret line, under a gutter that holds the given label. */
  public String render(String label, Style style, boolean colour) {
    String gutter = Printable.padLeft(label, 5);
    String caret = style.apply("^" + "~".repeat(marked - 1), colour);
    return gutter
        + " | "
        + line
        + "\n"
        + " ".repeat(gutter.length())
        + " | "
        + " ".repeat(indent)
        + caret
        + "\n";
  }

  private static int append(int c, int cell, StringBuilder shown) {
    if (isPlain(c)) {
      shown.append((char) c);
      return 1;
    } else if (c == '\t') {
      shown.append(SPACES, cell % TAB, TAB);
      return TAB - cell % TAB;
    }
    String piece = show(c);
    shown.append(piece);
    return Printable.width(piece);
  }

  private static boolean isPlain(int c) {
    return c >= ' ' && c <= '~';
  }

  private static String show(int c) {
    return Printable.of(Character.toString(c));
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
