package dev.clex.compare;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.layout.CourseLayout;
import dev.clex.layout.Layout;
import dev.clex.pass.Inside;
import dev.clex.report.Format;
import dev.clex.text.Printable;
import dev.clex.token.Dialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds another lexer's listing of a source against ours. */
public final class ListingCheck {
  private static final Set<String> NUMBERS = Set.of("integer", "octal", "hex", "binary", "float");

  private final Lexer source;
  private final Submission listing;

  private ListingCheck(Lexer source, Submission listing) {
    this.source = source;
    this.listing = listing;
  }

  /**
   * Checks the text of a listing, in the given layout or the one that it seems to have.
   *
   * @throws IOException if its layout cannot be told
   */
  public static Verdict check(Lexer source, String text, @Nullable Layout layout)
      throws IOException {
    Layout.Templates templates =
        (layout != null ? layout : CourseLayout.of(Inside.of(source.options()).lexicon()))
            .templates();
    if (templates == null) {
      return inFormat(source, text, layout);
    } else if (templates.token().parts().isEmpty()) {
      throw new IOException("the layout gives a token no line");
    }
    Verdict own =
        new ListingCheck(source, new TemplateLines(templates).read(text.lines().toList()))
            .verdict();
    if (layout != null || own.mistakes().isEmpty()) {
      return own;
    }
    try {
      Verdict builtIn = inFormat(source, text, null);
      return builtIn.agreeing() > own.agreeing() ? builtIn : own;
    } catch (IOException noBuiltIn) {
      return own;
    }
  }

  private static Verdict inFormat(Lexer source, String text, @Nullable Layout layout)
      throws IOException {
    Format format =
        layout == null ? null : Format.valueOf(layout.toString().toUpperCase(Locale.ROOT));
    return new ListingCheck(source, Submission.read(text, format, !source.cursor().next()))
        .verdict();
  }

  private Verdict verdict() throws IOException {
    Expected expected = Expected.of(source, listing);
    Marker marker = mark(expected, Line::text);
    if (!marker.mistakes.isEmpty()) {
      // Where equal tokens stand in a row, only their places tell which one is missing.
      boolean columns = !listing.tokens().isEmpty() && expected.hasColumn(listing.tokens().get(0));
      Marker exact =
          mark(
              expected,
              line -> line.text() + " " + line.category() + (columns ? line.place() : ""));
      marker = exact.mistakes.size() < marker.mistakes.size() ? exact : marker;
    }
    List<Mistake> mistakes = new ArrayList<>(marker.mistakes.values());
    Optional<String> rightWith = mistakes.isEmpty() ? Optional.empty() : otherOptions();
    mistakes.addAll(wrongTotals(expected, mistakes.isEmpty()));
    return new Verdict(
        listing.layoutName(), expected.lines.size(), marker.agreeing, mistakes, rightWith);
  }

  private Marker mark(Expected expected, Function<Line, String> key) {
    List<String> ours = expected.lines.stream().map(key).toList();
    List<String> theirs = listing.tokens().stream().map(key).toList();
    return new Marker(expected, listing, Alignment.gaps(ours, theirs));
  }

  private Map<String, Submission.Total> totalsOfFormat() throws IOException {
    StringBuilder summary = new StringBuilder();
    if (!listing.totals().isEmpty()) {
      listing.layout().writeSummary(source, summary);
    }
    return Submission.totals(
        summary.toString().lines().map(line -> new Line("", line, 0, 0, 0)).toList());
  }

  /** A template's footer is judged only where the tokens are right, since it may count them. */
  private List<Mistake> wrongTotals(Expected expected, boolean tokensRight) throws IOException {
    Map<String, Submission.Total> ofTemplate = expected.totals();
    Map<String, Submission.Total> right =
        ofTemplate == null ? totalsOfFormat() : tokensRight ? ofTemplate : Map.of();
    List<Mistake> mistakes = new ArrayList<>();
    listing
        .totals()
        .forEach(
            (key, said) -> {
              Submission.Total total = right.get(key);
              if (total != null
                  && said.value() != total.value()
                  && (ofTemplate != null || !isExcused(key, said.value(), total.value()))) {
                String message =
                    "wrong total: "
                        + Printable.quote(said.label())
                        + " is "
                        + total.value()
                        + ", not "
                        + said.value();
                mistakes.add(
                    new Mistake(
                        Mistake.Sort.WRONG_TOTAL, Optional.empty(), 0, said.number(), message, 1));
              }
            });
    return mistakes;
  }

  /**
   * A total that counts the listing's own tokens repeats their mistake; C's text mode drops CRs.
   */
  private boolean isExcused(String key, long said, long right) {
    if (key.equals("totalcharacters")) {
      return said
          == right - (source.text().length() - source.text().replace("\r\n", "\n").length());
    } else if (Set.of("row", "char", "totallines").contains(key)) {
      return false;
    }
    return said
        == listing.tokens().stream()
            .map(Line::category)
            .filter(label -> label.equals(key) || (key.equals("number") && NUMBERS.contains(label)))
            .count();
  }

  private Optional<String> otherOptions() throws IOException {
    Options given = source.options();
    if (Expected.isMet(source, listing)) {
      return Optional.empty();
    }
    List<Dialect> dialects = new ArrayList<>(List.of(given.dialect(), Dialect.LAB, Dialect.C99));
    dialects.addAll(List.of(Dialect.values()));
    for (Dialect dialect :
        dialects.stream()
            .distinct()
            .limit(given.language().isPresent() ? 1 : dialects.size())
            .toList()) {
      Lexer other = source.with(given.withDialect(dialect));
      for (int flips = 0; flips < 4; flips++) {
        Options options =
            other
                .options()
                .withDirectives(given.directives() ^ (flips & 1) != 0)
                .withComments(given.comments() ^ flips > 1);
        if (Expected.isMet(other.with(options), listing)) {
          return Optional.of(difference(given, options));
        }
      }
    }
    return Optional.empty();
  }

  private static String difference(Options given, Options right) {
    StringJoiner words = new StringJoiner(" and ");
    if (right.dialect() != given.dialect()) {
      words.add("with --std " + right.dialect());
    }
    if (right.directives() != given.directives()) {
      words.add((right.directives() ? "without" : "with") + " --skip-directives");
    }
    if (right.comments() != given.comments()) {
      words.add((right.comments() ? "with" : "without") + " --comments");
    }
    return words.toString();
  }
}
