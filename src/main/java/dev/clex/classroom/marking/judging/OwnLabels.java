package dev.clex.classroom.marking.judging;

import dev.clex.Language;
import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.judging.LabelPolicy.Ruling;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.SourceTokens;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.Lexicon;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a lexer's own labels by their use, and by a language's names and codes if it gives any.
 */
public final class OwnLabels implements LabelPolicy {
  private final LabelRules names;
  private final LabelRules categories;
  private final LabelRules codes;
  private final boolean namesGiven;
  private final boolean codesGiven;

  /**
   * Learns from alignments of one lexer's listings.
   *
   * @param strict whether the language is known for certain, so that no keyword is the course's own
   */
  public OwnLabels(SourceTokens tokens, List<Alignment> alignments, boolean strict) {
    Lexicon lexicon = Inside.of(tokens.source.options()).lexicon();
    // A built-in language is no course's, so it fixes no labels.
    boolean course =
        tokens
            .source
            .options()
            .language()
            .filter(each -> !Language.builtInNames().contains(each.toString()))
            .isPresent();
    this.namesGiven = course && lexicon != null && givesNames(lexicon);
    this.codesGiven =
        course
            && lexicon != null
            && (lexicon.rules().values().stream().anyMatch(own -> own.code() != null)
                || Stream.of(Category.values()).anyMatch(lexicon::givesCode));
    NameEvidence evidence = strict ? null : new NameEvidence(tokens);
    this.names = new LabelRules(alignments, Labels::name, evidence);
    this.categories = new LabelRules(alignments, Labels::category, evidence);
    this.codes = new LabelRules(alignments, Labels::code, evidence);
  }

  private static boolean givesNames(Lexicon lexicon) {
    return lexicon.rules().values().stream().anyMatch(own -> own.name() != null)
        || Stream.of(Kind.values()).anyMatch(kind -> lexicon.givenName(null, kind) != null);
  }

  /** Tells whether the language gives names or codes, so that a listing must have labels. */
  public boolean areRequired() {
    return namesGiven || codesGiven;
  }

  @Override
  public @Nullable Ruling judge(Lexeme token, Content record) {
    Labels right = token.labels();
    Labels said = record.labels();
    if (namesGiven && !said.name().isEmpty() && !said.name().equals(right.name())) {
      return new Ruling(null, right.name(), said.name(), null);
    } else if (codesGiven && !said.code().isEmpty() && !said.code().equals(right.code())) {
      return new Ruling(null, right.code(), said.code(), null);
    }
    return Stream.of(
            namesGiven ? null : names.judge(token, said.name()),
            said.name().isEmpty() && said.code().isEmpty()
                ? categories.judge(token, said.category())
                : categories.judgeBeside(token, said.category()),
            codesGiven
                ? null
                : said.name().isEmpty()
                    ? codes.judge(token, said.code())
                    : codes.judgeBeside(token, said.code()))
        .filter(Objects::nonNull)
        .min(Comparator.comparing(ruling -> ruling.note() != null))
        .orElse(null);
  }

  /** Whatever its words, a label that no good token has is a flag, unless it names a class. */
  @Override
  public boolean flags(Labels labels) {
    LabelRules column =
        !labels.name().isEmpty() ? names : !labels.category().isEmpty() ? categories : codes;
    return labels.nameError()
        || labels.code().startsWith("-")
        || (labels.equals(Labels.NONE)
            ? names.usage.isEmpty() && codes.usage.isEmpty()
            : column.usage.bearers(labels.main()).isEmpty()
                && Vocabulary.classesNamedBy(labels.main()).isEmpty()
                && !Vocabulary.namesLiterals(labels.main()));
  }
}
