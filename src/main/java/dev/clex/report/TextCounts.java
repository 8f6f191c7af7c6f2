package dev.clex.report;

import dev.clex.source.Bytes;

/** The line and character counts of the statistics. */
final class TextCounts {
  long rows;
  long codeLines;
  long commentLines;
  long blankLines;
  long characters;
  long nonblank;

  void add(TextCounts other) {
    rows += other.rows;
    codeLines += other.codeLines;
    commentLines += other.commentLines;
    blankLines += other.blankLines;
    characters += other.characters;
    nonblank += other.nonblank;
  }

  /** Counts one text, given its comments and literals in order. */
  final class Walk {
    private final String text;
    private int at;
    private boolean code;
    private boolean comment;

    Walk(String text) {
      this.text = text;
    }

    void span(int start, int end, boolean isComment) {
      advance(start, false, false);
      advance(end, isComment, !isComment);
    }

    void finish() {
      advance(text.length(), false, false);
      characters += text.codePointCount(0, text.length());
      rows += codeLines + commentLines + blankLines + 1;
      if (!text.isEmpty() && !Bytes.isLineEnd(text.charAt(text.length() - 1))) {
        endLine();
      }
    }

    private void advance(int to, boolean inComment, boolean inLiteral) {
      for (; at < to; at++) {
        char c = text.charAt(at);
        boolean counts = inLiteral || !Bytes.isBlank(c);
        boolean half = Character.isLowSurrogate(c) || (c == '\r' && text.startsWith("\n", at + 1));
        nonblank += counts && !half ? 1 : 0;
        code |= counts && !inComment;
        comment |= inComment;
        if (Bytes.isLineEnd(c) && !half) {
          endLine();
        }
      }
    }

    private void endLine() {
      codeLines += code ? 1 : 0;
      commentLines += comment && !code ? 1 : 0;
      blankLines += comment || code ? 0 : 1;
      code = false;
      comment = false;
    }
  }
}
