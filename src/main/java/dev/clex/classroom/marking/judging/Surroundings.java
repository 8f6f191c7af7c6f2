package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.aligning.Alignment.Move;
import dev.clex.classroom.marking.aligning.CostModel;
import dev.clex.classroom.marking.reading.ListingText;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Vocabulary;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells which records before the first token and after the last are extra tokens. A title, an end
 * mark or a symbol table is none. A lexer that loops, or a second run in the same file, is.
 */
final class Surroundings {
  /** So many equal records at the end are a loop. */
  private static final int LOOP = 3;

  /** The first record that stands for a token, and the one after the last. */
  final int first;

  final int end;

  private final ParsedListing listing;
  private final CostModel model;
  private final BitSet extra = new BitSet();

  /** The shapes of the lines that stand between tokens too, and so do not close the list. */
  private final Set<String> usual = new HashSet<>();

  Surroundings(Alignment alignment) {
    this.listing = alignment.listing();
    this.model = alignment.model();
    List<Edit> paired =
        alignment.edits().stream()
            .filter(edit -> edit.sourceCount() > 0 && edit.listingCount() > 0)
            .toList();
    this.first = paired.isEmpty() ? 0 : paired.get(0).listingStart();
    this.end = paired.isEmpty() ? 0 : paired.get(paired.size() - 1).listingEnd();
    if (end - first < listing.size()) {
      for (int j = first + 1; j < Math.min(end, first + ListingText.SAMPLE); j++) {
        between(j - 1, j).forEach(usual::add);
      }
      alignment.edits().stream()
          .filter(edit -> edit.move() == Move.NOT_A_TOKEN && !contains(edit.listingStart()))
          .flatMapToInt(edit -> IntStream.range(edit.listingStart(), edit.listingEnd()))
          .limit(ListingText.SAMPLE)
          .forEach(j -> usual.add(shape(j)));
      walk(end, 1, listing.size());
      walk(first - 1, -1, -1);
      findLoop();
    }
  }

  boolean contains(int j) {
    return j < first || j >= end;
  }

  boolean isExtra(int j) {
    return extra.get(j);
  }

  private String shape(int j) {
    return ListingText.shape(listing.text.line(listing.lineNumber(j)));
  }

  private Stream<String> between(int one, int other) {
    return IntStream.range(
            listing.lineNumber(Math.min(one, other)) + 1, listing.lineNumber(Math.max(one, other)))
        .filter(number -> listing.otherLines.get(number) || listing.text.line(number).isBlank())
        .mapToObj(number -> ListingText.shape(listing.text.line(number)));
  }

  /** Goes outwards from the tokens. Records are tokens until something closes the list. */
  private void walk(int from, int step, int limit) {
    Set<List<Content>> neighbours = new HashSet<>();
    for (int j = first + 1; from != limit && j < Math.min(end, first + ListingText.SAMPLE); j++) {
      neighbours.add(List.of(listing.get(j - 1), listing.get(j)));
    }
    boolean closed = false;
    int repeated = 0;
    for (int j = from; j != limit; j += step) {
      Content record = listing.get(j);
      boolean mark = Vocabulary.namesEnd(record.text()) && !record.text().equals("end");
      boolean token =
          !mark
              && model.notAToken(j) == CostModel.NEVER
              && (model.hasTokenLabel(j)
                  ? !(step < 0 && record.text().length() > 3 && isHeader(record))
                  : record.text().matches("[\\p{Punct}\\r\\x80-\\xFF\\uFFFD]{1,2}"));
      closed |=
          (end > first && !between(j - step, j).allMatch(usual::contains))
              || (!token && !usual.contains(shape(j)) && (end > first || mark));
      extra.set(j, token && !closed);
      // A table is sorted by class or has each token once, so it lacks the tokens' neighbours.
      repeated +=
          j > 0
                  && !listing.get(j - 1).labels().equals(record.labels())
                  && neighbours.contains(List.of(listing.get(j - 1), record))
              ? 1
              : 0;
      repeated +=
          j > 0
                  && record.labels().equals(Labels.NONE)
                  && neighbours.contains(List.of(listing.get(j - 1), record))
              ? 1
              : 0;
    }
    for (int j = from;
        repeated >= Math.max(LOOP, Math.min(end - first, ListingText.SAMPLE) / 3) && j != limit;
        j += step) {
      extra.set(j, model.hasTokenLabel(j));
    }
  }

  private static boolean isHeader(Content record) {
    return record.text().chars().allMatch(Character::isLetter)
        && Vocabulary.isNeutral(record.text());
  }

  private void findLoop() {
    for (int from = end, to = end; from < listing.size(); from = to) {
      Content record = listing.get(from);
      while (to < listing.size() && listing.get(to).equals(record)) {
        to++;
      }
      if (to - from >= LOOP
          && (!record.bare() || Vocabulary.namesEnd(record.labels().main()))
          && !usual.contains(shape(from))) {
        extra.set(from + 1, to);
      }
    }
  }

  /**
   * Returns the first line of a loop that prints the end of the file, but not as a record; or 0.
   */
  int loopingLine() {
    int run = 0;
    for (int number = listing.lineNumber(Math.max(0, end - 1)) + 1;
        number <= listing.text.count();
        number++) {
      run =
          listing.otherLines.get(number) && Vocabulary.namesEnd(listing.text.line(number).strip())
              ? run + 1
              : 0;
      if (run == LOOP) {
        return number - 1;
      }
    }
    return 0;
  }
}
