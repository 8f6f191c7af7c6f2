package dev.clex.classroom.marking;

import static java.util.Objects.requireNonNull;

import dev.clex.Lexer;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a listing uses one column of labels. Two things are mistakes: equal tokens under different
 * labels, and a token under the label of another family. How finely a family is labelled is free.
 */
final class LabelUse {
  /** The names that courses make keywords. */
  private static final Set<String> COURSE_WORDS =
      Set.of(
          "main", "printf", "scanf", "getint", "getchar", "putchar", "puts", "gets", "include",
          "define", "cin", "cout", "endl", "read", "write", "print", "input", "output", "string",
          "bool", "true", "false", "NULL", "then", "begin", "end");

  static final List<String> TYPES = List.of("char", "int", "long", "float", "double", "string");

  /** The operators whose meaning depends on their place. */
  private static final Set<String> TWOFOLD = Set.of("*", "&", "-", "+", "++", "--", "<", ">", ":");

  /** The labels of each sort of token that must be labelled alike. */
  private final Map<String, Poll<String>> bySort = new LinkedHashMap<>();

  private final Map<String, Lexeme.Traits> examples = new HashMap<>();
  private final Map<String, Poll<Family>> families = new HashMap<>();
  private final Map<Family, Poll<String>> byFamily = new EnumMap<>(Family.class);
  private final Map<String, Set<String>> sorts = new HashMap<>();
  private final IdentityHashMap<Lexeme.Traits, String> sortOf = new IdentityHashMap<>();
  private final Map<String, String> usual = new HashMap<>();
  private final Map<String, Family> owners = new HashMap<>();

  /** The sorts whose label in another family is the course's choice. */
  private final Set<String> chosen = new HashSet<>();

  /** The labels that have a word such as "error". */
  private final Set<String> alarming = new HashSet<>();

  private final boolean acrossFamilies;

  /** How many different names there are. */
  private final long names;

  /** Learns from the tokens that the source has too. */
  LabelUse(
      Pairs pairs,
      Function<Labels, String> column,
      boolean acrossFamilies,
      Notes notes,
      Lexer source) {
    this.acrossFamilies = acrossFamilies;
    pairs.forEachSame(
        (lexeme, listed) -> {
          String label = column.apply(listed.labels());
          if (!label.isEmpty() && isJudged(lexeme)) {
            String sort = sortOf.computeIfAbsent(lexeme.traits(), LabelUse::sortOf);
            examples.putIfAbsent(sort, lexeme.traits());
            Poll.in(bySort, sort).add(label);
            Poll.in(families, label).add(lexeme.family());
            Poll.in(byFamily, lexeme.family()).add(label);
            sorts.computeIfAbsent(label, first -> new HashSet<>()).add(sort);
          }
        });
    this.names =
        examples.values().stream().filter(traits -> traits.family() == Family.NAME).count();
    families.keySet().stream().filter(Family.MALFORMED::isNamedIn).forEach(alarming::add);
    families.keySet().forEach(label -> owners.put(label, ownerOf(label)));
    bySort.forEach((sort, labels) -> usual.put(sort, usualOf(sort, labels)));
    if (acrossFamilies) {
      noteChoices(notes, source);
    }
  }

  /** Within a directive, courses label as they please. */
  private static boolean isJudged(Lexeme lexeme) {
    return !lexeme.isMalformed() && lexeme.part() == Lexeme.Standing.NONE;
  }

  /** Literals of one plain form are one sort; every other token is a sort by its text. */
  private static String sortOf(Lexeme.Traits traits) {
    boolean plain =
        switch (traits.kind()) {
          case DECIMAL -> traits.text().matches("[1-9][0-9]{0,8}");
          case HEX -> traits.text().matches("0x\\p{XDigit}{1,7}");
          case STRING ->
              traits.text().startsWith("\"")
                  && traits.text().indexOf('%') < 0
                  && !traits.key().isEmpty();
          default -> false;
        };
    return plain ? "\0" + traits.kind() : traits.text();
  }

  /** A label belongs to the family of which it covers most; on a tie, to the one that it names. */
  private Family ownerOf(String label) {
    Poll<Family> users = Poll.in(families, label);
    Poll<Family> exclusive = new Poll<>();
    for (String sort : sorts.getOrDefault(label, Set.of())) {
      Poll<String> labels = Poll.in(bySort, sort);
      exclusive.add(example(sort).family(), 2 * labels.count(label) > labels.total() ? 1 : 0);
    }
    return Collections.max(
        users.things(),
        Comparator.<Family, Boolean>comparing(
                family -> exclusive.count(family) > 0 && spells(label, family))
            .thenComparing(family -> exclusive.count(family) > 0)
            .thenComparing(
                family ->
                    (family == Family.NAME || family == Family.KEYWORD) && family.isNamedIn(label))
            .thenComparing(family -> family == Family.NAME && 2L * exclusive.count(family) > names)
            .thenComparing(users::count)
            .thenComparing(
                family -> (double) users.count(family) / Poll.in(byFamily, family).total())
            .thenComparing(family -> family.isNamedIn(label))
            .thenComparing(Family::isSpelled));
  }

  /** Tells whether a label such as WHILETK has the spelling of a keyword that bears it. */
  private boolean spells(String label, Family family) {
    Set<String> bearers = sorts.getOrDefault(label, Set.of());
    return family == Family.KEYWORD
        && bearers.size() <= 2
        && bearers.stream()
            .map(this::example)
            .anyMatch(
                traits ->
                    traits.family() == family
                        && traits.text().length() > 3
                        && label.toLowerCase(Locale.ROOT).contains(traits.text()));
  }

  /** Of a sort's labels, that of its own family is the right one; then the more frequent. */
  private String usualOf(String sort, Poll<String> labels) {
    Family family = example(sort).family();
    return Collections.max(
        labels.things(),
        Comparator.<String, Boolean>comparing(label -> mayShare(family, label))
            .thenComparing(labels::count)
            .thenComparing(label -> kinShare(sort, label)));
  }

  /** Returns how far a label is kept to a sort's own category, and then to the sort. */
  private double kinShare(String sort, String label) {
    Category category = example(sort).kind().category();
    Set<String> bearers = sorts.getOrDefault(label, Set.of());
    long kin =
        bearers.stream().filter(other -> example(other).kind().category() == category).count();
    return (double) kin / bearers.size() + (kin == 2 ? 0 : 0.001);
  }

  private boolean mayShare(Family family, String label) {
    Family owner = owners.getOrDefault(label, family);
    if (owner == family
        || !acrossFamilies
        || (isOfAType(owner, label) && isOfAType(family, label))) {
      return true;
    }
    // One label may serve all that has a fixed spelling, or all words.
    Poll<String> all = Poll.in(byFamily, family);
    boolean whole =
        all.count(label) >= all.total() - (all.total() > 4 ? 1 : 0) && sortsIn(family, label) > 1;
    return whole
        && ((owner.isSpelled() && family.isSpelled())
            || (owner == Family.NAME && family == Family.KEYWORD));
  }

  /**
   * Literals may share a label, and a type's keyword may have theirs if that is its name, as INT
   * is.
   */
  private boolean isOfAType(Family family, String label) {
    return family.isLiteral()
        || (family == Family.KEYWORD
            && sorts.getOrDefault(label, Set.of()).stream()
                .filter(sort -> example(sort).family() == family)
                .allMatch(
                    sort -> TYPES.contains(sort) && label.toLowerCase(Locale.ROOT).contains(sort)));
  }

  private long sortsIn(Family family, String label) {
    return sorts.getOrDefault(label, Set.of()).stream()
        .filter(sort -> example(sort).family() == family)
        .limit(2)
        .count();
  }

  private void noteChoices(Notes notes, Lexer source) {
    List<String> keywords = new ArrayList<>();
    List<String> asNames = new ArrayList<>();
    Poll<String> ofNames = Poll.in(byFamily, Family.NAME);
    boolean namesAlike = ofNames.things().size() <= 2 || 2 * ofNames.most() > ofNames.total();
    bySort.forEach(
        (sort, labels) -> {
          Lexeme.Traits traits = example(sort);
          String label = labels.leader();
          Family owner = owners.get(label);
          if (labels.things().size() > 1) {
            return;
          } else if (traits.family() == Family.NAME) {
            boolean own =
                sorts.getOrDefault(label, Set.of()).size() == 1
                    && namesAlike
                    && ofNames.things().size() > 1;
            boolean asKeyword = owner == Family.KEYWORD && COURSE_WORDS.contains(sort);
            if (asKeyword
                || (own
                    && (COURSE_WORDS.contains(sort)
                        || label.toLowerCase(Locale.ROOT).startsWith(sort + "t"))
                    && !Family.NAME.isNamedIn(label))) {
              chosen.add(sort);
              keywords.add(sort);
            }
          } else if (traits.family() == Family.KEYWORD
              && owner == Family.NAME
              && (!Dialect.C89.has(traits.kind()) || mayShare(Family.KEYWORD, label))) {
            chosen.add(sort);
            asNames.add(sort);
          } else if (traits.family() == Family.KEYWORD
              && (sort.equals("sizeof")
                  ? owner == Family.PUNCTUATOR
                  : !Dialect.C89.has(traits.kind()))) {
            chosen.add(sort);
          }
        });
    if (!keywords.isEmpty()) {
      notes.add(
          "the listing always takes %s for a keyword, as a course may; %s"
              .formatted(
                  Notes.quoted(keywords),
                  Notes.settledBy(source, "keywords " + Notes.bare(keywords))));
    }
    if (!asNames.isEmpty()) {
      notes.add(
          "the listing always takes %s for a name, as a course may; %s"
              .formatted(
                  Notes.quoted(asNames),
                  Notes.settledBy(source, "without " + Notes.bare(asNames))));
    }
  }

  private Lexeme.Traits example(String sort) {
    return requireNonNull(examples.get(sort));
  }

  boolean isInUse(String label) {
    return families.containsKey(label) && !Family.MALFORMED.isNamedIn(label);
  }

  /** Returns what is wrong with a token's label, or null. */
  Rubric.@Nullable Mislabel judge(Lexeme lexeme, String label) {
    String sort = sortOf.get(lexeme.traits());
    if (sort == null || label.isEmpty() || !isJudged(lexeme) || chosen.contains(sort)) {
      return null;
    }
    Family family = lexeme.family();
    String right = usual.getOrDefault(sort, label);
    if (!label.equals(right) && !isByPlace(lexeme, label)) {
      return FixedRubric.mislabel(right, label);
    }
    boolean asError =
        acrossFamilies
            && alarming.contains(label)
            && !label.toLowerCase(Locale.ROOT).contains(lexeme.text().toLowerCase(Locale.ROOT));
    if (mayShare(family, label) && !asError) {
      return null;
    }
    Poll<String> kin = Poll.in(byFamily, family);
    boolean shared = !kin.leader().equals(label) && sortsIn(family, kin.leader()) > 1;
    return FixedRubric.mislabel(shared ? kin.leader() : family.inWords, label);
  }

  /**
   * A label such as FUNCTION or UNARY_MINUS is given by a token's place, and no other token has it.
   */
  private boolean isByPlace(Lexeme lexeme, String label) {
    if (Family.MALFORMED.isNamedIn(label)) {
      return false;
    } else if (lexeme.family() == Family.NAME) {
      return owners.get(label) == Family.NAME
          && Poll.in(families, label).total() > 1
          && sortsIn(Family.NAME, label) > 1;
    }
    Set<String> bearers = sorts.getOrDefault(label, Set.of());
    return bearers.size() == 1 && TWOFOLD.containsAll(bearers);
  }
}
