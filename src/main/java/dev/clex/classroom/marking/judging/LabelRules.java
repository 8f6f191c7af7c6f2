package dev.clex.classroom.marking.judging;

import static dev.clex.classroom.marking.tokens.TokenClass.CHARACTER;
import static dev.clex.classroom.marking.tokens.TokenClass.KEYWORD;
import static dev.clex.classroom.marking.tokens.TokenClass.NAME;

import dev.clex.classroom.marking.aligning.Alignment;
import dev.clex.classroom.marking.judging.LabelPolicy.Ruling;
import dev.clex.classroom.marking.tokens.Histogram;
import dev.clex.classroom.marking.tokens.Labels;
import dev.clex.classroom.marking.tokens.Lexeme;
import dev.clex.classroom.marking.tokens.TokenClass;
import dev.clex.classroom.marking.tokens.Vocabulary;
import dev.clex.classroom.marking.verdict.Note;
import dev.clex.token.Dialect;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Judges one field of a lexer's own labels. Each label belongs to one class of token, its owner.
 * Two things are mistakes: equal tokens under different labels, and a token under a label that
 * another class owns. How finely a class is labelled is free.
 */
final class LabelRules {
  /** The operators whose meaning depends on their place. */
  private static final Set<String> TWOFOLD = Set.of("*", "&", "-", "+", "++", "--", "<", ">", ":");

  /** What a label adds to a keyword, as in T_BREAK and BREAKTK, after {@link Labels#plain}. */
  private static final Pattern KEYWORD_MARK =
      Pattern.compile("^(?:keyword|kw|token|tok|tk|t(?=[^y]))|(?:tk|sym)$");

  final LabelUsage usage;

  /** Null if the language is known for certain, so that no keyword is the course's own. */
  private final @Nullable NameEvidence names;

  private final Map<String, TokenClass> owners = new HashMap<>();

  LabelRules(
      List<Alignment> alignments, Function<Labels, String> field, @Nullable NameEvidence names) {
    this.names = names;
    this.usage =
        new LabelUsage(
            alignments,
            field,
            token -> names == null || !Vocabulary.COURSE_KEYWORDS.contains(token.text()));
  }

  /** Returns what is to be said of a token's label, or null if that is right. */
  @Nullable Ruling judge(Lexeme token, String label) {
    if (label.isEmpty() || !LabelUsage.isCounted(token)) {
      return null;
    }
    String usual = usualLabel(token, label);
    if (!label.equals(usual) && !isByPlace(token, label)) {
      return ruling(null, usual, token, label);
    } else if (isBorrowed(token, label)) {
      // RELOP may be meant for several operators, with their texts left to the imagination.
      boolean group = label.toLowerCase(Locale.ROOT).contains("op");
      return new Ruling(group ? Note.Type.UNJUDGED_LABELS : null, "one of its own", label, null);
    }
    Note.Type choice = usage.labelsOf(token).keys().size() > 1 ? null : choice(token, label);
    boolean wrong = !suits(token, label) || (names == null && isOddName(token, label));
    return choice != null || wrong
        ? ruling(choice, labelOfClass(token, label), token, label)
        : null;
  }

  /**
   * Judges a field that stands beside the main label. That may be a number within the class, or a
   * literal's value, so it need only be equal for equal tokens, unless its words name a class.
   */
  @Nullable Ruling judgeBeside(Lexeme token, String label) {
    if (!Vocabulary.classesNamedBy(label).isEmpty()) {
      return judge(token, label);
    }
    Histogram<String> labels = usage.labelsOf(token);
    boolean free =
        label.isEmpty()
            || !LabelUsage.isCounted(token)
            || token.tokenClass().isLiteral()
            || labels.total() == 0;
    return free || labels.leader().equals(label) || isByPlace(token, label)
        ? null
        : new Ruling(null, labels.leader(), label, null);
  }

  private Ruling ruling(Note.@Nullable Type note, String expected, Lexeme token, String label) {
    TokenClass owner = ownerFor(token, label);
    return new Ruling(note, expected, label, owner == token.tokenClass() ? null : owner);
  }

  /**
   * Returns the label that a token's equals have: one that suits them, and then the commonest. On a
   * tie, a label that just one other sort bears loses, since it is likelier that sort's own.
   */
  private String usualLabel(Lexeme token, String otherwise) {
    Histogram<String> labels = usage.labelsOf(token);
    return labels.keys().stream()
        .max(
            Comparator.<String, Boolean>comparing(each -> suits(token, each))
                .thenComparing(labels::count)
                .thenComparing(each -> usage.bearers(each).size() != 2))
        .orElse(otherwise);
  }

  /** Returns the label that a token's class has in place of a wrong one, or "" if it has none. */
  private String labelOfClass(Lexeme token, String wrong) {
    Histogram<String> labels = usage.usualIn(token.tokenClass());
    boolean shared = labels.most() > (token.tokenClass().isSpelled() ? 1 : 0);
    return shared && !labels.leader().equals(wrong) && suits(token, labels.leader())
        ? labels.leader()
        : "";
  }

  /**
   * Of the classes that bear a label, the owner is the first that: has a keyword that it spells, is
   * named by it, has it as a usual label, has it on most names, or has most tokens with it.
   */
  private TokenClass ownerOf(String label) {
    Histogram<TokenClass> classes = usage.classesOf(label);
    if (usage
        .bearers(label, KEYWORD)
        .anyMatch(word -> word.text().length() > 3 && spells(label, word) && !isType(word))) {
      return KEYWORD;
    }
    Histogram<String> ofNames = usage.usualIn(NAME);
    return Collections.max(
        classes.keys(),
        Comparator.<TokenClass, Boolean>comparing(Vocabulary.classesNamedBy(label)::contains)
            .thenComparing(each -> usage.usualIn(each).count(label) > 0)
            .thenComparing(each -> each == NAME && 2 * ofNames.count(label) > ofNames.total())
            .thenComparing(classes::count)
            .thenComparing(TokenClass::isSpelled));
  }

  /** Returns the class whose label a token has. The words count even if no such token bears it. */
  private TokenClass ownerFor(Lexeme token, String label) {
    TokenClass own = token.tokenClass();
    TokenClass owner =
        usage.bearers(label).isEmpty() ? own : owners.computeIfAbsent(label, this::ownerOf);
    Set<TokenClass> named = Vocabulary.classesNamedBy(label);
    if (Vocabulary.namesError(label) && (own == NAME || !spells(label, token))) {
      return TokenClass.MALFORMED;
    } else if (owner != own || named.size() != 1 || named.contains(own)) {
      return owner;
    }
    // NUMBER_SIGN may be a punctuator, REAL a keyword, and STRING a character constant.
    boolean free =
        switch (own) {
          case KEYWORD, PUNCTUATOR, CHARACTER -> !named.contains(NAME) || spells(label, token);
          case NAME -> spells(label, token);
          default -> own == TokenClass.COMMENT;
        };
    return free ? own : named.iterator().next();
  }

  /** Tells whether a label is of a token's class, or of one with which that may share a label. */
  private boolean suits(Lexeme token, String label) {
    TokenClass own = token.tokenClass();
    TokenClass owner = ownerFor(token, label);
    if (owner == own) {
      return true;
    } else if (own.isLiteral() && owner.isLiteral()) {
      // CONSTANT may serve all literals, and NUMBER or STRING a character constant.
      Set<TokenClass> named = Vocabulary.classesNamedBy(label);
      return own == CHARACTER || owner == CHARACTER || named.isEmpty() || named.contains(own);
    } else if (own.isSpelled() && owner.isSpelled()) {
      // One label may serve all that has a fixed spelling.
      Histogram<String> usual = usage.usualIn(own);
      return token.text().equals("sizeof")
          || (usual.count(label) > 1 && usual.count(label) == usual.total());
    }
    // A type's keyword may have its literals' label, as INT.
    boolean typeAndLiteral =
        own.isLiteral() ? owner == KEYWORD : own == KEYWORD && isType(token) && owner.isLiteral();
    return typeAndLiteral
        && usage.bearers(label, KEYWORD).allMatch(word -> isType(word) && spells(label, word));
  }

  /** Returns the note for a label that a course may have chosen, or null if there is none. */
  private Note.@Nullable Type choice(Lexeme token, String label) {
    TokenClass own = token.tokenClass();
    TokenClass owner = ownerFor(token, label);
    if (names == null) {
      return null;
    } else if (own == NAME) {
      return choiceForName(token, label, owner, names.roleOf(token.text()));
    } else if (own == KEYWORD && owner == NAME) {
      boolean newer = !Dialect.C89.has(token.kind()) && !token.kind().spellings().isEmpty();
      return newer ? Note.Type.DROPPED_KEYWORDS : null;
    }
    // One code for numbers and strings alike may be a course's code for constants.
    boolean constants =
        EnumSet.of(own, owner).equals(EnumSet.of(TokenClass.NUMBER, TokenClass.STRING))
            && Vocabulary.classesNamedBy(label).isEmpty()
            && !Vocabulary.namesLiterals(label);
    return constants ? Note.Type.UNJUDGED_LABELS : null;
  }

  private Note.@Nullable Type choiceForName(
      Lexeme name, String label, TokenClass owner, NameEvidence.Role role) {
    boolean alone = usage.bearers(label).size() == 1;
    if (owner == TokenClass.PUNCTUATOR) {
      return Vocabulary.WORD_OPERATORS.contains(name.text()) ? Note.Type.OWN_KEYWORDS : null;
    } else if (owner == KEYWORD && !(alone && spells(label, name))) {
      boolean slip = name.text().length() == 1 || NameEvidence.resemblesKeyword(name.text());
      // With main as the only name, one code for all words may as well be that of names.
      boolean sure =
          usage.usualIn(NAME).total() > 0 || Vocabulary.classesNamedBy(label).contains(KEYWORD);
      return switch (slip ? NameEvidence.Role.VARIABLE : role) {
        case KEYWORD -> sure ? Note.Type.OWN_KEYWORDS : Note.Type.UNJUDGED_LABELS;
        case UNKNOWN -> Note.Type.UNJUDGED_LABELS;
        case DECLARED, VARIABLE -> null;
      };
    } else if (owner == KEYWORD || isOddName(name, label)) {
      // A label of its own makes a name a keyword, or FUNCTION the only one of its kind.
      boolean doubt =
          role == NameEvidence.Role.VARIABLE
              || (NameEvidence.resemblesKeyword(name.text()) && !spells(label, name));
      return doubt ? Note.Type.UNJUDGED_LABELS : Note.Type.OWN_KEYWORDS;
    }
    // Where no two names share a label, nothing tells a name from a keyword.
    Histogram<String> usual = usage.usualIn(NAME);
    return owner == NAME && usual.most() == 1 && usual.total() > 2 && !namesAName(label)
        ? Note.Type.UNJUDGED_LABELS
        : null;
  }

  /** Tells whether a name has a label to itself, where most names share another. */
  private boolean isOddName(Lexeme token, String label) {
    Histogram<String> usual = usage.usualIn(NAME);
    return token.tokenClass() == NAME
        && usual.total() > 0
        && 2 * usual.most() >= usual.total()
        && !usual.leader().equals(label)
        && usage.bearers(label).size() <= 1
        && !namesAName(label);
  }

  /**
   * Knows a keyword under the spelling of another, as {@code continue} under BREAK. Where most
   * operators have a label each and no text, it knows a rarer one under a commoner one's label too.
   */
  private boolean isBorrowed(Lexeme token, String label) {
    if (token.tokenClass() == KEYWORD && !isType(token) && !spells(label, token)) {
      String word = KEYWORD_MARK.matcher(Labels.plain(label)).replaceAll("");
      if (usage
          .bearers(label, KEYWORD)
          .anyMatch(other -> !isType(other) && other.text().equals(word))) {
        return true;
      }
    }
    Histogram<String> usual = usage.usualIn(token.tokenClass());
    return token.tokenClass().isSpelled()
        && usage.standsAlone(label)
        && usual.total() > 4
        && 2 * usual.keys().size() > usual.total()
        && usage
            .bearers(label, token.tokenClass())
            .max(Comparator.comparingInt(each -> usage.labelsOf(each).count(label)))
            .filter(commonest -> !commonest.text().equals(token.text()))
            .isPresent();
  }

  /** A label such as FUNCTION or UNARY_MINUS is given by a token's place, within its class. */
  private boolean isByPlace(Lexeme token, String label) {
    int sorts = usage.bearers(label).size();
    return ownerFor(token, label) == token.tokenClass()
        && (token.tokenClass() == NAME
            ? sorts > 1 || namesAName(label)
            : TWOFOLD.contains(token.text())
                && sorts == 1
                && usage.labelsOf(token).count(label) > 0);
  }

  private static boolean namesAName(String label) {
    return Vocabulary.classesNamedBy(label).contains(NAME);
  }

  /** Tells whether a label has a word's spelling, as WHILETK and T_While have that of "while". */
  private static boolean spells(String label, Lexeme token) {
    return token.text().length() > 1
        && label.toLowerCase(Locale.ROOT).contains(token.text().toLowerCase(Locale.ROOT));
  }

  private static boolean isType(Lexeme token) {
    return Vocabulary.TYPES.contains(token.text());
  }
}
