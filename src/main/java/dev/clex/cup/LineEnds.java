package dev.clex.cup;

import dev.clex.token.Position;
import java.util.ArrayDeque;
import java.util.Deque;

/** Finds the line ends between tokens, for a grammar that has a terminal for them. */
final class LineEnds {
  /** The line ends that the parser has not been given yet. */
  final Deque<Position> waiting = new ArrayDeque<>();

  private final String text;
  private final boolean merged;
  private Position last = new Position(0, 1, 1);

  LineEnds(String text, boolean merged) {
    this.text = text;
    this.merged = merged;
  }

  /** Notes the line ends before a token or comment, and passes it. */
  void pass(Position start, Position end) {
    noteUpTo(start.offset());
    last = end;
  }

  /** Notes the line ends after the last token, once. */
  void finish() {
    noteUpTo(text.length());
    last = new Position(text.length(), last.line(), last.column());
  }

  private void noteUpTo(int offset) {
    int line = last.line();
    int lineStart = last.offset() - last.column() + 1;
    for (int at = last.offset(); at < offset; at++) {
      if (text.charAt(at) == '\r' || text.charAt(at) == '\n') {
        boolean spliced = at > last.offset() && text.charAt(at - 1) == '\\';
        if (!spliced && (!merged || waiting.isEmpty())) {
          waiting.add(new Position(at, line, at - lineStart + 1));
        }
        at += text.startsWith("\r\n", at) ? 1 : 0;
        lineStart = at + 1;
        line++;
      }
    }
  }
}
