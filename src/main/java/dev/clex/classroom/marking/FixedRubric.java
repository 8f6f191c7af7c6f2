package dev.clex.classroom.marking;

import dev.clex.core.output.Printable;
import dev.clex.token.Kind;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds labels against those that clex writes: a language's exactly, a built-in layout's loosely.
 */
final class FixedRubric implements Rubric {
  private static final Set<String> KINDS =
      Stream.of(Kind.values()).map(kind -> Labels.plain(kind.name())).collect(Collectors.toSet());

  private final FixedLayout layout;
  private final Set<Labels> ofMalformed = new HashSet<>();

  FixedRubric(FixedLayout layout, Lexemes ours) {
    this.layout = layout;
    for (Lexeme.Traits traits : ours.traits()) {
      if (traits.family() == Family.MALFORMED) {
        ofMalformed.add(traits.labels());
      }
    }
  }

  @Override
  public @Nullable Mislabel judge(Lexeme lexeme, Listed listed) {
    Labels right = lexeme.traits().labels();
    Labels said = listed.labels();
    if (right.equals(said)) {
      return null;
    } else if (!layout.isBuiltIn()) {
      return mislabel(right.toString(), said.toString());
    } else if (!layout.isData()) {
      boolean same = isLike(right.name(), said.name()) && right.code().equals(said.code());
      return same || (lexeme.isMalformed() && flags(listed))
          ? null
          : mislabel(written(right), written(said));
    } else if (!said.category().isEmpty() && !isLike(right.category(), said.category())) {
      return lexeme.isMalformed() && flags(listed)
          ? null
          : mislabel(right.category(), said.category());
    }
    // Another lexer may have kinds of its own, so a kind counts only if it is one of ours.
    boolean counts =
        layout.requiresKinds() ? !said.name().isEmpty() : KINDS.contains(Labels.plain(said.name()));
    return !counts || isLike(right.name(), said.name()) || isLike(right.category(), said.name())
        ? null
        : mislabel(right.name(), said.name());
  }

  @Override
  public boolean flags(Listed listed) {
    Labels labels = listed.labels();
    return ofMalformed.contains(labels) || labels.soundsLikeAnError();
  }

  private static boolean isLike(String right, String said) {
    return Labels.plain(right).equals(Labels.plain(said));
  }

  private static String written(Labels labels) {
    return labels.code().isEmpty() ? labels.name() : labels.name() + "(" + labels.code() + ")";
  }

  static Mislabel mislabel(String right, String wrong) {
    return new Mislabel(
        Printable.brief(right), wrong.isEmpty() ? "unlabelled" : Printable.brief(wrong));
  }
}
