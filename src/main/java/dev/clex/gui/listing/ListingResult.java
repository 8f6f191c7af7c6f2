package dev.clex.gui.listing;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.classroom.marking.Answer;
import dev.clex.classroom.marking.ListingCheck;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.UnreadableListingException;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.classroom.marking.verdict.Wording;
import dev.clex.core.io.IoErrors;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateException;
import dev.clex.fault.Severity;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.editor.Underline;
import dev.clex.gui.files.SourceFile;
import dev.clex.gui.parts.PlainComponents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A listing's lines and what is wrong with them.
 *
 * @param points the first mistakes, then the notes
 * @param verdict null if there is none
 * @param headline how much agrees, or why that cannot be said
 */
record ListingResult(
    List<String> lines,
    List<ListingResult.Point> points,
    @Nullable Verdict verdict,
    String headline) {
  static final ListingResult NOTHING =
      new ListingResult(
          List.of(),
          List.of(),
          null,
          "Open or paste what your own lexer prints for this source, or drop its file here.");

  private static final int MOST_MISTAKES = 1000;
  private static final int TAB = 8;

  /**
   * A mistake, or with null a note.
   *
   * @param span its place in the editor's analysed text, if it has one
   */
  record Point(@Nullable Mistake mistake, @Nullable Span span, String message) {
    /** Returns the row of the listing, or -1. */
    int row() {
      return mistake == null ? -1 : mistake.listingLine() - 1;
    }
  }

  /**
   * Checks a listing, which is slow.
   *
   * @param answer the course's answer, with which to compare it; or null
   * @param layout a layout's name or a template; empty to have it inferred
   */
  static ListingResult of(
      ListingInput listing,
      @Nullable Path answer,
      String layout,
      SourceFile file,
      EditorText content,
      Options options) {
    List<String> lines = List.of();
    ListingInput reading = listing;
    try {
      String text = listing.text(file.encoding());
      lines = text.lines().map(ListingResult::withoutTabs).toList();
      // A listing may count characters, so the lexer gets the file's own line endings.
      Lexer source = file.lexer(content, options);
      Layout stated = layout(layout);
      reading = answer == null ? listing : new ListingInput(answer, "");
      Verdict verdict =
          answer == null
              ? ListingCheck.check(source, text, stated)
              : new Answer(source, reading.text(file.encoding()), stated).check(text);
      String name = listing.name() + (answer == null ? "" : ", compared with " + reading.name());
      return new ListingResult(
          lines, points(verdict, content), verdict, name + ": " + verdict.summary());
    } catch (UnreadableListingException unreadable) {
      return failed(lines, listing.name() + ": " + Wording.WINDOW.of(unreadable.reason()));
    } catch (IOException unreadable) {
      return failed(lines, reading.name() + ": " + IoErrors.of(unreadable));
    } catch (TemplateException mistake) {
      return failed(lines, "Layout: " + mistake.getMessage() + "; " + mistake.suggestion());
    }
  }

  static ListingResult failed(List<String> lines, String why) {
    return new ListingResult(lines, List.of(), null, why);
  }

  /** Returns the same, with each place in the source moved. */
  ListingResult moved(UnaryOperator<Span> move) {
    List<Point> all =
        points.stream()
            .map(
                point ->
                    point.span() == null
                        ? point
                        : new Point(point.mistake(), move.apply(point.span()), point.message()))
            .toList();
    return new ListingResult(lines, all, verdict, headline);
  }

  List<Underline> marks() {
    List<Underline> marks = new ArrayList<>();
    for (Point point : points) {
      if (point.span() != null) {
        String where =
            point.row() < 0 ? "listing: " : "line " + (point.row() + 1) + " of the listing: ";
        marks.add(new Underline(point.span(), Severity.ERROR, where + point.message()));
      }
    }
    return marks;
  }

  /** Returns the index of the first point that passes a test, or -1. */
  int first(Predicate<Point> test) {
    return IntStream.range(0, points.size())
        .filter(i -> test.test(points.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private static @Nullable Layout layout(String typed) throws IOException {
    if (typed.isBlank()) {
      return null;
    } else if (typed.contains("{") || typed.contains("}")) {
      return Layout.of(Template.forToken(typed), null, List.of());
    }
    List<String> names = ListingCheck.BUILT_IN.stream().map(Object::toString).toList();
    if (!names.contains(typed.strip().toLowerCase(Locale.ROOT))) {
      throw new IOException(
          "the layout must be "
              + String.join(", ", names)
              + ", or a template such as {name} {text}");
    }
    return Layout.named(typed.strip());
  }

  private static List<Point> points(Verdict verdict, EditorText content) {
    IntUnaryOperator inEditor = content.offsetsOfWritten();
    List<Point> points = new ArrayList<>();
    for (Mistake mistake : verdict.mistakes().stream().limit(MOST_MISTAKES).toList()) {
      Span span =
          mistake
              .start()
              .map(
                  start ->
                      new Span(
                          inEditor.applyAsInt(start.offset()),
                          inEditor.applyAsInt(mistake.endOffset())))
              .orElse(null);
      String often =
          mistake.count() > 1
              ? " (" + PlainComponents.number(mistake.count()) + " times; this is the first)"
              : "";
      points.add(new Point(mistake, span, mistake.message() + often));
    }
    Wording.WINDOW.of(verdict).forEach(note -> points.add(new Point(null, null, note)));
    return points;
  }

  /** Aligns the columns as the student's terminal did. */
  private static String withoutTabs(String line) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '\t') {
        out.append(" ".repeat(TAB - out.length() % TAB));
      } else {
        out.append(line.charAt(i));
      }
    }
    return out.toString();
  }
}
