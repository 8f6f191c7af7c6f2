package dev.clex.classroom.marking.reading;

import dev.clex.classroom.marking.tokens.IntColumn;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A listing's records, as one template reads them. */
public final class ParsedListing {
  /**
   * What a record says, but for its place. Equal ones are one object.
   *
   * @param text empty if it has none
   * @param key what is compared with {@link Lexeme#key}
   * @param value a literal's value beside its text, or ""
   * @param rest the fields that only an answer can judge, or ""
   * @param bare whether it lacks even the place for a text, as {@code <SEMI>} beside {@code <ID,a>}
   */
  public record Content(
      Labels labels, String text, String key, String value, String rest, boolean bare) {
    /** Returns its text, or else its label. */
    public String shown() {
      return text.isEmpty() ? labels.main() : text;
    }
  }

  /** Stands for a line's number that is left blank, since it is that of the record before. */
  public static final int SAME_LINE = -2;

  public final ListingText text;

  /** The numbers of the lines that are not blank, and not wholly records. */
  public final BitSet otherLines = new BitSet();

  /** The parts of a sample's lines that are no records. */
  public final List<String> unread = new ArrayList<>();

  /** For each record of a sample, what stands in each field of the template. */
  public final List<List<String>> cells = new ArrayList<>();

  private final List<Content> contents = new ArrayList<>();

  private final IntColumn numbers = new IntColumn();
  private final IntColumn[] places =
      Stream.of(Place.values()).map(place -> new IntColumn()).toArray(IntColumn[]::new);

  ParsedListing(ListingText text) {
    this.text = text;
  }

  void add(Content content, int number, ToIntFunction<Place> place) {
    numbers.set(size(), number);
    for (Place each : Place.values()) {
      places[each.ordinal()].set(size(), place.applyAsInt(each) - Place.ABSENT);
    }
    contents.add(content);
  }

  public int size() {
    return contents.size();
  }

  public Content get(int j) {
    return contents.get(j);
  }

  /** Returns the line of the listing on which a record stands; past the end, the last one's. */
  public int lineNumber(int j) {
    return size() == 0 ? 0 : numbers.get(Math.min(j, size() - 1));
  }

  /** Returns a number that a record gives, {@link Place#ABSENT} or {@link #SAME_LINE}. */
  public int place(int j, Place place) {
    return places[place.ordinal()].get(j) + Place.ABSENT;
  }

  /** Returns the other lines between a record and the one before it, if there are both. */
  public IntStream otherLinesBefore(int j) {
    return j == 0 || j >= size()
        ? IntStream.empty()
        : IntStream.rangeClosed(lineNumber(j - 1), lineNumber(j)).filter(otherLines::get);
  }
}
