package dev.clex.classroom.marking;

import dev.clex.Lexer;
import dev.clex.report.Format;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The built-in layout whose shape and labels a listing has.
 *
 * @param sure whether so many lines have them that it cannot be a student's own
 */
record Recognition(Format format, boolean sure) {
  /**
   * Returns it, or null if no line is of any.
   *
   * @throws IOException if it has the lines of several
   */
  static @Nullable Recognition of(ListingText text, Lexer source) throws IOException {
    int expected = 0;
    BitSet none = new BitSet();
    ListingText sample = text.sample(none);
    Poll<Format> votes = new Poll<>();
    for (Format format : FixedLayout.BUILT_IN) {
      FixedLayout layout = FixedLayout.of(format, source);
      Lexemes start = new Lexemes(source, layout);
      start.allPass(lexeme -> start.all.add(lexeme) && start.all.size() < 2 * ListingText.SAMPLE);
      expected = Math.max(expected, start.all.size());
      Poll<String> foreign = new Poll<>();
      List<Listed> tokens = new ListingReader(start, layout).read(sample, none).tokens();
      for (Listed listed : tokens) {
        Labels labels = listed.labels();
        String label = layout.isData() ? labels.category() : labels.name();
        if (!layout.hasLabel(label)
            && !labels.soundsLikeAnError()
            && !(layout.isJson() && label.isEmpty())) {
          foreign.add(label);
        }
      }
      // One strange label is a slip. Several, or a frequent one, are a course's own.
      boolean own =
          foreign.things().size() > 1
              ? 10 * foreign.total() > tokens.size()
              : 3 * foreign.total() > tokens.size();
      // Many courses write [label] text, so there it takes our totals to hold them to our labels.
      own |= format == Format.LEX && foreign.most() > 1 && !Totals.areIn(text);
      votes.add(format, own ? 0 : tokens.size() - foreign.total());
    }
    List<Format> likely =
        votes.things().stream().filter(format -> 2 * votes.count(format) > votes.most()).toList();
    long lines =
        IntStream.rangeClosed(1, sample.count())
            .filter(number -> !sample.raw(number).isBlank())
            .count();
    boolean sure = 2L * votes.most() >= Math.min(lines, expected);
    if (sure && likely.size() > 1) {
      throw new IOException(
          "the layout is ambiguous, it may be any of " + likely + "; --layout settles it");
    }
    return likely.isEmpty() ? null : new Recognition(votes.leader(), sure);
  }
}
