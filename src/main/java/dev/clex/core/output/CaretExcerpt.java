package dev.clex.core.output;

/** A line of text with a caret under one place in it. */
public final class CaretExcerpt {
  /** How many cells of a long line are shown before the caret, and in all. */
  private static final int BEFORE = 72;

  private static final int WIDTH = 112;

  private static final int TAB = 8;

  private final String text;
  private final StringBuilder line = new StringBuilder();
  private final int indent;
  private final int marked;
  private int at;
  private int cells;

  /** Takes the line of a text in which a range begins. Only what is shown is read. */
  public CaretExcerpt(String text, int start, int end) {
    this.text = text;
    at = firstShown(start);
    if (at > 0 && !isLineEnd(at - 1)) {
      show("...");
    }
    showUpTo(start);
    indent = cells;
    showUpTo(end);
    marked = Math.max(1, cells - indent);
    showUpTo(start + WIDTH);
    if (!isLineEnd(at)) {
      show("...");
    }
  }

  /** Returns the line and its caret line, under a gutter that holds the given label. */
  public String render(String label, AnsiStyle style, boolean colour) {
    String gutter = Printable.padLeft(label, 5);
    String caret = " ".repeat(indent) + style.apply("^" + "~".repeat(marked - 1), colour);
    return gutter + " | " + line + "\n" + " ".repeat(gutter.length()) + " | " + caret + "\n";
  }

  private int firstShown(int start) {
    int from = start;
    for (int room = BEFORE; room > 0 && from > 0 && !isLineEnd(from - 1); ) {
      int run = plainRun(from - 1, -1, room);
      int c = text.codePointBefore(from);
      from -= run > 0 ? run : Character.charCount(c);
      room -= run > 0 ? run : c == '\t' ? TAB : Math.max(1, Printable.width(safe(c)));
    }
    return from;
  }

  /** Marks that combine take no cell, so the length is bounded too. */
  private void showUpTo(int end) {
    while (at < end && cells < WIDTH && line.length() < 4 * WIDTH && !isLineEnd(at)) {
      int run = plainRun(at, 1, Math.min(end - at, WIDTH - cells));
      int c = text.codePointAt(at);
      if (run > 0) {
        line.append(text.substring(at, at + run));
        cells += run;
      } else {
        show(c == '\t' ? " ".repeat(TAB - cells % TAB) : safe(c));
      }
      at += run > 0 ? run : Character.charCount(c);
    }
  }

  /** Counts the printable ASCII characters in a row, forwards or backwards. Each takes one cell. */
  private int plainRun(int from, int step, int most) {
    int run = 0;
    for (int i = from; run < most && i >= 0 && i < text.length(); i += step, run++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        break;
      }
    }
    return run;
  }

  private void show(String piece) {
    line.append(piece);
    cells += Printable.width(piece);
  }

  private static String safe(int c) {
    return Printable.of(Character.toString(c));
  }

  private boolean isLineEnd(int index) {
    return index >= text.length() || text.charAt(index) == '\n' || text.charAt(index) == '\r';
  }
}
