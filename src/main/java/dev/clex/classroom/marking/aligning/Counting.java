package dev.clex.classroom.marking.aligning;

import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.TokenList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * How a listing counts lines and columns: what it adds to clex's numbers.
 *
 * @param markers whether its lines follow {@code #line} and the preprocessor's markers
 * @param lenient whether it may count a tab or a character beyond ASCII in its own way
 */
public record Counting(int line, int column, int endColumn, boolean markers, boolean lenient) {
  static final Counting EXACT = new Counting(0, 0, 0, false, false);

  private static final int LONGEST_LINE = 1000;

  /** Takes each habit that more of the matched records show than not. */
  static Counting learn(List<Alignment> alignments) {
    Map<Place, Histogram<Integer>> shifts = new EnumMap<>(Place.class);
    Histogram<Boolean> marked = new Histogram<>();
    for (Alignment each : alignments) {
      each.forEachMatch(
          (i, j) -> {
            for (Place place : Place.values()) {
              int shift = each.listing().place(j, place) - each.tokens().place(i, place);
              // Only a line 0 tells counting from 0 from a line that was lost in a comment.
              if (each.listing().place(j, place) >= 0
                  && Math.abs(shift) < 3
                  && (!place.isLine() || each.tokens().place(i, place) == 1)) {
                Histogram.in(shifts, place).add(shift);
              }
              if (place == Place.LINE && each.tokens().markerShift(i) != 0) {
                marked.add(shift == each.tokens().markerShift(i));
              }
            }
          });
    }
    ToIntFunction<Place> usual =
        place ->
            Collections.max(
                place == Place.END_COLUMN ? List.of(0, -1, -2) : List.of(0, -1),
                Comparator.comparingInt(Histogram.in(shifts, place)::count));
    return new Counting(
        usual.applyAsInt(Place.LINE),
        usual.applyAsInt(Place.COLUMN),
        usual.applyAsInt(Place.END_COLUMN),
        marked.count(true) > marked.count(false),
        true);
  }

  /** Returns the number that the listing should give. */
  public int expected(TokenList tokens, int i, Place place) {
    return tokens.place(i, place)
        + (place.isLine()
            ? line + (markers ? tokens.markerShift(i) : 0)
            : place == Place.COLUMN ? column : endColumn);
  }

  /** Tells whether a number that a record gives is right, or cannot be judged. */
  public boolean accepts(TokenList tokens, int i, Place place, int given) {
    if (given < 0 || given == expected(tokens, i, place)) {
      return true;
    } else if (!lenient || place.isLine()) {
      return lenient && given == expected(tokens, i, Place.END_LINE);
    }
    int lineStart =
        Math.max(0, tokens.start(i) - Math.min(tokens.place(i, Place.COLUMN) - 1, LONGEST_LINE));
    return tokens
        .text
        .substring(lineStart, tokens.end(i))
        .chars()
        .anyMatch(c -> c == '\t' || c > 0x7F);
  }
}
