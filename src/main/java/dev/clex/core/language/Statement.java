package dev.clex.core.language;

/** One line of a language file, read a word at a time. */
final class Statement {
  private final String text;
  private final int end;
  private final LanguageErrors mistakes;
  private int at;

  Statement(String text, int start, int end, LanguageErrors mistakes) {
    this.text = text;
    this.end = end;
    this.mistakes = mistakes;
    this.at = start;
    skipBlanks();
  }

  /** An input method or a word processor puts wide and no-break spaces between words. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  boolean hasMore() {
    return at < end;
  }

  boolean isComment() {
    return hasMore() && text.charAt(at) == '#';
  }

  /** Returns the next word; {@code what} and an example of the statement word its lack. */
  SourceSpan word(String what, String example) {
    require(what, example);
    int to = at;
    while (to < end && !isBlank(text.charAt(to))) {
      to++;
    }
    return take(to);
  }

  /** Returns the next pattern, which ends at a blank outside brackets and after no backslash. */
  SourceSpan pattern(String example) {
    require("a pattern", example);
    int to = at;
    while (to < end && !isBlank(text.charAt(to))) {
      to = Math.min(end, PatternCompiler.itemEnd(text, to, end));
    }
    return take(to);
  }

  /** Returns the rest of the line, without blanks at its ends. */
  SourceSpan rest() {
    int to = end;
    while (to > at && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return take(to);
  }

  void requireEnd(String example) {
    if (hasMore()) {
      boolean comment = isComment();
      throw mistakes.stop(
          rest(),
          "this statement has too many words",
          comment ? "a comment needs a line of its own" : "write it as in: " + example);
    }
  }

  private void require(String what, String example) {
    if (!hasMore()) {
      throw mistakes.stop(
          new SourceSpan("", end), what + " is missing", "write it as in: " + example);
    }
  }

  private SourceSpan take(int to) {
    SourceSpan phrase = new SourceSpan(text.substring(at, to), at);
    at = to;
    skipBlanks();
    return phrase;
  }

  private void skipBlanks() {
    while (at < end && isBlank(text.charAt(at))) {
      at++;
    }
  }
}
