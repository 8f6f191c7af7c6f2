package dev.clex.classroom.marking;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.report.Format;
import dev.clex.token.Dialect;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** Looks for the options under which a listing in a built-in layout would be right. */
final class OtherOptions {
  private OtherOptions() {}

  /** Returns them in words, such as {@code with --std c99}. */
  static Optional<String> thatFit(Lexer source, Format format, List<Listed> theirs) {
    Options given = source.options();
    Set<Dialect> dialects = new LinkedHashSet<>(List.of(given.dialect()));
    if (given.language().isEmpty()) {
      dialects.addAll(List.of(Dialect.LAB, Dialect.C99));
      dialects.addAll(List.of(Dialect.values()));
    }
    for (Dialect dialect : dialects) {
      Lexer other = source.with(given.withDialect(dialect));
      for (int flips = 0; flips < 4; flips++) {
        Options options =
            other
                .options()
                .withDirectives(given.directives() ^ (flips & 1) != 0)
                .withComments(given.comments() ^ flips > 1);
        if (isMet(other.with(options), format, theirs)) {
          return Optional.of(difference(given, options)).filter(words -> !words.isEmpty());
        }
      }
    }
    return Optional.empty();
  }

  /** Stops at the first token that is not right. */
  private static boolean isMet(Lexer source, Format format, List<Listed> theirs) {
    FixedLayout layout = FixedLayout.of(format, source);
    Lexemes ours = new Lexemes(source, layout);
    Rubric rubric = new FixedRubric(layout, ours);
    Places places = new Places(source);
    Iterator<Listed> rest = theirs.iterator();
    Predicate<Lexeme> isNext =
        lexeme -> {
          Listed listed = rest.hasNext() ? rest.next() : null;
          return listed != null
              && lexeme.is(listed)
              && rubric.judge(lexeme, listed) == null
              && places.judge(lexeme, listed, listed.line()).isEmpty();
        };
    return ours.allPass(isNext) && !rest.hasNext();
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
