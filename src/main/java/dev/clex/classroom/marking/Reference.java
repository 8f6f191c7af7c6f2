package dev.clex.classroom.marking;

import static java.util.stream.Collectors.joining;

import dev.clex.Lexer;
import dev.clex.classroom.marking.LineShape.Cut;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.Template.Slot;
import dev.clex.core.output.Printable;
import dev.clex.report.TemplateFormat;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What clex writes in a language's layout. A listing must have these very lines. */
final class Reference {
  private static final Pattern FIGURE = Pattern.compile("\\d{1,9}");

  private final FixedLayout layout;
  private final ListingText right;

  Reference(FixedLayout layout, Lexer source) throws IOException {
    StringBuilder written = new StringBuilder();
    TemplateFormat.of(source.options().language().orElseThrow())
        .orElseThrow()
        .write(source, written);
    this.layout = layout;
    this.right = new ListingText(written.toString());
  }

  /** Returns the lines at the end of a listing that have the shapes of the footers. */
  BitSet footersIn(ListingText text) {
    BitSet lines = new BitSet();
    List<Template> footers = layout.templates().footers();
    int number = text.count();
    for (int k = footers.size() - 1; k >= 0; k--) {
      while (number > 0 && text.line(number).isBlank()) {
        number--;
      }
      if (number > 0 && shape(footers.get(k)).cutWhole(text.line(number), cells -> 0) != null) {
        lines.set(number--);
      }
    }
    return lines;
  }

  private static LineShape shape(Template footer) {
    return new LineShape(footer.parts(), false, 0);
  }

  /** Returns the first difference, or null. Blank lines and blanks at a line's end do not count. */
  @Nullable Mistake difference(ListingText text) {
    for (int ours = next(right, 0), theirs = next(text, 0);
        ;
        ours = next(right, ours), theirs = next(text, theirs)) {
      String line = ours > right.count() ? "" : right.raw(ours).stripTrailing();
      String said = theirs > text.count() ? "" : text.line(theirs).stripTrailing();
      if (!line.equals(said)) {
        return differing(line, said, Math.min(theirs, text.count()));
      } else if (line.isEmpty()) {
        return null;
      }
    }
  }

  /**
   * Returns a footer's figure that is further off than so many mistakes in tokens explain, or null.
   */
  @Nullable Mistake wrongTotal(ListingText text, long mistakes) {
    BitSet theirs = footersIn(text);
    BitSet ours = footersIn(right);
    for (int a = ours.nextSetBit(0), b = theirs.nextSetBit(0);
        ours.cardinality() == theirs.cardinality() && a >= 0;
        a = ours.nextSetBit(a + 1), b = theirs.nextSetBit(b + 1)) {
      long[] figures = figures(right.raw(a));
      long[] said = figures(text.line(b));
      if (figures.length == said.length
          && IntStream.range(0, said.length)
              .anyMatch(k -> Math.abs(figures[k] - said[k]) > mistakes)) {
        return differing(right.raw(a), text.line(b), b);
      }
    }
    return null;
  }

  private static long[] figures(String line) {
    return FIGURE
        .matcher(line)
        .results()
        .mapToLong(figure -> Long.parseLong(figure.group()))
        .toArray();
  }

  private Mistake differing(String line, String said, int number) {
    for (Template footer : layout.templates().footers()) {
      Cut ours = shape(footer).cutWhole(line, cells -> 0);
      Cut theirs = shape(footer).cutWhole(said, cells -> 0);
      int cell =
          ours == null || theirs == null
              ? -1
              : Arrays.mismatch(ours.cells().toArray(), theirs.cells().toArray());
      if (ours != null && theirs != null && cell >= 0) {
        Slot slot =
            (Slot) footer.parts().stream().filter(Slot.class::isInstance).toList().get(cell);
        String label =
            slot.counted().isEmpty()
                ? slot.field().toString()
                : slot.counted().stream().map(Object::toString).collect(joining("+"));
        return Totals.wrong(
            label,
            Printable.brief(ours.cells().get(cell)),
            Printable.brief(theirs.cells().get(cell)),
            number);
      }
    }
    String message =
        said.isEmpty()
            ? "the listing ends before " + Printable.quote(line)
            : line.isEmpty()
                ? "the language's layout has no line " + Printable.quote(said)
                : "the language's layout has "
                    + Printable.quote(line)
                    + ", not "
                    + Printable.quote(said);
    return Mistake.onLine(Mistake.Sort.WRONG_LAYOUT, number, message);
  }

  private static int next(ListingText text, int after) {
    int number = after + 1;
    while (number <= text.count() && text.line(number).isBlank()) {
      number++;
    }
    return number;
  }
}
