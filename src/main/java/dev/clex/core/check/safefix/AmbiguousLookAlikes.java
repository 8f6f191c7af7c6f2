package dev.clex.core.check.safefix;

import java.util.Set;

/** Tells when a look-alike could, where it stands, mean something else than it usually does. */
final class AmbiguousLookAlikes {
  /** The punctuation that joins no neighbour to make a longer token. */
  private static final String APART = " \n;,()[]{}\"'";

  private static final Set<String> CONDITIONAL = Set.of("if", "while", "for");
  private static final Set<String> TYPES =
      Set.of("char", "short", "int", "long", "unsigned", "signed", "float", "double");
  private static final Set<String> BEFORE_OPERAND = Set.of("else", "do", "return");

  /** An opening parenthesis is looked for this far, so that a long line takes linear time. */
  private static final int LONGEST_CONDITION = 200;

  private final AsciiView view;

  /** The last run of invisible characters, which is judged once. */
  private int invisibleUpTo;

  private boolean runJoins;

  AmbiguousLookAlikes(AsciiView view) {
    this.view = view;
  }

  /** Judges one character that is no quote. Offsets must ascend. */
  boolean isAt(int at) {
    int before = view.previous(at);
    int after = view.next(at);
    return switch (view.written(at)) {
      case '–', '—' -> !isSurelyMinus(at, before, after);
      // A blog's software writes 0x10 so.
      case '×' ->
          view.at(before) == '0'
              && !view.isInWord(view.previous(before))
              && view.isDigit(after, 16);
      // An input method gives two of these for ^.
      case '…' -> view.at(before) == '.' || view.at(after) == '.';
      // And this for $.
      case '¥', '￥' -> view.at(view.pastBlanks(after)) != AsciiView.LINE_END;
      default -> view.isInvisible(at) && joins(at);
    };
  }

  /** A word processor makes one dash of two hyphens too. */
  private boolean isSurelyMinus(int at, int before, int after) {
    if (view.at(before) == '-' || view.at(after) == '-') {
      return false;
    }
    int left = view.beforeBlanks(at);
    int right = view.pastBlanks(after);
    if (view.at(after) == '>') {
      // Not so in n-->0.
      int member = view.pastBlanks(view.next(after));
      return view.isInWord(member) && !view.isDigit(member, 10);
    } else if (view.isDigit(right, 10)
        || (view.at(after) == '=' && view.at(view.next(after)) != '=')) {
      return true;
    }
    return (left == before) == (right == after)
        && (view.isInWord(left) || view.isOneOf(left, ")]'"))
        && (view.isInWord(right) || view.isOneOf(right, "('"))
        && !endsNoOperand(left);
  }

  /** Tells whether a keyword such as {@code else}, a cast or a condition ends with a character. */
  private boolean endsNoOperand(int last) {
    if (view.at(last) != ')') {
      return BEFORE_OPERAND.contains(wordEndingAt(last));
    }
    int at = last;
    for (int depth = 1; depth > 0 && at >= 0 && last - at < LONGEST_CONDITION; ) {
      at = view.previous(at);
      depth += view.at(at) == ')' ? 1 : view.at(at) == '(' ? -1 : 0;
    }
    String callee = wordEndingAt(view.beforeBlanks(at));
    int inner = view.beforeBlanks(last);
    boolean type = view.at(inner) == '*' || TYPES.contains(wordEndingAt(inner));
    return CONDITIONAL.contains(callee) || (type && !callee.equals("sizeof"));
  }

  private String wordEndingAt(int last) {
    int at = last;
    while (view.isInWord(at)) {
      at = view.previous(at);
    }
    return view.string(at < 0 ? 0 : view.next(at), view.next(Math.max(0, last)));
  }

  /** Tells whether the neighbours of a run of invisible characters could become one token. */
  private boolean joins(int at) {
    if (at >= invisibleUpTo) {
      int before = at;
      while (view.isInvisible(before)) {
        before = view.previous(before);
      }
      int after = at;
      while (view.isInvisible(after)) {
        after = view.next(after);
      }
      invisibleUpTo = after;
      runJoins = wouldJoin(before, after);
    }
    return runJoins;
  }

  private boolean wouldJoin(int before, int after) {
    if (view.isOneOf(before, APART) || view.isOneOf(after, APART)) {
      return view.written(before) == '\r' && view.written(after) == '\n';
    }
    return view.isInWord(before) == view.isInWord(after)
        || (view.at(before) == '.' && view.isDigit(after, 10))
        || (view.isDigit(before, 10) && view.at(after) == '.');
  }

  /** Judges a quotation, by the offsets of its two quotes. It may have ended too early. */
  boolean isInQuotation(int opening, int closing) {
    int closer = view.written(closing);
    int after = view.next(closing);
    if (view.at(opening) != view.at(closing) || isEscaped(closing)) {
      return true;
    } else if (view.isInWord(after)) {
      // A macro such as PRId64 may follow at once.
      return "”＂".indexOf(closer) < 0 || view.at(after) >= 0x80 || view.isDigit(after, 10);
    } else if (view.written(opening) != '“' || "“″\"".indexOf(closer) < 0) {
      return false;
    }
    int next = after;
    while (!view.isOneOf(next, "\n") && "“”".indexOf(view.written(next)) < 0) {
      next = view.next(next);
    }
    return view.written(next) == '”';
  }

  /** Judges the first look-alike of its closing mark in a literal that is not closed. */
  boolean isInCloser(int at) {
    return isEscaped(at) || !view.isOneOf(view.pastBlanks(view.next(at)), "\n,;:)]}/|&=?\"");
  }

  private boolean isEscaped(int at) {
    int first = at;
    while (view.written(view.previous(first)) == '\\') {
      first--;
    }
    return (at - first) % 2 == 1;
  }
}
