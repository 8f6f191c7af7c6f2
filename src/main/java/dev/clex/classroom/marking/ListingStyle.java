package dev.clex.classroom.marking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.clex.Lexer;
import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.aligning.Habits;
import dev.clex.classroom.marking.aligning.LayoutSearch;
import dev.clex.classroom.marking.aligning.LearnedModel;
import dev.clex.classroom.marking.judging.Judge;
import dev.clex.classroom.marking.judging.OwnLabels;
import dev.clex.classroom.marking.reading.DataReader;
import dev.clex.classroom.marking.reading.EchoedLines;
import dev.clex.classroom.marking.reading.ListingReader;
import dev.clex.classroom.marking.reading.ListingText;
import dev.clex.classroom.marking.reading.ParsedListing;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.verdict.UnreadableListingException;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.layout.Layout;
import dev.clex.core.layout.template.Template;
import dev.clex.core.layout.template.TemplateField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One lexer's layout, labels and way of counting, learnt from its listings of sources that are
 * known to be in the language, and then held fixed. One thread uses it.
 */
public final class ListingStyle {
  /** A source, and what the lexer printed for it. */
  public record Sample(Lexer source, String listing) {}

  private final List<Template> templates;

  /** The layout for scripts that is read in place of the templates, or null. */
  private final @Nullable Layout data;

  private final boolean echoing;
  private final Set<String> usualLabels;
  private final Habits habits;
  private final OwnLabels labels;

  private ListingStyle(List<Template> templates, @Nullable Layout data, List<Sample> samples) {
    this.data = data;
    this.templates = templates;
    ListingText text = new ListingText(samples.get(0).listing);
    SourceTokens first = new SourceTokens(samples.get(0).source);
    BitSet echoes = EchoedLines.in(text, first);
    this.echoing = !echoes.isEmpty();
    this.usualLabels = new ListingReader(first, templates).trainedOn(text, echoes).usualLabels();
    List<Alignment> alignments = new ArrayList<>();
    for (Sample sample : samples) {
      SourceTokens tokens = new SourceTokens(sample.source);
      alignments.add(LearnedModel.fit(tokens, read(tokens, sample.listing)));
    }
    this.habits = new Habits(alignments);
    this.labels = new OwnLabels(first, alignments, true);
  }

  /**
   * Learns from samples. The layout is the given one, or the language's, or else inferred from the
   * sample that has most tokens.
   *
   * @throws UnreadableListingException if no layout fits
   */
  public static ListingStyle learn(List<Sample> samples, @Nullable Layout layout)
      throws IOException {
    List<Sample> longestFirst =
        samples.stream()
            .sorted(Comparator.comparingInt(sample -> -sample.source.tokens().size()))
            .toList();
    SourceTokens tokens = new SourceTokens(longestFirst.get(0).source);
    ListingText text = new ListingText(longestFirst.get(0).listing);
    BuiltInCheck.Recognition known = layout == null ? BuiltInCheck.recognise(text, tokens) : null;
    Layout fixed =
        layout != null
            ? layout
            : known != null && known.sure() ? known.check().layout : Answer.layoutOf(tokens.source);
    Layout data = fixed != null && DataReader.reads(fixed) ? fixed : null;
    // jsonl has no template, but has the fields of tsv's.
    Layout fields = data != null ? Layout.named("tsv") : fixed;
    if (fields != null && !ListingReader.templatesOf(fields).isEmpty()) {
      ListingStyle style = new ListingStyle(ListingReader.templatesOf(fields), data, longestFirst);
      if (layout != null
          || 2 * style.mark(tokens.source, longestFirst.get(0).listing, "").agreeing()
              > tokens.size()) {
        return style;
      }
    }
    LayoutSearch search = new LayoutSearch(tokens, text.sample(EchoedLines.in(text, tokens)));
    LayoutSearch.Trial best = search.best();
    if (!best.fits()) {
      throw new UnreadableListingException(search.nothingFits());
    }
    return new ListingStyle(List.of(best.template()), null, longestFirst);
  }

  /** Returns what {@code --layout} would take. */
  public String layout() {
    return data != null
        ? requireNonNull(data.builtIn()).name().toLowerCase(Locale.ROOT)
        : templates.get(0).toString();
  }

  public boolean hasLabels() {
    return templates.size() > 1 || ListingCheck.hasLabels(templates.get(0));
  }

  public boolean hasLines() {
    return templates.get(0).has(TemplateField.LINE);
  }

  public boolean hasColumns() {
    return templates.get(0).has(TemplateField.COLUMN);
  }

  /**
   * Marks a further listing. Its mistakes are not grouped.
   *
   * @param errorOutput what the lexer printed on its other stream, or ""
   */
  public Verdict mark(Lexer source, String listing, String errorOutput) {
    SourceTokens tokens = new SourceTokens(source);
    Alignment alignment = LearnedModel.align(tokens, read(tokens, listing), habits);
    return new Judge(tokens, alignment, labels, Judge.Standard.OWN_LAYOUT, false)
        .omitting(token -> token.isMalformed() && ListingCheck.waivesErrors(source))
        .verdict(layout(), false, errorOutput);
  }

  private ParsedListing read(SourceTokens tokens, String listing) {
    ListingText text = new ListingText(listing);
    if (data != null) {
      return DataReader.read(text, data, cell -> requireNonNullElse(tokens.keyOf(cell), cell));
    }
    BitSet echoes = EchoedLines.in(text, tokens, echoing);
    return new ListingReader(tokens, templates)
        .knowing(usualLabels)
        .trainedOn(text, echoes)
        .read(text, echoes);
  }
}
