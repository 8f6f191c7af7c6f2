package dev.clex.classroom.marking.tokens;

import dev.clex.Lexer;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The tokens that a listing should have: a source's, or those of an answer. */
public class TokenList {
  public final Lexer source;
  public final String text;

  private final List<Lexeme> lexemes = new ArrayList<>();
  private final IntColumn starts = new IntColumn();
  private final IntColumn lengths = new IntColumn();
  private final IntColumn[] places =
      Stream.of(Place.values()).map(place -> new IntColumn()).toArray(IntColumn[]::new);

  /** Starts with no token. */
  public TokenList(Lexer source) {
    this.source = source;
    this.text = source.text();
  }

  /**
   * Adds a token with its offsets in the source, and its line and columns as it should be listed.
   */
  public void add(Lexeme lexeme, int start, int end, ToIntFunction<Place> place) {
    int row = size();
    lexemes.add(lexeme);
    starts.set(row, start);
    // What is nearly always 0 takes no room.
    lengths.set(row, end - start - lexeme.text().length());
    for (Place each : Place.values()) {
      places[each.ordinal()].set(row, place.applyAsInt(each) - usual(row, each));
    }
  }

  private int usual(int row, Place place) {
    return switch (place) {
      case LINE, COLUMN -> 0;
      case END_LINE -> place(row, Place.LINE);
      case END_COLUMN -> place(row, Place.COLUMN) + get(row).text().length();
    };
  }

  public int size() {
    return lexemes.size();
  }

  public Lexeme get(int i) {
    return lexemes.get(i);
  }

  public int start(int i) {
    return starts.get(i);
  }

  public int end(int i) {
    return start(i) + get(i).text().length() + lengths.get(i);
  }

  public int place(int i, Place place) {
    return places[place.ordinal()].get(i) + usual(i, place);
  }

  public boolean onOneLine(int one, int other) {
    return place(one, Place.LINE) == place(other, Place.LINE);
  }

  /** Returns where a token stands in the source, if that is known. */
  public Optional<Position> position(int i) {
    return Optional.of(new Position(start(i), place(i, Place.LINE), place(i, Place.COLUMN)));
  }

  /** Returns where the last token ends. */
  public Optional<Position> endPosition() {
    int last = size() - 1;
    return Optional.of(
        last < 0
            ? new Position(0, 1, 1)
            : new Position(end(last), place(last, Place.END_LINE), place(last, Place.END_COLUMN)));
  }

  /** Returns the first token on or after a line, or the size. */
  public int firstOnLine(int line) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      low = place(middle, Place.LINE) < line ? middle + 1 : low;
      high = low > middle ? high : middle;
    }
    return low;
  }

  /** Returns a token's class in words, or "" if that is not known. */
  public String describe(int i) {
    return get(i).tokenClass().description();
  }

  /** Returns what the line markers above a token, such as {@code # 1 "a.c"}, add to its line. */
  public int markerShift(int i) {
    return 0;
  }
}
