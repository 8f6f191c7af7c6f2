package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.check.context.CompileStatus;
import dev.clex.core.text.Source;
import dev.clex.token.Kind;

/** Finds the lines that a merge leaves around a conflict. */
final class MergeConflicts {
  private static final int LEAST_MARKS = 7;
  private static final int MOST_MARKS = 100;

  private boolean open;
  private boolean any;

  static boolean mayBeginMarker(Kind kind) {
    return kind == Kind.SHL || kind == Kind.SHR || kind == Kind.EQUAL || kind == Kind.OR;
  }

  /** Tells whether a token begins a marker: at the start of a line, even a spliced one. */
  static boolean isMarker(Source source, Kind kind, int start) {
    if (!mayBeginMarker(kind)) {
      return false;
    }
    byte[] text = source.text();
    if (text[start + 2] != text[start]
        || (start > 0
            && !Bytes.isLineEnd(text[start - 1])
            && source.nextSplice(start, start) < 0)) {
      return false;
    }
    int end = start;
    while (text[end] == text[start] && end - start < MOST_MARKS) {
      end++;
    }
    return end - start >= LEAST_MARKS && (end == source.length() || Bytes.isBlank(text[end]));
  }

  /**
   * Takes a marker, and tells whether it begins a conflict. A line of equals signs alone must be
   * compiled: elsewhere it may underline a heading.
   */
  boolean begins(Kind marker, CompileStatus group) {
    boolean first =
        !open
            && (marker != Kind.EQUAL
                ? group != CompileStatus.IGNORED
                : group == CompileStatus.COMPILED);
    open = (open || first) && marker != Kind.SHR;
    any |= first;
    return first;
  }

  boolean anySoFar() {
    return any;
  }
}
