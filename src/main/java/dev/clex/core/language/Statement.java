package dev.clex.core.language;

/** One line of a language file, read a word at a time. */
final class Statement {
  private final String text;
  private final LanguageErrors log;
  private int end;
  private int at;

  Statement(String text, int start, int end, LanguageErrors log) {
    this.text = text;
    this.end = end;
    this.log = log;
    this.at = start;
    skipBlanks();
  }

  /** An input method or a word processor puts wide and no-break spaces between words. */
  static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  boolean hasMore() {
    return at < end;
  }

  boolean isComment() {
    return hasMore() && text.charAt(at) == '#';
  }

  /** Returns the next word; if there is none, the error names {@code what} and the example. */
  SourceSpan word(String what, String example) {
    require(what, example);
    int to = at;
    while (to < end && !isBlank(text.charAt(to))) {
      to++;
    }
    return take(to);
  }

  /**
   * Returns the next name. Quotes group words, as in {@code "reserved word"}; round a single word
   * they are part of the name.
   */
  SourceSpan name(String example) {
    SourceSpan first = word("a name", example);
    int close = text.indexOf('"', first.start() + 1);
    boolean grouped =
        first.text().startsWith("\"")
            && close >= first.end()
            && close < end
            && (close + 1 == end || isBlank(text.charAt(close + 1)));
    if (!grouped) {
      return first;
    }
    at = close + 1;
    skipBlanks();
    return new SourceSpan(text.substring(first.start() + 1, close), first.start() + 1);
  }

  /** Takes the next word if it is this one, and tells whether it was. */
  boolean skip(String word) {
    int to = at + word.length();
    boolean found = text.startsWith(word, at) && (to == end || isBlank(text.charAt(to)));
    if (found) {
      take(to);
    }
    return found;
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

  /** Returns where the statement ends, which is before its comment once that has been passed. */
  int end() {
    return end;
  }

  /**
   * Tells whether a word follows that may be left out. A lone {@code #} is such a word, as a name
   * or a closing mark, if no more follows than one word that matches {@code next}.
   */
  boolean hasOptional(String next) {
    int start = at;
    boolean comment = skip("#") && hasMore() && !skip("#") && !isLastWord(next);
    at = start;
    return hasMore() && !comment;
  }

  private boolean isLastWord(String regex) {
    return word("", "").text().matches(regex) && (!hasMore() || skip("#"));
  }

  /** Passes the comment that a lone {@code #} begins, and tells whether the statement has ended. */
  boolean skipComment() {
    int start = at;
    end = skip("#") ? start : end;
    return !hasMore();
  }

  void requireEnd(String example) {
    if (!skipComment()) {
      boolean comment = isComment();
      throw log.stop(
          rest(),
          "this statement has too many words",
          comment ? "a comment here needs a blank after its #" : "write it as in: " + example);
    }
  }

  private void require(String what, String example) {
    if (!hasMore()) {
      throw log.stop(new SourceSpan("", end), what + " is missing", "write it as in: " + example);
    }
  }

  private SourceSpan take(int to) {
    SourceSpan span = new SourceSpan(text.substring(at, to), at);
    at = to;
    skipBlanks();
    return span;
  }

  private void skipBlanks() {
    while (at < end && isBlank(text.charAt(at))) {
      at++;
    }
  }
}
