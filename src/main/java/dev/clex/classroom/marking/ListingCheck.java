package dev.clex.classroom.marking;

import static java.util.Objects.requireNonNull;

import dev.clex.Encoding;
import dev.clex.Lexer;
import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.aligning.LayoutSearch;
import dev.clex.classroom.marking.aligning.LearnedModel;
import dev.clex.classroom.marking.judging.Judge;
import dev.clex.classroom.marking.judging.LanguageDoubts;
import dev.clex.classroom.marking.judging.OwnLabels;
import dev.clex.classroom.marking.reading.EchoedLines;
import dev.clex.classroom.marking.reading.ListingBytes;
import dev.clex.classroom.marking.reading.ListingReader;
import dev.clex.classroom.marking.reading.ListingText;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.classroom.marking.verdict.UnreadableListingException;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.Lexicon;
import dev.clex.core.language.SourceSpan;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateField;
import dev.clex.report.Format;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Marks other lexers' listings of one source. One thread uses it. */
public final class ListingCheck {
  /** The built-in layouts that are read as such. The others are inferred, as a student's are. */
  public static final List<Format> BUILT_IN =
      List.of(
          Format.LEX,
          Format.LIST,
          Format.POSITIONS,
          Format.NAMED,
          Format.CODED,
          Format.TSV,
          Format.JSONL);

  private final SourceTokens tokens;
  private final @Nullable Layout given;
  private final @Nullable Answer ofLanguage;

  /**
   * With no layout, each listing is read in the language's, or in the one that it seems to have.
   */
  public ListingCheck(Lexer source, @Nullable Layout layout) {
    this.tokens = new SourceTokens(source);
    this.given = layout;
    this.ofLanguage = layout == null ? Answer.ofLanguage(tokens) : null;
  }

  /** Checks the text of one listing, as {@link #check(String)} does. */
  public static Verdict check(Lexer source, String text, @Nullable Layout layout)
      throws IOException {
    return new ListingCheck(source, layout).check(text);
  }

  /**
   * Checks the text of a listing.
   *
   * @throws UnreadableListingException if its layout cannot be told
   */
  public Verdict check(String listing) throws IOException {
    ListingText text = new ListingText(listing);
    Layout.Templates stated = given == null ? null : given.templates();
    if (stated != null && stated.token().parts().isEmpty()) {
      throw new UnreadableListingException(Note.of(Note.Type.EMPTY_LAYOUT));
    }
    Verdict verdict =
        stated != null
            ? inOwnLayout(text, stated.token(), false)
            : given != null
                ? new BuiltInCheck(tokens, given).check(text)
                : ofLanguage != null ? inLanguage(text, ofLanguage) : inAnyLayout(text);
    return LanguageDoubts.addedTo(verdict, tokens);
  }

  /** Decodes a listing, which most often is in its source's encoding. */
  public static String decode(byte[] listing, Encoding ofSource) throws IOException {
    return ListingBytes.text(listing, ofSource.charset());
  }

  /** A listing in another layout is still marked, since that says more than its first line does. */
  private Verdict inLanguage(ListingText text, Answer answer) {
    Verdict verdict = answer.check(text);
    if (2 * verdict.agreeing() >= verdict.tokens()) {
      return verdict;
    }
    try {
      Verdict other = inAnyLayout(text);
      boolean sameFile = verdict.has(Note.Type.OTHER_FILE) && !other.has(Note.Type.OTHER_FILE);
      if (sameFile || other.agreeing() > verdict.agreeing() + verdict.tokens() / 4) {
        return answer.difference(text, true).map(other::with).orElse(other);
      }
    } catch (IOException noOtherLayout) {
      // Then the line that differs says most.
    }
    return verdict.agreeing() > 0 || text.isBlank()
        ? verdict
        : answer.difference(text, true).map(verdict::with).orElse(verdict);
  }

  private Verdict inAnyLayout(ListingText text) throws IOException {
    BuiltInCheck.Recognition known = BuiltInCheck.recognise(text, tokens);
    if (known != null && known.sure()) {
      return known.check().check(text);
    } else if (text.isBlank() || tokens.size() == 0) {
      return new BuiltInCheck(tokens, requireNonNull(Layout.named("named"))).check(text);
    }
    LayoutSearch search = new LayoutSearch(tokens, text.sample(EchoedLines.in(text, tokens)));
    LayoutSearch.Trial best = search.best();
    if (!best.fits()) {
      if (known == null) {
        throw new UnreadableListingException(search.nothingFits());
      }
      return known.check().check(text);
    }
    Verdict verdict = inOwnLayout(text, best.template(), true);
    if (best.unexplained()
        && verdict.has(Note.Type.TEXTS_ALONE)
        && 3 * verdict.agreeing() < 2 * verdict.tokens()) {
      // Neither labels nor order follow the source: these are tables of tokens, or no tokens.
      throw new UnreadableListingException(search.nothingFits());
    }
    for (Template rival : best.rivals()) {
      if (inOwnLayout(text, rival, true).mistakes().isEmpty() != verdict.mistakes().isEmpty()) {
        return verdict.with(Note.of(Note.Type.RIVAL_LAYOUT, rival.toString()));
      }
    }
    return best.unexplained() ? verdict.with(Note.of(Note.Type.UNJUDGED_FIELD)) : verdict;
  }

  private Verdict inOwnLayout(ListingText text, Template template, boolean inferred) {
    BitSet echoes = EchoedLines.in(text, tokens);
    ParsedListing listing =
        new ListingReader(tokens, List.of(template)).trainedOn(text, echoes).read(text, echoes);
    Alignment alignment = LearnedModel.fit(tokens, listing);
    OwnLabels labels = new OwnLabels(tokens, List.of(alignment), false);
    Verdict verdict =
        new Judge(tokens, alignment, labels, Judge.Standard.OWN_LAYOUT, true)
            .omitting(token -> token.isMalformed() && waivesErrors(tokens.source))
            .verdict(template.toString(), inferred, "");
    if (listing.size() == 0) {
      return tokens.size() > 0 && !text.isBlank()
          ? verdict.with(Note.of(Note.Type.NO_RECORDS))
          : verdict;
    } else if (hasLabels(template)) {
      return verdict;
    }
    return labels.areRequired()
        ? verdict.with(
            Mistake.onLine(
                Mistake.Type.WRONG_LAYOUT,
                listing.lineNumber(0),
                "expected the language's names or codes, got no labels"))
        : verdict.with(Note.of(Note.Type.TEXTS_ALONE));
  }

  static boolean hasLabels(Template template) {
    return Stream.of(TemplateField.NAME, TemplateField.CATEGORY, TemplateField.CODE)
        .anyMatch(template::has);
  }

  /** Tells whether the source's language has an empty {@code error-layout}. */
  static boolean waivesErrors(Lexer source) {
    Lexicon lexicon = Inside.of(source.options()).lexicon();
    SourceSpan errors = lexicon == null ? null : lexicon.errorLayout();
    return errors != null && errors.text().isEmpty();
  }
}
