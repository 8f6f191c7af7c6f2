package dev.clex.classroom.marking;

import static java.util.Objects.requireNonNull;

import dev.clex.Lexer;
import dev.clex.classroom.marking.aligning.Aligner;
import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.aligning.Alignment.Edit;
import dev.clex.classroom.marking.aligning.Alignment.Move;
import dev.clex.classroom.marking.aligning.FixedModel;
import dev.clex.classroom.marking.aligning.LayoutSearch;
import dev.clex.classroom.marking.aligning.LearnedModel;
import dev.clex.classroom.marking.judging.Judge;
import dev.clex.classroom.marking.judging.LabelPolicy;
import dev.clex.classroom.marking.judging.PrescribedLabels;
import dev.clex.classroom.marking.judging.Totals;
import dev.clex.classroom.marking.reading.ListingReader;
import dev.clex.classroom.marking.reading.ListingText;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.IntColumn;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.TokenList;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.Lexicon;
import dev.clex.core.layout.LanguageLayout;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.report.TemplateFormat;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The listing that a course expects, which another must equal record by record. Its template only
 * serves to name the differences, so no guess can change the result. One thread uses it.
 */
public final class Answer {
  /** A string keeps its blanks. Any other blank only parts two words. */
  private static final Pattern ATOM =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|[\\p{L}\\w.]++|\\S");

  private final SourceTokens source;
  private final ListingText text;
  private final String layout;
  private final boolean exact;
  private final ListingReader reader;
  private final Records records;

  /** The answer's lines that are no tokens: a header, totals, reports of errors. */
  private final List<String> otherLines = new ArrayList<>();

  /** The shapes of the other lines, but for shapes that a record has too. */
  private final Set<String> otherShapes = new HashSet<>();

  /** The answer's records, each with the place of the source's token that it stands for. */
  private final class Records extends TokenList {
    final IdentityHashMap<Lexeme, Content> contents = new IdentityHashMap<>();
    private final Map<List<Object>, Lexeme> known = new HashMap<>();
    private final IntColumn origins = new IntColumn();
    private final BitSet classed = new BitSet();

    Records(SourceTokens source) {
      super(source.source);
    }

    /**
     * Adds a record for the tokens from {@code first} to {@code last}, which are -1 if none is
     * known.
     */
    void add(Alignment alignment, int j, int first, int last) {
      ParsedListing listing = alignment.listing();
      Content record = listing.get(j);
      Lexeme token = first >= 0 && first == last ? Answer.this.source.get(first) : null;
      TokenClass tokenClass =
          record.labels().nameError()
              ? TokenClass.MALFORMED
              : token == null ? TokenClass.NAME : token.tokenClass();
      boolean spelled =
          token != null && (alignment.model().text(j).isEmpty() || tokenClass.isSpelled());
      String shown = spelled ? requireNonNull(token).text() : record.shown();
      Lexeme lexeme =
          known.computeIfAbsent(
              List.of(record, shown, tokenClass),
              key ->
                  new Lexeme(
                      token == null ? Kind.IDENTIFIER : token.kind(),
                      tokenClass,
                      shown,
                      shown,
                      record.value(),
                      record.labels(),
                      Lexeme.Part.NONE));
      contents.put(lexeme, record);
      origins.set(size(), first + 1);
      // Without a language, a name may be the course's keyword, and a stray mark its operator.
      classed.set(size(), token != null && (exact || tokenClass.isLiteral()));
      add(
          lexeme,
          first < 0 ? 0 : Answer.this.source.start(first),
          first < 0 ? 0 : Answer.this.source.end(last),
          place -> listing.place(j, place));
    }

    @Override
    public Optional<Position> position(int i) {
      return origins.get(i) == 0
          ? Optional.empty()
          : Answer.this.source.position(origins.get(i) - 1);
    }

    @Override
    public Optional<Position> endPosition() {
      return Answer.this.source.endPosition();
    }

    @Override
    public String describe(int i) {
      return classed.get(i) ? super.describe(i) : "";
    }
  }

  /** Reads an answer, by a layout or else by the template that fits it best. */
  public Answer(Lexer source, String answer, @Nullable Layout layout) {
    this(
        new SourceTokens(source),
        new ListingText(answer),
        layout == null ? layoutOf(source) : layout,
        false);
  }

  private Answer(SourceTokens source, ListingText text, @Nullable Layout stated, boolean exact) {
    this.source = source;
    this.text = text;
    this.exact = exact;
    List<Template> templates =
        stated == null || ListingReader.templatesOf(stated).isEmpty()
            ? List.of(new LayoutSearch(source, text.sample(new BitSet())).best().template())
            : ListingReader.templatesOf(stated);
    this.layout = templates.get(0).toString();
    this.reader = new ListingReader(source, templates).keepingRest().trainedOn(text, new BitSet());
    this.records = new Records(source);
    ParsedListing listing = reader.read(text, new BitSet());
    Alignment alignment = LearnedModel.fit(source, listing);
    listing.otherLines.stream().forEach(number -> otherLines.add(text.line(number)));
    for (Edit edit : alignment.edits()) {
      for (int k = 0; k < edit.listingCount(); k++) {
        int j = edit.listingStart() + k;
        int i = edit.sourceStart();
        boolean outside =
            edit.sourceCount() == 0
                && (i == 0 || i == source.size())
                && !alignment.model().hasTokenLabel(j);
        if (outside && (exact || edit.move() == Move.NOT_A_TOKEN || i == 0)) {
          otherLines.add(text.line(listing.lineNumber(j)));
        } else if (edit.move() == Move.MATCH) {
          records.add(alignment, j, i + k, i + k);
        } else {
          boolean placed = edit.move() == Move.RECUT || (edit.move() == Move.CHANGE && exact);
          records.add(alignment, j, placed ? i : -1, edit.sourceEnd() - 1);
        }
      }
    }
    Histogram<String> shapes = new Histogram<>();
    text.lines().forEach(line -> shapes.add(ListingText.shape(line)));
    otherLines.forEach(line -> shapes.add(ListingText.shape(line), -1));
    shapes.keys().stream().filter(shape -> shapes.count(shape) <= 0).forEach(otherShapes::add);
  }

  /**
   * Returns the layout of a source's language, or null if that leaves the layout to the student.
   */
  static @Nullable Layout layoutOf(Lexer source) {
    Lexicon lexicon = Inside.of(source.options()).lexicon();
    boolean onlyWaives =
        ListingCheck.waivesErrors(source)
            && lexicon != null
            && !LanguageLayout.laysOutTokens(lexicon);
    Layout layout = LanguageLayout.of(lexicon);
    return onlyWaives || layout.templates() == null ? null : layout;
  }

  /** Returns what clex writes in the layout of the source's language, or null if that has none. */
  static @Nullable Answer ofLanguage(SourceTokens tokens) {
    Layout layout = layoutOf(tokens.source);
    if (layout == null) {
      return null;
    }
    StringBuilder written = new StringBuilder();
    try {
      TemplateFormat.of(tokens.source.options().language().orElseThrow())
          .orElseThrow()
          .write(tokens.source, written);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new Answer(tokens, new ListingText(written.toString()), layout, true);
  }

  /** Compares a listing with the answer. */
  public Verdict check(String listing) {
    return check(new ListingText(listing));
  }

  Verdict check(ListingText listing) {
    Optional<Mistake> difference = difference(listing, false);
    if (difference.isEmpty() && (exact || hasSame(listing, List::of))) {
      return allAgree();
    }
    BitSet passed = new BitSet();
    for (int number = 1; number <= listing.count(); number++) {
      passed.set(number, otherShapes.contains(ListingText.shape(listing.line(number))));
    }
    ParsedListing read = reader.read(listing, passed);
    Function<Lexeme, Content> expected = token -> requireNonNull(records.contents.get(token));
    Alignment alignment =
        Aligner.align(records, read, new FixedModel(records, read, expected, labels -> true));
    LabelPolicy labels =
        new PrescribedLabels(
            records,
            Lexeme::labels,
            (right, said) -> atoms(right.toString()).equals(atoms(said.toString())));
    Verdict verdict =
        new Judge(source, alignment, labels, Judge.Standard.ANSWER, true)
            .verdict(layout, false, "");
    if (difference.isEmpty()) {
      // Only the spacing differs. That counts where it cuts tokens, as in "a > = b" for "a >= b".
      boolean recut =
          verdict.mistakes().stream()
              .anyMatch(
                  each -> each.type() == Mistake.Type.SPLIT || each.type() == Mistake.Type.MERGED);
      return recut ? verdict : allAgree();
    } else if (!exact && verdict.mistakes().isEmpty() && hasSame(listing, Answer::atoms)) {
      // Only the wrapping of the lines differs.
      return allAgree();
    }
    for (Mistake total :
        Totals.wrongIn(
            listing, read.lineNumber(read.size()) + 1, otherLines, Totals.slack(verdict))) {
      verdict = verdict.with(total);
    }
    Mistake line = difference.get();
    if (line.type() == Mistake.Type.FALSE_ERROR) {
      line = line.times((int) Math.max(1, errorLines(listing) - errorLines(text)));
    }
    return verdict.mistakes().isEmpty() ? verdict.with(line) : verdict;
  }

  private static long errorLines(ListingText listing) {
    return IntStream.rangeClosed(1, listing.count())
        .mapToObj(listing::line)
        .filter(Vocabulary::mentionsError)
        .count();
  }

  private Verdict allAgree() {
    int all = records.size();
    return new Verdict(layout, false, all, all, 0, 0, List.of(), List.of(), Optional.empty());
  }

  /**
   * Returns the first line that differs. Blank lines never count, and spacing only in a language's
   * layout. Unless {@code ofLayout}, the mistake's type follows from what the lines say.
   */
  Optional<Mistake> difference(ListingText listing, boolean ofLayout) {
    for (int ours = next(text, 0), theirs = next(listing, 0);
        ;
        ours = next(text, ours), theirs = next(listing, theirs)) {
      String right = ours > text.count() ? "" : text.line(ours).stripTrailing();
      String said = theirs > listing.count() ? "" : listing.line(theirs).stripTrailing();
      if (!right.equals(said) && (exact || !atoms(right).equals(atoms(said)))) {
        String standard = exact ? "the language's layout" : "the answer";
        return Optional.of(
            Mistake.onLine(
                ofLayout ? Mistake.Type.WRONG_LAYOUT : typeOfDifference(right, said),
                Math.min(theirs, listing.count()),
                "a line is not as " + standard + " has it: " + Mistake.contrast(right, said)));
      } else if (right.isEmpty()) {
        return Optional.empty();
      }
    }
  }

  private Mistake.Type typeOfDifference(String right, String said) {
    if (Vocabulary.mentionsError(right) != Vocabulary.mentionsError(said)) {
      return Vocabulary.mentionsError(right) ? Mistake.Type.MISSED_ERROR : Mistake.Type.FALSE_ERROR;
    } else if (exact) {
      return Mistake.Type.WRONG_LAYOUT;
    } else if (said.isEmpty()) {
      return Mistake.Type.MISSING;
    }
    return right.isEmpty() ? Mistake.Type.EXTRA : Mistake.Type.WRONG_TEXT;
  }

  /** Tells whether a listing has the answer's parts, on whichever lines. */
  private boolean hasSame(ListingText listing, Function<String, List<String>> partsOfLine) {
    Function<ListingText, Iterator<String>> parts =
        whole ->
            IntStream.rangeClosed(1, whole.count())
                .mapToObj(number -> whole.line(number).strip())
                .filter(line -> !line.isEmpty())
                .flatMap(line -> partsOfLine.apply(line).stream())
                .iterator();
    Iterator<String> ours = parts.apply(text);
    Iterator<String> theirs = parts.apply(listing);
    while (ours.hasNext()) {
      if (!theirs.hasNext() || !ours.next().equals(theirs.next())) {
        return false;
      }
    }
    return !theirs.hasNext();
  }

  private static List<String> atoms(String line) {
    return ATOM.matcher(line).results().map(MatchResult::group).toList();
  }

  private static int next(ListingText text, int after) {
    int number = after + 1;
    while (number <= text.count() && text.line(number).isBlank()) {
      number++;
    }
    return number;
  }
}
