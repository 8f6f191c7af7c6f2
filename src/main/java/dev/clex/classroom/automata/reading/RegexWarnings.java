package dev.clex.classroom.automata.reading;

import dev.clex.automata.Syntax;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Says how an expression of no given syntax was read, where it may have been meant otherwise. */
final class RegexWarnings {
  /** Escapes, classes, counts and names in braces: whoever writes these means what they say. */
  private static final Pattern DELIBERATE =
      Pattern.compile("\\\\.|\\[\\^?+.(?:\\\\.|[^\\]\\\\])*+]|\\{[^{}]*}", Pattern.DOTALL);

  /** What each of those is replaced by. */
  private static final String HIDDEN = "\0";

  /** Blanks that are a whole alternative, as in a scanner's rule for them. */
  private static final Pattern WANTED_BLANKS = Pattern.compile("(?<![^(|])\\s(?![^|)*+?])");

  private static final Pattern BLANK = Pattern.compile("\\s");
  private static final Pattern PLUS_BETWEEN = Pattern.compile("(?<=[^(+])\\+(?=\\s*+[^)*+?])");
  private static final Pattern UNION_IN_PARENTHESES = Pattern.compile("\\(\\w++\\+\\w++\\)");
  private static final Pattern UNION_SIGN = Pattern.compile("[|∪∣｜]");

  private static final Pattern SIGN =
      Pattern.compile("[\\p{Sm}\\p{Sk}\\p{Co}\\p{Lm}°‖ξΕℰ【】&&[\\x{80}-\\x{FFFF}]]");
  private static final Pattern OPERATOR_AND_LETTER = Pattern.compile("(?=.*[(|*∗∪｜（]).*\\w");

  /** A habit of books, and what to say of it. {@code $1} is the first group, as it was typed. */
  private record Habit(Pattern pattern, String doubt) {
    Habit(String pattern, String doubt) {
      this(Pattern.compile(pattern), doubt);
    }

    Optional<String> in(String text) {
      return pattern
          .matcher(text)
          .results()
          .findFirst()
          .map(found -> doubt.replace("$1", Printable.of(found.group(1))));
    }
  }

  /** What neither the usual syntax nor the textbooks' reads as it was probably meant. */
  private static final List<Habit> IN_BOTH =
      List.of(
          new Habit(
              "(?<=\\([a-z\\dε]{1,2} ?)([U/,])(?= ?[a-z\\dε]{1,2}\\))",
              "'$1' was read as a character to match; for union write |"),
          new Habit("(a-z|A-Z|[01]-9)", "'$1' was read as three characters; a class is [$1]"),
          new Habit(
              "(?<![^(| ])(['\"‘“])[^'\"’”\\x00.]++['\"’”](?![^)|*+? ])",
              "$1 was read as a character to match; text needs no quotes"));

  private static final List<Habit> IN_USUAL =
      List.of(
          new Habit(
              "(?:(?<!\\w)[\\w)*]|[)*](?=_\\())(_)(?:\\(|\\w(?!\\w))",
              "_ was read as a character to match; with --syntax course it joins"),
          new Habit(
              "^(?=[a-c01()|+*. ]*+$)(?!.*(?:\\.[*+.]|[(|]\\.|\\.[)|])).*?(?:[)*]|\\w(?=\\.\\(|\\.\\w\\.))(\\.)[\\w(]",
              ". was read as any character; to join, write nothing"),
          new Habit(
              "^(?=[abe01()|+* ]*+$)(?=.*[ab01]).*?(?:(?<![^(|+ ])(e)(?![^)|+ ]))",
              "e was read as a letter; the empty string is \\e in --syntax textbook"),
          new Habit(
              "\\| *+(\\.\\.\\.) *+\\|",
              "... was read as any three characters; with --syntax textbook it is the characters between"));

  /** The same, for what stands in brackets. */
  private static final List<Habit> IN_CLASSES =
      List.of(
          new Habit(
              "(?<!\\\\)\\[[\\w(* ]*?\\w\\*? *+([+|∪*]) *+[\\w(][^\\]\\[-]*+]",
              "[ ] was read as a class that holds '$1'; with --syntax textbook it groups"),
          new Habit(
              "(?<!\\\\)\\[[^\\]\\[]*?\\w([–−－]| - )\\w",
              "'$1' was read as text in a class; with --syntax textbook it makes a range"));

  private static final Pattern WORD = Pattern.compile("[\\p{L}_&&[^εϵλ]][\\p{L}\\p{N}_&&[^εϵλ]]*");
  private static final Pattern CLASS_WORD = Pattern.compile("(?i)(?:letter|digit)s?_?|alpha|字母|数字");
  private static final Pattern EMPTY_WORD = Pattern.compile("(?i)eps|epsilon|lambda");

  private RegexWarnings() {}

  /** Takes what was typed, with an expression from an index on, and the names that are defined. */
  static List<String> about(String typed, int from, Set<String> names) {
    String expression = typed.substring(from);
    String bare = DELIBERATE.matcher(expression).replaceAll(HIDDEN);
    boolean textbook = Syntax.guess(typed) == Syntax.TEXTBOOK;
    List<String> doubts = new ArrayList<>();
    if (textbook) {
      doubts.add(guessed(typed.substring(0, from) + bare));
    } else {
      doubts.addAll(misread(bare));
      IN_USUAL.forEach(habit -> habit.in(bare).ifPresent(doubts::add));
      IN_CLASSES.forEach(habit -> habit.in(expression).ifPresent(doubts::add));
    }
    IN_BOTH.forEach(habit -> habit.in(bare).ifPresent(doubts::add));
    strangeMark(bare).ifPresent(doubts::add);
    WORD.matcher(bare)
        .results()
        .map(word -> word(word.group(), names, textbook))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(doubts::add);
    return doubts.stream().map(doubt -> "in " + Printable.quote(typed) + ", " + doubt).toList();
  }

  private static String guessed(String bare) {
    String mark =
        bare.codePoints()
            .filter(c -> Syntax.guess(Character.toString(c)) == Syntax.TEXTBOOK)
            .mapToObj(
                c ->
                    Character.isSpaceChar(c)
                        ? Printable.codePoint(c)
                        : Printable.quote(Character.toString(c)))
            .findFirst()
            .orElse("a mark");

    return mark
        + " chose --syntax textbook"
        + (isUnionInBooks(bare) ? ", where + between operands is union" : "")
        + "; with --syntax usual it is a plain character";
  }

  /** Finds a sign among operators that is no mark here, though it may be one in some book. */
  private static Optional<String> strangeMark(String bare) {
    return SIGN.matcher(bare)
        .results()
        .map(MatchResult::group)
        .filter(sign -> Syntax.guess(sign) == Syntax.USUAL)
        .findFirst()
        .filter(sign -> OPERATOR_AND_LETTER.matcher(bare).lookingAt())
        .map(
            sign ->
                Printable.quote(sign)
                    + " was read as a character to match; if it is a mark, write |, * or ε, and if"
                    + " not, put a backslash before it");
  }

  private static List<String> misread(String bare) {
    List<String> doubts = new ArrayList<>();
    boolean union = mayBeUnion(bare);
    if (union) {
      doubts.add("+ was read as \"one or more\"; with --syntax textbook it is union");
    }
    if (BLANK.matcher(WANTED_BLANKS.matcher(bare).replaceAll("")).find()) {
      doubts.add(
          "a blank was read as a character to match; --syntax textbook ignores blanks"
              + (!union && isUnionInBooks(bare) ? ", but reads + between operands as union" : ""));
    }
    return doubts;
  }

  private static boolean isUnionInBooks(String bare) {
    return PLUS_BETWEEN.matcher(bare).find() && !UNION_SIGN.matcher(bare).find();
  }

  /** A plus looks like a union, and nothing shows that the writer knows the usual marks. */
  private static boolean mayBeUnion(String bare) {
    String rest = PLUS_BETWEEN.matcher(bare).replaceAll("");
    boolean usual = bare.contains("+" + HIDDEN) || bare.contains(HIDDEN + "+");
    boolean allBetween = !rest.equals(bare) && !rest.contains("+");
    return !usual
        && !bare.contains("|")
        && (allBetween || UNION_IN_PARENTHESES.matcher(bare).find());
  }

  private static Optional<String> word(String word, Set<String> names, boolean textbook) {
    String shown = Printable.brief(word);
    String read = "'" + shown + "' was read letter by letter; ";
    if (names.contains(word)) {
      return textbook
          ? Optional.empty()
          : Optional.of(
              read + "for its definition write {" + shown + "}, or add --syntax textbook");
    } else if (textbook && names.stream().anyMatch(word::contains)) {
      String rest =
          names.stream()
              .sorted(Comparator.comparing(String::length).reversed())
              .reduce(word, (left, name) -> left.replace(name, ""));
      return Optional.of(read + "for a name inside a word, write braces or blanks around it")
          .filter(unused -> !word.contains("Σ") && !rest.matches("\\d*"));
    } else if (CLASS_WORD.matcher(word).matches()) {
      String members = word.matches("(?i)d.*|数字") ? "[0-9]" : "[A-Za-z]";
      String use = textbook ? "" : ", and write {" + shown + "} or add --syntax textbook";
      return Optional.of(read + "for a class add --define \"" + shown + "=" + members + "\"" + use);
    }
    return EMPTY_WORD.matcher(word).matches()
        ? Optional.of(read + "the empty string is ε or \\e in --syntax textbook")
        : Optional.empty();
  }
}
