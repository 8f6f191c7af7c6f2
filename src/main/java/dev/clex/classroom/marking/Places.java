package dev.clex.classroom.marking;

import dev.clex.Lexer;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/**
 * Judges the lines and columns of a listing. In a student's own layout, it learns how they count.
 */
final class Places {
  private final String source;
  private final boolean own;
  private int lineShift;
  private int columnShift;
  private int endShift;

  /** Counts as clex does. */
  Places(Lexer source) {
    this.source = source.text();
    this.own = false;
  }

  /** Counts as most of a listing does. */
  Places(Lexer source, Pairs pairs, Notes notes) {
    this.source = source.text();
    this.own = true;
    Poll<Integer> columns = new Poll<>();
    Poll<Integer> ends = new Poll<>();
    Poll<Boolean> fromZero = new Poll<>();
    pairs.forEachSame(
        (lexeme, listed) -> {
          fromZero.add(listed.line() == 0 && lexeme.line() == 1);
          columns.add(
              Math.max(-3, Math.min(1, listed.column() - lexeme.column())),
              listed.column() < 0 ? 0 : 1);
          ends.add(
              Math.max(-3, Math.min(1, listed.endColumn() - lexeme.endColumn())),
              listed.endColumn() < 0 ? 0 : 1);
        });
    lineShift = fromZero.count(true) > 1 ? -1 : 0;
    columnShift = columns.count(-1) > columns.count(0) ? -1 : 0;
    endShift = Collections.max(List.of(0, -1, -2), Comparator.comparingInt(ends::count));
    if (lineShift + columnShift < 0) {
      String what = lineShift == 0 ? "columns" : columnShift == 0 ? "lines" : "lines and columns";
      notes.add("the listing counts " + what + " from 0, as a course may; clex counts from 1");
    }
  }

  /**
   * Says how a token's place is wrong, or returns "".
   *
   * @param line the line that the listing gives it, or {@link Listed#ABSENT}
   */
  String judge(Lexeme lexeme, Listed listed, int line) {
    int lines =
        line < 0 || (own && line - lineShift == lexeme.endLine())
            ? 0
            : line - lineShift - lexeme.line();
    int columns = listed.column() < 0 ? 0 : listed.column() - columnShift - lexeme.column();
    boolean endsRight =
        (listed.endLine() < 0 || listed.endLine() - lineShift == lexeme.endLine())
            && (listed.endColumn() < 0 || listed.endColumn() - endShift == lexeme.endColumn());
    if (own && (columns != 0 || !endsRight) && isInDoubt(lexeme)) {
      columns = 0;
      endsRight = true;
    }
    StringJoiner how = new StringJoiner(" and ").setEmptyValue(endsRight ? "" : "its end is wrong");
    if (lines != 0) {
      how.add("the line is " + Math.abs(lines) + (lines < 0 ? " too low" : " too high"));
    }
    if (columns != 0) {
      how.add("the column is " + Math.abs(columns) + (columns < 0 ? " too low" : " too high"));
    }
    return how.toString();
  }

  /** Lexers count a tab and a character beyond ASCII in many ways. */
  private boolean isInDoubt(Lexeme lexeme) {
    int first = Math.max(0, lexeme.start() - Math.min(lexeme.column() - 1, 1000));
    return source.substring(first, lexeme.end()).chars().anyMatch(c -> c == '\t' || c > 0x7F);
  }
}
