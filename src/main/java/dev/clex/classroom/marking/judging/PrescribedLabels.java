package dev.clex.classroom.marking.judging;

import dev.clex.classroom.marking.judging.LabelPolicy.Ruling;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.TokenList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Judges labels by those that a built-in layout or an answer gives. */
public final class PrescribedLabels implements LabelPolicy {
  private final Function<Lexeme, Labels> expected;
  private final BiPredicate<Labels, Labels> alike;
  private final Map<Labels, TokenClass> owners = new HashMap<>();

  /** Makes the policy. {@code alike} takes the right labels first. */
  public PrescribedLabels(
      TokenList tokens, Function<Lexeme, Labels> expected, BiPredicate<Labels, Labels> alike) {
    this.expected = expected;
    this.alike = alike;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).isMalformed() || !tokens.describe(i).isEmpty()) {
        owners.putIfAbsent(expected.apply(tokens.get(i)), tokens.get(i).tokenClass());
      }
    }
  }

  @Override
  public @Nullable Ruling judge(Lexeme token, Content record) {
    Labels right = expected.apply(token);
    TokenClass owner = owners.get(record.labels());
    return right.equals(record.labels()) || alike.test(right, record.labels())
        ? null
        : new Ruling(
            null,
            right.toString(),
            record.labels().toString(),
            owner == token.tokenClass() ? null : owner);
  }

  @Override
  public boolean flags(Labels labels) {
    return labels.nameError() || owners.get(labels) == TokenClass.MALFORMED;
  }
}
