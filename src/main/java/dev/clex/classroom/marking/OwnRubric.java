package dev.clex.classroom.marking;

import dev.clex.Language;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.Lexicon;
import dev.clex.token.Category;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a student's own labels by their consistency, and by a language's names and codes if it
 * gives any.
 */
final class OwnRubric implements Rubric {
  private final LabelUse names;
  private final LabelUse categories;
  private final LabelUse codes;
  private final boolean namesGiven;
  private final boolean codesGiven;
  private final boolean labelled;

  OwnRubric(Lexemes ours, Pairs pairs, Notes notes) {
    Optional<Language> language = ours.source.options().language();
    Lexicon lexicon = Inside.of(ours.source.options()).lexicon();
    // A built-in language is no course's, so it fixes no labels.
    boolean course =
        language.isPresent() && !Language.builtInNames().contains(language.get().toString());
    this.namesGiven = course && lexicon != null && givesNames(lexicon, ours);
    this.codesGiven = course && lexicon != null && givesCodes(lexicon);
    boolean worded = pairs.theirs().stream().anyMatch(listed -> !listed.labels().name().isEmpty());
    this.labelled =
        pairs.theirs().stream().anyMatch(listed -> !listed.labels().equals(Labels.NONE));
    if (!labelled && !pairs.theirs().isEmpty() && !lacksLabels()) {
      notes.add("no label was read, so none is judged; {name} in --layout says where they stand");
    }
    Notes unsaid = new Notes();
    this.names = new LabelUse(pairs, Labels::name, true, namesGiven ? unsaid : notes, ours.source);
    this.categories =
        new LabelUse(pairs, Labels::category, true, worded ? unsaid : notes, ours.source);
    // Beside a word, a number may count within its class, and so repeat in another.
    this.codes =
        new LabelUse(
            pairs, Labels::code, !worded, worded || codesGiven ? unsaid : notes, ours.source);
  }

  /** Tells whether the language requires labels, and the listing has none. */
  boolean lacksLabels() {
    return !labelled && (namesGiven || codesGiven);
  }

  private static boolean givesNames(Lexicon lexicon, Lexemes ours) {
    return lexicon.rules().values().stream().anyMatch(own -> own.name() != null)
        || ours.traits().stream()
            .anyMatch(
                traits ->
                    Stream.of(traits.kind().name(), traits.labels().category(), traits.text())
                        .noneMatch(traits.labels().name()::equalsIgnoreCase));
  }

  private static boolean givesCodes(Lexicon lexicon) {
    return lexicon.rules().values().stream().anyMatch(own -> own.code() != null)
        || Stream.of(Category.values()).anyMatch(lexicon::givesCode);
  }

  @Override
  public @Nullable Mislabel judge(Lexeme lexeme, Listed listed) {
    Labels right = lexeme.traits().labels();
    Labels said = listed.labels();
    if (lexeme.isMalformed()) {
      return flags(listed) || !labelled ? null : FixedRubric.mislabel("malformed", said.toString());
    } else if (namesGiven && !said.name().isEmpty() && !said.name().equals(right.name())) {
      return FixedRubric.mislabel(right.name(), said.name());
    } else if (codesGiven && !said.code().isEmpty() && !said.code().equals(right.code())) {
      return FixedRubric.mislabel(right.code(), said.code());
    }
    Mislabel found = namesGiven ? null : names.judge(lexeme, said.name());
    found = found != null ? found : categories.judge(lexeme, said.category());
    return found != null || codesGiven ? found : codes.judge(lexeme, said.code());
  }

  /** Whatever its words, a label that no good token has is a flag. */
  @Override
  public boolean flags(Listed listed) {
    Labels said = listed.labels();
    if (said.soundsLikeAnError() || said.code().startsWith("-")) {
      return true;
    }
    LabelUse use = !said.name().isEmpty() ? names : !said.category().isEmpty() ? categories : codes;
    return !said.equals(Labels.NONE)
        && !use.isInUse(said.main())
        && Stream.of(Family.NAME, Family.NUMBER, Family.QUOTED)
            .noneMatch(family -> family.isNamedIn(said.main()));
  }
}
