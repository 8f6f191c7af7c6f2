package dev.clex.classroom.marking.reading;

import dev.clex.classroom.marking.tokens.IntColumn;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /**
     * Tells whether it has a token's text or value. A literal may have its backslashes doubled, and
     * {@code '\x41'} may be listed as A or 'A'.
     */
    public boolean hasTextOf(Lexeme token) {
      return key.equals(token.key())
          || key.equals(token.value())
          || (token.tokenClass().isLiteral() && key.replace("\\\\", "\\").equals(token.key()))
          || (token.isBlank() && text.matches("([\"'])\\t++\\1") && token.key().contains("\\t"))
          || (token.kind() == Kind.FLOATING && token.hasValue(text))
          || (token.kind() == Kind.CHARACTER
              && (text.length() == 1 || text.matches("'.'"))
              && token.value().equals(Integer.toString(text.charAt(text.length() / 2))));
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

  private final Map<Content, Content> distinctContents = new HashMap<>();
  private final Map<Labels, Labels> distinctLabels = new HashMap<>();
  private final IntColumn numbers = new IntColumn();
  private final IntColumn[] places =
      Stream.of(Place.values()).map(place -> new IntColumn()).toArray(IntColumn[]::new);

  ParsedListing(ListingText text) {
    this.text = text;
  }

  /** Adds a record that stands on a line of the listing, with the places among its fields. */
  void add(Content content, int number, Map<TemplateField, String> fields) {
    numbers.set(size(), number);
    for (Place place : Place.values()) {
      String cell = fields.get(place.field);
      int blank = place == Place.LINE && cell != null ? SAME_LINE : Place.ABSENT;
      int given = cell == null || cell.isEmpty() ? blank : Math.max(0, Integer.parseInt(cell));
      places[place.ordinal()].set(size(), given - Place.ABSENT);
    }
    contents.add(distinctContents.computeIfAbsent(content, same -> same));
  }

  /** Returns the labels among a record's fields. Equal ones are one object. */
  Labels labels(Map<TemplateField, String> fields) {
    return distinctLabels.computeIfAbsent(
        new Labels(
            fields.getOrDefault(TemplateField.CATEGORY, ""),
            fields.getOrDefault(TemplateField.NAME, ""),
            fields.getOrDefault(TemplateField.CODE, "")),
        same -> same);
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
