package dev.clex.core.engine;

import dev.clex.core.text.Source;

/**
 * An engine at work on one file. It skips blanks, adds every other piece of the text to a {@link
 * TokenBatch}, reports nothing and stops for no mistake. It knows no directives: it pauses after
 * each {@code #}, so that its caller can ask for a header name where one is due.
 */
public interface Scanner {
  /** Stands for the offset at which to go on, when the text has ended. */
  int END = -1;

  /** A text under 1 KiB is scanned sooner than an accelerator builds its tables. */
  static boolean isWorthTables(Source source) {
    return source.length() >= 1024;
  }

  /**
   * Adds the tokens from an offset on, until the batch holds {@code limit} of them, a {@code #} has
   * been added, or the text ends. A scanner may also pause sooner. One that adds no token before
   * the end waits for the tokens in the batch to be used.
   *
   * @return the offset at which to go on, or {@link #END}
   */
  int scan(int from, int limit);

  /**
   * Adds the header name, closed or not, that begins with the bracket or quote at an offset.
   *
   * @return the offset after it
   */
  int header(int from);
}
