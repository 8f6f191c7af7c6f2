package dev.clex.classroom.marking.judging;

import static java.util.Objects.requireNonNull;

import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.judging.LabelPolicy.Ruling;
import dev.clex.classroom.marking.reading.ParsedListing.Content;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a listing uses one field of labels. Two things are mistakes: equal tokens under different
 * labels, and a token under the label of another class. How finely a class is labelled is free.
 */
final class LabelColumn {
  /** The operators whose meaning depends on their place. */
  private static final Set<String> TWOFOLD = Set.of("*", "&", "-", "+", "++", "--", "<", ">", ":");

  private final boolean acrossClasses;
  private final boolean strict;

  /** The labels of each sort of token that must be labelled alike; see {@link #sortOf}. */
  private final Map<String, Histogram<String>> labelsOf = new HashMap<>();

  /** For each label, a token of each sort that bears it. */
  private final Map<String, Map<String, Lexeme>> bearers = new HashMap<>();

  /** For each class, how many of its sorts mostly bear each label. Course keywords are left out. */
  private final Map<TokenClass, Histogram<String>> usualIn = new EnumMap<>(TokenClass.class);

  private final Map<String, Histogram<TokenClass>> users = new HashMap<>();
  private final Map<String, TokenClass> owners = new HashMap<>();
  private final Set<String> withoutText = new HashSet<>();

  LabelColumn(
      List<Alignment> alignments,
      Function<Labels, String> field,
      boolean acrossClasses,
      boolean strict) {
    this.acrossClasses = acrossClasses;
    this.strict = strict;
    IdentityHashMap<Lexeme, String> sorts = new IdentityHashMap<>();
    for (Alignment alignment : alignments) {
      alignment.forEachMatch(
          (i, j) -> {
            Lexeme token = alignment.tokens().get(i);
            Content record = alignment.listing().get(j);
            String label = field.apply(record.labels());
            if (!label.isEmpty() && isJudged(token)) {
              String sort = sorts.computeIfAbsent(token, LabelColumn::sortOf);
              Histogram.in(labelsOf, sort).add(label);
              Histogram.in(users, label).add(token.tokenClass());
              bearers
                  .computeIfAbsent(label, first -> new LinkedHashMap<>())
                  .putIfAbsent(sort, token);
              if (token.tokenClass().isSpelled()
                  && !record.key().equals(token.key())
                  && label.equals(record.labels().toString())) {
                withoutText.add(label);
              }
            }
          });
    }
    Stream.of(TokenClass.values()).forEach(each -> usualIn.put(each, new Histogram<>()));
    bearers.forEach(
        (label, tokens) ->
            tokens.forEach(
                (sort, token) -> {
                  if (labels(sort).leader().equals(label)
                      && (strict || !Vocabulary.COURSE_KEYWORDS.contains(sort))) {
                    usual(token.tokenClass()).add(label);
                  }
                }));
    bearers.keySet().forEach(label -> owners.put(label, ownerOf(label)));
  }

  boolean isEmpty() {
    return bearers.isEmpty();
  }

  boolean has(String label) {
    return bearers.containsKey(label);
  }

  /** Within a directive, courses label as they please. */
  private static boolean isJudged(Lexeme token) {
    return !token.isMalformed() && !token.inDirective();
  }

  /** Literals of one plain form are one sort; every other token is a sort by its text. */
  private static String sortOf(Lexeme token) {
    boolean plain =
        switch (token.kind()) {
          case DECIMAL -> token.text().matches("[1-9][0-9]{0,8}");
          case HEX -> token.text().matches("0x\\p{XDigit}{1,7}");
          case STRING ->
              token.text().startsWith("\"")
                  && token.text().indexOf('%') < 0
                  && !token.key().isEmpty();
          default -> false;
        };
    return plain ? "\0" + token.kind() : token.text();
  }

  private Histogram<String> labels(String sort) {
    return labelsOf.getOrDefault(sort, new Histogram<>());
  }

  private Histogram<String> usual(TokenClass tokenClass) {
    return requireNonNull(usualIn.get(tokenClass));
  }

  private Stream<Lexeme> bearers(String label, TokenClass tokenClass) {
    return bearers.getOrDefault(label, Map.of()).values().stream()
        .filter(token -> token.tokenClass() == tokenClass);
  }

  /**
   * Of the classes that bear a label, it belongs to the one that it names, or else that it serves
   * best.
   */
  private TokenClass ownerOf(String label) {
    Histogram<TokenClass> classes = Histogram.in(users, label);
    Set<TokenClass> named = Vocabulary.classesNamedBy(label);
    return Collections.max(
        classes.keys(),
        Comparator.<TokenClass, Boolean>comparing(
                each ->
                    each == TokenClass.KEYWORD
                        && bearers(label, each)
                            .anyMatch(
                                token ->
                                    token.text().length() > 3
                                        && spells(label, token)
                                        && !isType(token)))
            .thenComparing(named::contains)
            .thenComparing(each -> usual(each).count(label) > 0)
            .thenComparing(
                each ->
                    each == TokenClass.NAME && 2 * usual(each).count(label) > usual(each).total())
            .thenComparing(classes::count)
            .thenComparing(TokenClass::isSpelled));
  }

  /** Tells whether a label has a word's spelling, as WHILETK and T_While have that of "while". */
  private static boolean spells(String label, Lexeme token) {
    return token.text().length() > 1
        && label.toLowerCase(Locale.ROOT).contains(token.text().toLowerCase(Locale.ROOT));
  }

  private static boolean isType(Lexeme token) {
    return Vocabulary.TYPES.contains(token.text());
  }

  /** Returns what is to be said of a token's label, or null. */
  @Nullable Ruling judge(Lexeme token, String label) {
    if (label.isEmpty() || !isJudged(token)) {
      return null;
    }
    Histogram<String> labels = labels(sortOf(token));
    String usual =
        labels.total() == 0
            ? label
            : Collections.max(
                labels.keys(),
                Comparator.<String, Boolean>comparing(each -> suits(token, each))
                    .thenComparing(labels::count)
                    .thenComparing(each -> bearers.getOrDefault(each, Map.of()).size() != 2));
    TokenClass owner = claimant(token, label);
    if (!label.equals(usual) && !isByPlace(token, label)) {
      return new Ruling(null, usual, label, owner == token.tokenClass() ? null : owner);
    } else if (!acrossClasses) {
      return null;
    } else if (isBorrowed(token, label)) {
      // RELOP may be meant for several operators, with their texts left to the imagination.
      return new Ruling(
          label.toLowerCase(Locale.ROOT).contains("op") ? Note.Type.UNJUDGED_LABELS : null,
          "one of its own",
          label,
          null);
    }
    Note.Type choice = strict || labels.keys().size() > 1 ? null : choice(token, label, owner);
    if (choice == null && suits(token, label) && !(strict && isOddName(token, label))) {
      return null;
    }
    Histogram<String> ofClass = usual(token.tokenClass());
    String common = ofClass.total() == 0 ? label : ofClass.leader();
    boolean serves =
        !common.equals(label)
            && suits(token, common)
            && (ofClass.most() > 1 || !token.tokenClass().isSpelled());
    return new Ruling(
        choice, serves ? common : "", label, owner == token.tokenClass() ? null : owner);
  }

  /** Returns the class whose label a token has. The words count even if no such token bears it. */
  private TokenClass claimant(Lexeme token, String label) {
    TokenClass own = token.tokenClass();
    TokenClass owner = owners.getOrDefault(label, own);
    Set<TokenClass> named = Vocabulary.classesNamedBy(label);
    if (Vocabulary.namesError(label) && !(own != TokenClass.NAME && spells(label, token))) {
      return TokenClass.MALFORMED;
    } else if (owner != own || named.size() != 1 || named.contains(own)) {
      return owner;
    }
    // NUMBER_SIGN may be a punctuator, REAL a keyword, and STRING a character constant.
    boolean free =
        switch (own) {
          case KEYWORD, PUNCTUATOR, CHARACTER ->
              !named.contains(TokenClass.NAME) || spells(label, token);
          case NAME -> spells(label, token);
          default -> own == TokenClass.COMMENT;
        };
    return free ? own : named.iterator().next();
  }

  /** The table of which classes may share a label. */
  private boolean suits(Lexeme token, String label) {
    TokenClass own = token.tokenClass();
    TokenClass owner = claimant(token, label);
    if (owner == own || !acrossClasses) {
      return true;
    } else if (own.isLiteral() && owner.isLiteral()) {
      Set<TokenClass> named = Vocabulary.classesNamedBy(label);
      return own == TokenClass.CHARACTER
          || owner == TokenClass.CHARACTER
          || named.isEmpty()
          || named.contains(own);
    } else if (own.isSpelled() && owner.isSpelled()) {
      // One label may serve all that has a fixed spelling.
      return token.text().equals("sizeof")
          || (usual(own).count(label) > 1 && usual(own).count(label) == usual(own).total());
    }
    // A type's keyword may have its literals' label, as INT.
    return ((own.isLiteral() && owner == TokenClass.KEYWORD)
            || (own == TokenClass.KEYWORD && owner.isLiteral()))
        && bearers(label, TokenClass.KEYWORD).allMatch(word -> isType(word) && spells(label, word))
        && (own.isLiteral() || isType(token));
  }

  /** Returns the note for a label that a course may have chosen, or null if there is none. */
  private Note.@Nullable Type choice(Lexeme token, String label, TokenClass owner) {
    TokenClass own = token.tokenClass();
    if (own == TokenClass.NAME && (owner == TokenClass.KEYWORD || isOddName(token, label))) {
      if (Vocabulary.COURSE_KEYWORDS.contains(token.text())
          || (owner == own && !resemblesKeyword(token.text()))) {
        return Note.Type.OWN_KEYWORDS;
      }
      boolean ownLabel = spells(label, token) && bearers.getOrDefault(label, Map.of()).size() == 1;
      return ownLabel ? Note.Type.OWN_KEYWORDS : owner == own ? Note.Type.UNJUDGED_LABELS : null;
    } else if (own == TokenClass.NAME && owner == TokenClass.PUNCTUATOR) {
      return Vocabulary.WORD_OPERATORS.contains(token.text()) ? Note.Type.OWN_KEYWORDS : null;
    } else if (own == TokenClass.KEYWORD && owner == TokenClass.NAME) {
      return Dialect.C89.has(token.kind()) || token.kind().spellings().isEmpty()
          ? null
          : Note.Type.DROPPED_KEYWORDS;
    }
    // One code for numbers and strings alike may be a course's code for constants.
    boolean literals =
        own != owner
            && EnumSet.of(own, owner).equals(EnumSet.of(TokenClass.NUMBER, TokenClass.STRING))
            && Vocabulary.classesNamedBy(label).isEmpty()
            && !Vocabulary.namesLiterals(label);
    return literals ? Note.Type.UNJUDGED_LABELS : null;
  }

  /**
   * Where each operator has a label and no text, a rarer one under a commoner one's label is lost.
   */
  private boolean isBorrowed(Lexeme token, String label) {
    Histogram<String> ofClass = usual(token.tokenClass());
    return withoutText.contains(label)
        && token.tokenClass().isSpelled()
        && 2 * ofClass.keys().size() > ofClass.total()
        && ofClass.total() > 4
        && !bearers(label, token.tokenClass())
            .max(Comparator.comparingInt(each -> labels(each.text()).count(label)))
            .orElse(token)
            .text()
            .equals(token.text());
  }

  /** A lexer that compares only the start of a word gives "format" the label of "for". */
  private static boolean resemblesKeyword(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return Stream.of(Kind.values())
        .filter(kind -> kind.category() == Category.KEYWORD && Dialect.C89.has(kind))
        .flatMap(kind -> kind.spellings().stream())
        .anyMatch(keyword -> word.startsWith(keyword) || keyword.startsWith(word));
  }

  /** Tells whether a name has a label to itself, where most names share another. */
  private boolean isOddName(Lexeme token, String label) {
    Histogram<String> names = usual(TokenClass.NAME);
    return token.tokenClass() == TokenClass.NAME
        && 2 * names.most() >= names.total()
        && names.total() > 0
        && !names.leader().equals(label)
        && bearers.getOrDefault(label, Map.of()).size() <= 1
        && !Vocabulary.classesNamedBy(label).contains(TokenClass.NAME);
  }

  /**
   * A label such as FUNCTION or UNARY_MINUS is given by a token's place, and no other class has it.
   */
  private boolean isByPlace(Lexeme token, String label) {
    Set<String> sorts = bearers.getOrDefault(label, Map.of()).keySet();
    return claimant(token, label) == token.tokenClass()
        && (token.tokenClass() == TokenClass.NAME
            ? sorts.size() > 1 || Vocabulary.classesNamedBy(label).contains(TokenClass.NAME)
            : sorts.equals(Set.of(token.text())) && TWOFOLD.contains(token.text()));
  }
}
