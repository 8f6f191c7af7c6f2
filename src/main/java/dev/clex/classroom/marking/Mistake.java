package dev.clex.classroom.marking;

import dev.clex.token.Position;
import java.util.Locale;
import java.util.Optional;

/**
 * One thing that is wrong in a listing.
 *
 * @param start where in the source, unless it concerns no place there
 * @param endOffset the end of what to underline
 * @param listingLine the line of the listing, or 0
 * @param count how often the same mistake stands; the other fields are those of the first
 */
public record Mistake(
    Sort type,
    Optional<Position> start,
    int endOffset,
    int listingLine,
    String message,
    int count) {
  /** The kinds of mistake. */
  public enum Sort {
    /** A token is left out. */
    MISSING,
    /** A token is not in the source. */
    EXTRA,
    /** One token is listed as several. */
    SPLIT,
    /** Several tokens are listed as one. */
    MERGED,
    /** Only the start of a token is listed. */
    CUT_SHORT,
    /** A token has another text. */
    WRONG_TEXT,
    /** A token has another label. */
    WRONG_CATEGORY,
    /** A token has another line or column. */
    WRONG_POSITION,
    /** A malformed token is not reported. */
    MISSED_ERROR,
    /** A figure below the tokens is wrong. */
    WRONG_TOTAL,
    /** The tokens are not written as the language's layout has them. */
    WRONG_LAYOUT,
    /** A line between tokens is none. */
    UNREADABLE;

    /** Returns the name as reports print it, such as {@code cut-short}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Makes one that concerns a line of the listing, and no place in the source. */
  static Mistake onLine(Sort type, int listingLine, String message) {
    return new Mistake(type, Optional.empty(), 0, listingLine, message, 1);
  }

  Mistake times(int often) {
    return new Mistake(type, start, endOffset, listingLine, message, often);
  }
}
