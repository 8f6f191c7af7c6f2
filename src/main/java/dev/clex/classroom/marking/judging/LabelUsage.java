package dev.clex.classroom.marking.judging;

import static java.util.Objects.requireNonNull;

import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.TokenClass;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Counts which tokens bear which labels, in one field of a lexer's listings. It judges nothing. */
final class LabelUsage {
  /** The labels of each sort of token that must be labelled alike; see {@link #sortOf}. */
  private final Map<String, Histogram<String>> labelsOfSort = new HashMap<>();

  /** For each label, a token of each sort that bears it. */
  private final Map<String, Map<String, Lexeme>> bearers = new HashMap<>();

  private final Map<String, Histogram<TokenClass>> classesOfLabel = new HashMap<>();
  private final Map<TokenClass, Histogram<String>> usualInClass = new EnumMap<>(TokenClass.class);
  private final Set<String> withoutText = new HashSet<>();

  /**
   * Counts the matches of some alignments.
   *
   * @param typical tells which tokens show what is usual in their class
   */
  LabelUsage(
      List<Alignment> alignments, Function<Labels, String> field, Predicate<Lexeme> typical) {
    IdentityHashMap<Lexeme, String> sorts = new IdentityHashMap<>();
    for (Alignment alignment : alignments) {
      alignment.forEachMatch(
          (i, j) -> {
            Lexeme token = alignment.tokens().get(i);
            Content record = alignment.listing().get(j);
            String label = field.apply(record.labels());
            if (!label.isEmpty() && isCounted(token)) {
              count(token, sorts.computeIfAbsent(token, LabelUsage::sortOf), record, label);
            }
          });
    }
    Stream.of(TokenClass.values()).forEach(each -> usualInClass.put(each, new Histogram<>()));
    for (String label : bearers.keySet()) {
      for (Lexeme token : bearers(label)) {
        if (typical.test(token) && labelsOf(token).leader().equals(label)) {
          usualIn(token.tokenClass()).add(label);
        }
      }
    }
  }

  private void count(Lexeme token, String sort, Content record, String label) {
    Histogram.in(labelsOfSort, sort).add(label);
    Histogram.in(classesOfLabel, label).add(token.tokenClass());
    bearers.computeIfAbsent(label, first -> new LinkedHashMap<>()).putIfAbsent(sort, token);
    if (!record.key().equals(token.key()) && label.equals(record.labels().toString())) {
      withoutText.add(label);
    }
  }

  /** Within a directive, courses label as they please. */
  static boolean isCounted(Lexeme token) {
    return !token.isMalformed() && !token.inDirective();
  }

  /** Literals of one plain form, as 7 and 42, are one sort. Any other text is a sort of its own. */
  private static String sortOf(Lexeme token) {
    String text = token.text();
    boolean plain =
        switch (token.kind()) {
          case DECIMAL -> text.matches("[1-9][0-9]{0,8}");
          case HEX -> text.matches("0x\\p{XDigit}{1,7}");
          case STRING -> text.startsWith("\"") && text.indexOf('%') < 0 && !token.key().isEmpty();
          default -> false;
        };
    return plain ? "\0" + token.kind() : text;
  }

  boolean isEmpty() {
    return bearers.isEmpty();
  }

  /** Returns the labels of a token, and of all others of its sort. */
  Histogram<String> labelsOf(Lexeme token) {
    return labelsOfSort.getOrDefault(sortOf(token), new Histogram<>());
  }

  /** Returns one token of each sort that bears a label. */
  Collection<Lexeme> bearers(String label) {
    return bearers.getOrDefault(label, Map.of()).values();
  }

  Stream<Lexeme> bearers(String label, TokenClass tokenClass) {
    return bearers(label).stream().filter(token -> token.tokenClass() == tokenClass);
  }

  /** Returns how many tokens of each class bear a label. */
  Histogram<TokenClass> classesOf(String label) {
    return classesOfLabel.getOrDefault(label, new Histogram<>());
  }

  /** Returns for each label how many typical sorts of a class mostly bear it. */
  Histogram<String> usualIn(TokenClass tokenClass) {
    return requireNonNull(usualInClass.get(tokenClass));
  }

  /** Tells whether a label is all that some record says of its token. */
  boolean standsAlone(String label) {
    return withoutText.contains(label);
  }
}
