package dev.clex.classroom.marking;

import static java.util.Objects.requireNonNull;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.classroom.marking.aligning.Aligner;
import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.aligning.FixedModel;
import dev.clex.classroom.marking.judging.Judge;
import dev.clex.classroom.marking.judging.PrescribedLabels;
import dev.clex.classroom.marking.judging.Totals;
import dev.clex.classroom.marking.reading.DataReader;
import dev.clex.classroom.marking.reading.ListingReader;
import dev.clex.classroom.marking.reading.ListingText;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.Place;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.classroom.marking.verdict.UnreadableListingException;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.layout.BuiltInLayout;
import dev.clex.core.layout.Layout;
import dev.clex.report.Format;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Marks listings in one of clex's own layouts, whose labels and totals are not the student's. */
final class BuiltInCheck {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)\\W{0,40}+(?:statistic|lexical analysis finished|(symbol table)).*");

  /** What a prompt or a build tool prints in square brackets. */
  private static final Pattern LOGGED = Pattern.compile("(?i)info|warn|warning|debug|running|done");

  /** What coded has in place of a keyword's or punctuator's text. */
  private static final String NO_TEXT = "---";

  /**
   * The layout whose lines a listing has; {@code sure} if so many do that it is no student's own.
   */
  record Recognition(BuiltInCheck check, boolean sure) {}

  final Layout layout;

  private final SourceTokens tokens;
  private final BuiltInLayout builtIn;
  private final IdentityHashMap<Lexeme, Content> expected = new IdentityHashMap<>();
  private final Map<Labels, Boolean> plausible = new HashMap<>();
  private final Set<String> kinds = new HashSet<>();

  BuiltInCheck(SourceTokens tokens, Layout layout) {
    this.tokens = tokens;
    this.layout = layout;
    this.builtIn = requireNonNull(layout.builtIn());
    Stream.of(Kind.values()).forEach(kind -> kinds.add(Labels.plain(kind.name())));
  }

  /**
   * Returns the layout whose shape and labels a listing has, or null.
   *
   * @throws UnreadableListingException if it has the lines of several
   */
  static @Nullable Recognition recognise(ListingText text, SourceTokens tokens) throws IOException {
    ListingText sample = text.sample(new BitSet());
    Histogram<String> votes = new Histogram<>();
    for (Format format : ListingCheck.BUILT_IN) {
      votes.add(
          format.toString(),
          new BuiltInCheck(tokens, requireNonNull(Layout.named(format.name())))
              .ownLines(sample, text));
    }
    List<String> likely =
        votes.keys().stream().filter(name -> 2 * votes.count(name) > votes.most()).toList();
    boolean sure = 2 * votes.most() >= Math.min(sample.lines().size(), tokens.size());
    if (sure && likely.size() > 1) {
      throw new UnreadableListingException(new Note(Note.Type.MIXED_LAYOUTS, likely));
    }
    return likely.isEmpty()
        ? null
        : new Recognition(
            new BuiltInCheck(tokens, requireNonNull(Layout.named(votes.leader()))), sure);
  }

  /**
   * Counts the records with this layout's labels. One strange label is a slip; more are a course's.
   */
  private int ownLines(ListingText sample, ListingText whole) {
    ParsedListing listing = read(sample);
    Set<String> known = new HashSet<>();
    Stream.concat(
            Stream.of(Kind.values()).map(kind -> labels(kind, "")),
            tokens.distinct().stream()
                .limit(listing.size() == 0 ? 0 : 2 * ListingText.SAMPLE)
                .map(token -> expected(token).labels()))
        .forEach(labels -> known.add(Labels.plain(isData() ? labels.category() : labels.name())));
    Histogram<String> foreign = new Histogram<>();
    int records = 0;
    for (int j = 0; j < listing.size(); j++) {
      Labels labels = listing.get(j).labels();
      String label = isData() ? labels.category() : labels.name();
      if (isPlausible(labels) && !listing.get(j).text().isEmpty()) {
        records++;
        if (!known.contains(Labels.plain(label))
            && !labels.nameError()
            && !(builtIn == BuiltInLayout.JSONL && label.isEmpty())) {
          foreign.add(label);
        }
      }
    }
    // Many courses write [label] text, so there it takes our totals to hold them to our labels.
    boolean own =
        (foreign.keys().size() > 1 ? 10 : 3) * foreign.total() > records
            || (builtIn == BuiltInLayout.LEX
                && foreign.most() > 1
                && IntStream.rangeClosed(1, whole.count())
                    .mapToObj(number -> SUMMARY.matcher(whole.line(number)))
                    .noneMatch(line -> line.matches() && line.group(1) == null));
    return own ? 0 : records - foreign.total();
  }

  Verdict check(ListingText text) throws IOException {
    ParsedListing listing = read(text);
    Verdict verdict = judge(listing);
    if (!verdict.mistakes().isEmpty()) {
      verdict = otherOptions(listing).map(verdict::with).orElse(verdict);
    }
    int below = listing.lineNumber(listing.size()) + 1;
    // The coded layout ends with a symbol table, whose places are no totals.
    if (below <= text.count() && builtIn != BuiltInLayout.CODED) {
      StringBuilder summary = new StringBuilder();
      Format format = Format.valueOf(builtIn.name());
      format.writeSummary(tokens.source, summary);
      if (tokens.text.contains("\r\n")) {
        // C's text mode drops the CRs, so they need not be counted.
        format.writeSummary(
            Lexer.of(tokens.text.replace("\r\n", "\n"), tokens.source.options()), summary);
      }
      for (Mistake total :
          Totals.wrongIn(text, below, summary.toString().lines().toList(), Totals.slack(verdict))) {
        verdict = verdict.with(total);
      }
    }
    return verdict;
  }

  private Verdict judge(ParsedListing listing) {
    Alignment alignment =
        Aligner.align(
            tokens, listing, new FixedModel(tokens, listing, this::expected, this::isPlausible));
    return new Judge(
            tokens,
            alignment,
            new PrescribedLabels(tokens, token -> expected(token).labels(), this::areAlike),
            Judge.Standard.BUILT_IN,
            true)
        .omitting(token -> isOmitted(token.kind(), tokens.source.options()))
        .verdict(layout.toString(), false, "");
  }

  private boolean isOmitted(Kind kind, Options options) {
    return (builtIn == BuiltInLayout.NAMED && Layout.isMalformed(kind))
        || (isData() && kind == Kind.UNCLOSED_COMMENT && !options.comments());
  }

  private boolean isData() {
    return DataReader.reads(layout);
  }

  private ParsedListing read(ListingText text) {
    if (isData()) {
      return DataReader.read(text, layout, cell -> cell);
    }
    BitSet summary = new BitSet();
    IntStream.rangeClosed(2, text.count())
        .filter(number -> SUMMARY.matcher(text.line(number)).matches())
        .findFirst()
        .ifPresent(first -> summary.set(first, text.count() + 1));
    return new ListingReader(tokens, ListingReader.templatesOf(layout))
        .verbatim()
        .trainedOn(text, summary)
        .read(text, summary);
  }

  private Content expected(Lexeme token) {
    return expected.computeIfAbsent(
        token,
        first ->
            new Content(
                labels(token.kind(), token.text()),
                text(token.kind(), token.text()),
                "",
                "",
                "",
                false));
  }

  private String text(Kind kind, String text) {
    return builtIn == BuiltInLayout.CODED && !kind.spellings().isEmpty() ? NO_TEXT : text;
  }

  private Labels labels(Kind kind, String text) {
    return new Labels(
        isData() ? kind.category().toString() : "",
        Lexeme.shown(layout.label(tokens.naming, kind, text)),
        builtIn == BuiltInLayout.CODED ? "" + tokens.naming.code(kind, text) : "");
  }

  /** Another lexer of C may have kinds of its own, so in data a kind counts only if clex has it. */
  private boolean areAlike(Labels right, Labels said) {
    String name = Labels.plain(said.name());
    if (!isData()) {
      return name.equals(Labels.plain(right.name())) && right.code().equals(said.code());
    }
    boolean counts =
        tokens.source.options().language().isPresent() ? !name.isEmpty() : kinds.contains(name);
    return (said.category().isEmpty()
            || Labels.plain(said.category()).equals(Labels.plain(right.category())))
        && (!counts
            || name.equals(Labels.plain(right.name()))
            || name.equals(Labels.plain(right.category())));
  }

  /** Tells a token's label, even a wrong one, from a prompt such as "[me@lab ~]$". */
  private boolean isPlausible(Labels labels) {
    String name = labels.name();
    if (isData() || tokens.source.options().language().isPresent()) {
      return true;
    }
    boolean oneWord = builtIn == BuiltInLayout.CODED || builtIn == BuiltInLayout.NAMED;
    return !name.isEmpty()
        && plausible.computeIfAbsent(
            labels,
            first -> labels.nameError() || (oneWord ? name.indexOf(' ') < 0 : isWords(name)));
  }

  private static boolean isWords(String name) {
    return Labels.isTidy(name) && !LOGGED.matcher(name).matches();
  }

  /** Looks for the dialect, directives and comments under which the records are the tokens. */
  private Optional<Verdict.OtherOptions> otherOptions(ParsedListing listing) {
    Options given = tokens.source.options();
    Set<Dialect> dialects = new LinkedHashSet<>(List.of(given.dialect()));
    if (given.language().isEmpty()) {
      dialects.addAll(List.of(Dialect.LAB, Dialect.C99));
      dialects.addAll(List.of(Dialect.values()));
    }
    for (Dialect dialect : dialects) {
      for (int flips = 0; flips < 4; flips++) {
        Boolean directives = flips % 2 == 1 ? !given.directives() : null;
        Boolean comments = flips > 1 ? !given.comments() : null;
        Options options =
            given
                .withDialect(dialect)
                .withDirectives(given.directives() ^ (directives != null))
                .withComments(given.comments() ^ (comments != null));
        if (areTheTokens(listing, tokens.source.with(options))) {
          return Optional.of(
                  new Verdict.OtherOptions(
                      dialect == given.dialect() ? null : dialect, directives, comments))
              .filter(other -> !other.equals(new Verdict.OtherOptions(null, null, null)));
        }
      }
    }
    return Optional.empty();
  }

  /** Stops at the first record that is not right. */
  private boolean areTheTokens(ParsedListing listing, Lexer source) {
    int j = 0;
    for (Token token : source) {
      if (!isOmitted(token.kind(), source.options())) {
        Content record = j < listing.size() ? listing.get(j) : null;
        int line = listing.place(j++, Place.LINE);
        if (record == null
            || !record.text().equals(text(token.kind(), Lexeme.shown(token.text())))
            || (line >= 0 && line != token.start().line())
            || !(Layout.isMalformed(token.kind())
                ? record.labels().nameError()
                : areAlike(labels(token.kind(), token.text()), record.labels()))) {
          return false;
        }
      }
    }
    return j == listing.size();
  }
}
