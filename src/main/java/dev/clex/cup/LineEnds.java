package dev.clex.cup;

import dev.clex.token.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the line ends between tokens, for a grammar that has a terminal for them. */
final class LineEnds {
  /** The line ends that the parser has not been given yet. */
  final Deque<Position> waiting = new ArrayDeque<>();

  private final String text;
  private final Matcher lineEnd;
  private final Matcher comment;
  private Position last = new Position(0, 1, 1);

  /** The offset up to which line ends belong to a symbol, a splice or a comment. */
  private int taken;

  LineEnds(CupScanner.Builder settings) {
    text = settings.lexer.text();
    lineEnd = Pattern.compile(settings.lineEndPattern).matcher(text);
    comment = Pattern.compile(settings.wholeComments).matcher(text);
  }

  /** Notes the line ends before a token or comment, and passes it. */
  void pass(Position start, Position end, boolean isComment) {
    noteUpTo(start.offset());
    last = end;
    if (isComment && comment.region(start.offset(), text.length()).lookingAt()) {
      taken = comment.end();
    }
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
        boolean pair = text.startsWith("\r\n", at);
        if (at > last.offset() && text.charAt(at - 1) == '\\') {
          taken = at + (pair ? 2 : 1);
        } else if (at >= taken && lineEnd.region(at, offset).lookingAt()) {
          waiting.add(new Position(at, line, at - lineStart + 1));
          taken = lineEnd.end();
        }
        if (!pair) {
          lineStart = at + 1;
          line++;
        }
      }
    }
  }
}
