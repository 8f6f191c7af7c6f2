package dev.clex.core.check.safefix;

import dev.clex.core.text.HeaderWords;

/**
 * Finds what was meant as the inside of a header name, a string or a comment, though the scanner
 * reads it as code, and no mend of a quote or of a comment's mark will change that.
 */
final class IntendedLiterals {
  /** Each opening quote that is never mended, and its closing one. */
  private static final String PAIRS = "『』〝〞❝❞❛❜‹›``";

  /** The other end is looked for this far, so that any text takes linear time. */
  private static final int LONGEST_QUOTATION = 200;

  private static final int LONGEST_COMMENT = 1000;

  private final AsciiView view;

  // The last line that was looked at, and the inside of its header name.
  private int lineEnd;
  private int headerStart;
  private int headerEnd;

  IntendedLiterals(AsciiView view) {
    this.view = view;
  }

  /**
   * Returns the end of the inside that a stray character stands in or opens, or -1. Offsets must
   * ascend.
   *
   * @param codeStart the end of the last comment
   */
  int endAround(int at, int codeStart) {
    if (at >= lineEnd) {
      lineEnd = view.lineEnd(at);
      findHeader(at);
    }
    return at >= headerStart && at < headerEnd
        ? headerEnd
        : Math.max(endOfQuotation(at, codeStart), endOfComment(at, codeStart));
  }

  /** An odd space or a full-width {@code #} hides a directive, and so its header name. */
  private void findHeader(int inLine) {
    int lineStart = inLine;
    while (view.at(view.previous(lineStart)) != AsciiView.LINE_END) {
      lineStart = view.previous(lineStart);
    }
    int hash = view.pastBlanks(lineStart);
    int word = view.at(hash) == '#' ? view.pastBlanks(view.next(hash)) : lineEnd;
    for (String name : HeaderWords.DIRECTIVES) {
      int end = view.endOf(name, word);
      if (end >= 0 && view.at(view.pastBlanks(end)) == '<') {
        takeHeader(view.pastBlanks(end));
      }
    }
  }

  /** Between full-width brackets, a name in ASCII letters has had its punctuation widened too. */
  private void takeHeader(int opening) {
    boolean meant = view.written(opening) == '<';
    int at = view.next(opening);
    headerStart = at;
    for (; at < lineEnd && view.at(at) != '>'; at = view.next(at)) {
      meant |= isForeignLetter(at);
    }
    headerEnd = meant ? at : headerStart;
  }

  /** Quotes in a string that lack their backslashes turn it inside out, as in {@code "按"是，否"键"}. */
  private int endOfQuotation(int at, int codeStart) {
    int pair = PAIRS.indexOf(view.written(at));
    if (pair >= 0 && pair % 2 == 0) {
      int closing = find(PAIRS.charAt(pair + 1), at);
      return closing < 0 ? -1 : view.next(closing);
    }
    int limit = Math.max(codeStart, at - LONGEST_QUOTATION);
    int quote = at;
    while (quote > limit && view.written(quote) != '"' && view.at(quote) != AsciiView.LINE_END) {
      quote = view.previous(quote);
    }
    return view.written(quote) == '"' && isForeignLetter(view.next(quote)) ? find('"', at) : -1;
  }

  private int find(char quote, int after) {
    int limit = Math.min(lineEnd, after + LONGEST_QUOTATION);
    for (int at = view.next(after); at < limit; at = view.next(at)) {
      if (view.written(at) == quote) {
        return at;
      }
    }
    return -1;
  }

  /** A comment's mark is left if it has a 、 for a slash, or is parted by an invisible character. */
  private int endOfComment(int at, int codeStart) {
    int first = at > codeStart && view.written(at - 1) == '/' ? at - 1 : at;
    if (!isSlash(first)) {
      return -1;
    }
    int second = pastInvisible(view.next(first));
    if (second == view.next(first) && view.written(first) != '、' && view.written(second) != '、') {
      return -1;
    }
    return isSlash(second) ? lineEnd : view.at(second) == '*' ? closerAfter(second) : -1;
  }

  /** Returns -1 if a real comment opens first, as it may after {@code int a、*p;}. */
  private int closerAfter(int star) {
    int at = view.next(star);
    for (int i = 0; i < LONGEST_COMMENT && view.endOf("/*", at) < 0; i++, at = view.next(at)) {
      if (view.at(at) == '*' && isSlash(pastInvisible(view.next(at)))) {
        return view.next(pastInvisible(view.next(at)));
      }
    }
    return -1;
  }

  private int pastInvisible(int from) {
    int at = from;
    while (view.isInvisible(at)) {
      at = view.next(at);
    }
    return at;
  }

  private boolean isSlash(int at) {
    return view.at(at) == '/' || view.written(at) == '、';
  }

  private boolean isForeignLetter(int at) {
    return view.at(at) >= 0x80 && view.isInWord(at);
  }
}
