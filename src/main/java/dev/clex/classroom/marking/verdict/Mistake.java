package dev.clex.classroom.marking.verdict;

import static dev.clex.core.output.Printable.quote;

import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One thing that is wrong in a listing.
 *
 * @param start where in the source, unless it concerns no place there
 * @param endOffset the end of what to underline
 * @param listingLine the line of the listing, or 0
 * @param count how often the same mistake stands; the other fields are those of the first
 * @param expected the source's token, unless the mistake is something that the listing adds
 * @param got the first few records that stand in its place
 */
public record Mistake(
    Type type,
    Optional<Position> start,
    int endOffset,
    int listingLine,
    String message,
    int count,
    Optional<Expected> expected,
    List<Got> got) {

  /** The kinds of mistake. docs/classroom.md explains each. */
  public enum Type {
    MISSING,
    EXTRA,
    SPLIT,
    MERGED,
    CUT_SHORT,
    WRONG_TEXT,
    WRONG_CATEGORY,
    WRONG_POSITION,
    MISSED_ERROR,
    FALSE_ERROR,
    WRONG_TOTAL,
    WRONG_LAYOUT,
    UNREADABLE;

    /** Returns the name as reports print it, such as {@code cut-short}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The first of so many {@code tokens} of the source, with a description such as "a name". */
  public record Expected(Kind kind, String text, String description, int tokens) {}

  /** A record of the listing, or a line that reports an error. */
  public record Got(String text, String label, boolean error) {}

  /** Makes a mistake that concerns a line of the listing, and no place in the source. */
  public static Mistake onLine(Type type, int listingLine, String message) {
    return new Mistake(
        type, Optional.empty(), 0, listingLine, message, 1, Optional.empty(), List.of());
  }

  /** Returns the same mistake with another count. */
  public Mistake times(int often) {
    return new Mistake(type, start, endOffset, listingLine, message, often, expected, got);
  }

  /** Returns "expected 'a', got 'b'". Long texts are shown from just before they differ. */
  public static String contrast(String expected, String got) {
    int differ = Arrays.mismatch(expected.toCharArray(), got.toCharArray());
    int from = differ < 30 ? 0 : expected.offsetByCodePoints(differ, -12);
    UnaryOperator<String> shown =
        text -> text.isEmpty() ? "nothing" : quote((from > 0 ? "..." : "") + text.substring(from));
    return "expected " + shown.apply(expected) + ", got " + shown.apply(got);
  }
}
