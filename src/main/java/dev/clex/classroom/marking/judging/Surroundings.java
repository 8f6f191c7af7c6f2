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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells which records before the first token and after the last are extra tokens: those that adjoin
 * the tokens, a second run, and a loop. A title, an end mark or a symbol table is none.
 */
final class Surroundings {
  /** So many equal records at the end are a loop. */
  private static final int LOOP = 3;

  /** What a lexer makes of a CR or of the end of the file, read as a character. */
  private static final Pattern STRAY = Pattern.compile("[\\p{Punct}\\r\\x80-\\xFF\\uFFFD]{1,2}");

  /** The first record that stands for a token, and the one after the last. */
  final int first;

  final int end;
  private final ParsedListing listing;
  private final CostModel model;
  private final BitSet extra = new BitSet();

  /** The shapes of the lines that stand between tokens too, and so do not close the list. */
  private final Set<String> usual = new HashSet<>();

  /** The pairs of records that follow each other among the tokens. */
  private final Set<List<Content>> neighbours = new HashSet<>();

  private int labelChanges;

  Surroundings(Alignment alignment) {
    this.listing = alignment.listing();
    this.model = alignment.model();
    List<Edit> paired =
        alignment.edits().stream()
            .filter(edit -> edit.sourceCount() > 0 && edit.listingCount() > 0)
            .toList();
    this.first = paired.isEmpty() ? 0 : paired.get(0).listingStart();
    this.end = paired.isEmpty() ? 0 : paired.get(paired.size() - 1).listingEnd();
    if (end - first == listing.size()) {
      return;
    }
    for (int j = first + 1; j < Math.min(end, first + ListingText.SAMPLE); j++) {
      between(j - 1, j).forEach(usual::add);
      neighbours.add(pairEndingAt(j));
      labelChanges += changesLabel(j) ? 1 : 0;
    }
    alignment.edits().stream()
        .filter(edit -> edit.move() == Move.NOT_A_TOKEN && !contains(edit.listingStart()))
        .flatMapToInt(edit -> IntStream.range(edit.listingStart(), edit.listingEnd()))
        .limit(ListingText.SAMPLE)
        .forEach(j -> usual.add(shape(j)));
    markAdjoining(first - 1, -1);
    markAdjoining(end, 1);
    markSecondRun(0, first);
    markSecondRun(end, listing.size());
    markLoop();
  }

  boolean contains(int j) {
    return j < first || j >= end;
  }

  boolean isExtra(int j) {
    return extra.get(j);
  }

  /** Goes outwards from the tokens, until a line that does not stand among them closes the list. */
  private void markAdjoining(int from, int step) {
    for (int j = from; j >= 0 && j < listing.size(); j += step) {
      String text = listing.get(j).text();
      boolean endMark = Vocabulary.namesEnd(text) && !text.equals("end");
      // In the header row "TYPE LEXEME", TYPE may be a token's label too.
      boolean header = step < 0 && text.matches("\\p{L}{4,}") && Vocabulary.isNeutral(text);
      boolean token =
          !endMark
              && !header
              && model.notAToken(j) == CostModel.NEVER
              && (model.hasTokenLabel(j) || STRAY.matcher(text).matches());
      boolean closes =
          end == first
              ? endMark
              : !between(j - step, j).allMatch(usual::contains)
                  || (!token && !usual.contains(shape(j)));
      if (closes) {
        return;
      }
      extra.set(j, token);
    }
  }

  /** A table is sorted by class or has each token once, so it lacks the tokens' neighbours. */
  private void markSecondRun(int from, int to) {
    long repeated =
        IntStream.range(Math.max(1, from), to)
            .filter(j -> changesLabel(j) && neighbours.contains(pairEndingAt(j)))
            .count();
    if (repeated >= Math.max(LOOP, labelChanges / 3)) {
      IntStream.range(from, to).forEach(j -> extra.set(j, model.hasTokenLabel(j)));
    }
  }

  private boolean changesLabel(int j) {
    Labels labels = listing.get(j).labels();
    return labels.equals(Labels.NONE) || !labels.equals(listing.get(j - 1).labels());
  }

  private void markLoop() {
    for (int from = end, to = end; from < listing.size(); from = to) {
      Content record = listing.get(from);
      while (to < listing.size() && listing.get(to).equals(record)) {
        to++;
      }
      boolean parsersLine = record.bare() && !Vocabulary.namesEnd(record.labels().main());
      if (to - from >= LOOP && !parsersLine && !usual.contains(shape(from))) {
        extra.set(from + 1, to);
      }
    }
  }

  /** Returns the first line of a loop that prints the end of the file, not as a record; or 0. */
  int loopingLine() {
    int run = 0;
    for (int n = listing.lineNumber(Math.max(0, end - 1)) + 1; n <= listing.text.count(); n++) {
      boolean endMark =
          listing.otherLines.get(n) && Vocabulary.namesEnd(listing.text.line(n).strip());
      run = endMark ? run + 1 : 0;
      if (run == LOOP) {
        return n - 1;
      }
    }
    return 0;
  }

  private List<Content> pairEndingAt(int j) {
    return List.of(listing.get(j - 1), listing.get(j));
  }

  private String shape(int j) {
    return ListingText.shape(listing.text.line(listing.lineNumber(j)));
  }

  /** Returns the shapes of the blank lines and other lines between two records. */
  private Stream<String> between(int one, int other) {
    return IntStream.range(
            listing.lineNumber(Math.min(one, other)) + 1, listing.lineNumber(Math.max(one, other)))
        .filter(number -> listing.otherLines.get(number) || listing.text.line(number).isBlank())
        .mapToObj(number -> ListingText.shape(listing.text.line(number)));
  }
}
