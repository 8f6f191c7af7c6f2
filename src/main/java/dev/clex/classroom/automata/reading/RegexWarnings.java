package dev.clex.classroom.automata.reading;

import dev.clex.automata.Regex;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.Advice;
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

  /**
   * A habit of books, and the note on it. In the note, {@code %1$s} is the pattern's first group as
   * it was typed, and {@code %2$s} is the front end's name for its choice of syntax.
   */
  private record Habit(Pattern pattern, String note) {
    Habit(String pattern, String note) {
      this(Pattern.compile(pattern), note);
    }

    Optional<Advice> in(String text) {
      Optional<String> found = pattern.matcher(text).results().findFirst().map(m -> m.group(1));
      return found.map(typed -> ui -> note.formatted(Printable.of(typed), ui.syntax()));
    }
  }

  /** What neither the usual syntax nor the textbooks' reads as it was probably meant. */
  private static final List<Habit> IN_BOTH =
      List.of(
          new Habit(
              "(?<=\\([a-z\\dε]{1,2} ?)([U/,])(?= ?[a-z\\dε]{1,2}\\))",
              "'%1$s' was read as a character to match; for union write |"),
          new Habit("(a-z|A-Z|[01]-9)", "'%1$s' was read as three characters; a class is [%1$s]"),
          new Habit(
              "(?<![^(| ])(['\"‘“])[^'\"’”\\x00.]++['\"’”](?![^)|*+? ])",
              "%1$s was read as a character to match; text needs no quotes"));

  private static final List<Habit> IN_USUAL =
      List.of(
          new Habit(
              "(?:(?<!\\w)[\\w)*]|[)*](?=_\\())(_)(?:\\(|\\w(?!\\w))",
              "_ was read as a character to match; with %2$s course it joins"),
          new Habit(
              "^(?=[a-c01()|+*. ]*+$)(?!.*(?:\\.[*+.]|[(|]\\.|\\.[)|])).*?(?:[)*]|\\w(?=\\.\\(|\\.\\w\\.))(\\.)[\\w(]",
              ". was read as any character; to join, write nothing"),
          new Habit(
              "^(?![a-c01()|+*. ]*+$).*?(?:[*+]|\\(|(?<![a-z])(?:d++|digits?)|\\x00)(\\.)(?=[d\\d\\x00(])",
              ". was read as any character; for a full stop write \\."),
          new Habit(
              "^(?=[abe01()|+* ]*+$)(?=.*[ab01]).*?(?:(?<![^(|+ ])(e)(?![^)|+ ]))",
              "e was read as a letter; the empty string is \\e in %2$s textbook"),
          new Habit(
              "\\| *+(\\.\\.\\.) *+\\|",
              "... was read as any three characters; with %2$s textbook it is the characters between"));

  /** The same, for what stands in brackets. */
  private static final List<Habit> IN_CLASSES =
      List.of(
          new Habit(
              "(?<!\\\\)\\[[\\w(* ]*?\\w\\*? *+([+|∪*]) *+[\\w(][^\\]\\[-]*+]",
              "[ ] was read as a class that holds '%1$s'; with %2$s textbook it groups"),
          new Habit(
              "(?<!\\\\)\\[[^\\]\\[]*?\\w([–−－]| - )\\w",
              "'%1$s' was read as text in a class; with %2$s textbook it makes a range"));

  private static final Habit LOOK_AHEAD =
      new Habit(
          "^(?!/).*?[\\p{L}\\d)*+?\\x00] ?(/) ?[\\p{L}\\d(\\x00]",
          "/ was read as a character to match, and not as lex's look-ahead; for the character with no note, write \\/");

  /** A plus that a writer of the usual syntax means as "one or more": {@code [0-9]+\.[0-9]*}. */
  private static final Pattern USUAL_PLUS = Pattern.compile("(?:]|\\\\[dws])\\+(?! )|\\+ ?\\\\\\.");

  /** How {@code (letter+digit)} comes out of {@link Regex#explicit} if its plus repeats. */
  private static final Pattern REPEAT_IN_PARENTHESES =
      Pattern.compile("\\((?:\\w++|\\{[^{}]++})⁺(?:\\w++|\\{[^{}]++})\\)");

  private static final Pattern WORD = Pattern.compile("[\\p{L}_&&[^εϵλ]][\\p{L}\\p{N}_&&[^εϵλ]]*");
  private static final Pattern CLASS_WORD = Pattern.compile("(?i)(?:letter|digit)s?_?|alpha|字母|数字");
  private static final Pattern EMPTY_WORD = Pattern.compile("(?i)eps|epsilon|lambda");

  private RegexWarnings() {}

  /** Takes what was typed, with an expression from an index on, and the names that are defined. */
  static List<Advice> about(String typed, int from, Regex regex, Set<String> names) {
    String expression = typed.substring(from);
    String bare = DELIBERATE.matcher(expression).replaceAll(HIDDEN);
    boolean textbook = Syntax.guess(typed) == Syntax.TEXTBOOK;
    List<Advice> notes = new ArrayList<>();
    if (textbook) {
      notes.add(syntaxChoice(typed.substring(0, from) + bare, regex));
    } else {
      notes.addAll(plusAndBlanks(bare));
      IN_USUAL.forEach(habit -> habit.in(bare).ifPresent(notes::add));
      IN_CLASSES.forEach(habit -> habit.in(expression).ifPresent(notes::add));
    }
    IN_BOTH.forEach(habit -> habit.in(bare).ifPresent(notes::add));
    unknownSign(bare).ifPresent(notes::add);
    WORD.matcher(bare)
        .results()
        .map(word -> word(word.group(), names, textbook))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(notes::add);
    return located(typed, notes);
  }

  /** Returns the notes that no choice of syntax settles: on a grammar, and on lex's look-ahead. */
  static List<Advice> aboutOtherNotations(String typed, int from) {
    String expression = typed.substring(from);
    List<Advice> notes = new ArrayList<>();
    if (AutomatonReader.recognises(expression)) {
      notes.add(
          ui ->
              "every mark was read as part of an expression; for a grammar or table, use "
                  + ui.from());
    } else {
      LOOK_AHEAD.in(DELIBERATE.matcher(expression).replaceAll(HIDDEN)).ifPresent(notes::add);
    }
    return located(typed, notes);
  }

  /** Returns a note if the textbooks' syntax read a plus against its look. */
  static List<Advice> aboutPlus(String typed, Regex regex) {
    List<Advice> notes = new ArrayList<>();
    if (USUAL_PLUS.matcher(typed).find() && !UNION_SIGN.matcher(typed).find() && hasUnion(regex)) {
      notes.add(ui -> "+ between operands was read as union; for \"one or more\" write ^+");
    } else if (UNION_IN_PARENTHESES.matcher(typed.replace(" ", "")).find()
        && REPEAT_IN_PARENTHESES.matcher(regex.explicit()).find()) {
      notes.add(ui -> "every + was read as \"one or more\"; for union write |");
    }
    return located(typed, notes);
  }

  private static boolean hasUnion(Regex regex) {
    return DELIBERATE.matcher(regex.explicit()).replaceAll(HIDDEN).contains("|");
  }

  private static List<Advice> located(String typed, List<Advice> notes) {
    String where = "in " + Printable.quote(typed) + ", ";
    return notes.stream().<Advice>map(note -> ui -> where + note.wordedFor(ui)).toList();
  }

  private static Advice syntaxChoice(String bare, Regex regex) {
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
    return ui ->
        mark
            + " chose "
            + ui.syntax()
            + " textbook"
            + (isUnionInBooks(bare) && hasUnion(regex) ? ", where + between operands is union" : "")
            + "; with "
            + ui.syntax()
            + " usual it is a plain character";
  }

  /** Finds a sign among operators that is no mark here, though it may be one in some book. */
  private static Optional<Advice> unknownSign(String bare) {
    return SIGN.matcher(bare)
        .results()
        .map(MatchResult::group)
        .filter(sign -> Syntax.guess(sign) == Syntax.USUAL)
        .findFirst()
        .filter(sign -> OPERATOR_AND_LETTER.matcher(bare).lookingAt())
        .map(
            sign ->
                ui ->
                    Printable.quote(sign)
                        + " was read as a character to match; if it is a mark, write |, * or ε, and if"
                        + " not, put a backslash before it");
  }

  private static List<Advice> plusAndBlanks(String bare) {
    List<Advice> notes = new ArrayList<>();
    boolean union = looksLikeUnion(bare);
    if (union) {
      notes.add(
          ui -> "+ was read as \"one or more\"; with " + ui.syntax() + " textbook it is union");
    }
    if (BLANK.matcher(WANTED_BLANKS.matcher(bare).replaceAll("")).find()) {
      notes.add(
          ui ->
              "a blank was read as a character to match; "
                  + ui.syntax()
                  + " textbook ignores blanks"
                  + (!union && isUnionInBooks(bare)
                      ? ", but reads + between operands as union"
                      : ""));
    }
    return notes;
  }

  private static boolean isUnionInBooks(String bare) {
    return PLUS_BETWEEN.matcher(bare).find() && !UNION_SIGN.matcher(bare).find();
  }

  /** A plus looks like a union, and nothing shows that the writer knows the usual marks. */
  private static boolean looksLikeUnion(String bare) {
    String rest = PLUS_BETWEEN.matcher(bare).replaceAll("");
    boolean usual = bare.contains("+" + HIDDEN) || bare.contains(HIDDEN + "+");
    boolean allBetween = !rest.equals(bare) && !rest.contains("+");
    return !usual
        && !bare.contains("|")
        && (allBetween || UNION_IN_PARENTHESES.matcher(bare).find());
  }

  private static Optional<Advice> word(String word, Set<String> names, boolean textbook) {
    String shown = Printable.brief(word);
    String read = "'" + shown + "' was read letter by letter; ";
    if (names.contains(word)) {
      return textbook
          ? Optional.empty()
          : Optional.of(
              ui ->
                  read
                      + "for its definition write {"
                      + shown
                      + "}, or "
                      + ui.chooseSyntax()
                      + " textbook");
    } else if (textbook && names.stream().anyMatch(word::contains)) {
      String rest =
          names.stream()
              .sorted(Comparator.comparing(String::length).reversed())
              .reduce(word, (left, name) -> left.replace(name, ""));
      return Optional.<Advice>of(
              ui -> read + "for a name inside a word, write braces or blanks around it")
          .filter(unused -> !word.contains("Σ") && !rest.matches("\\d*"));
    } else if (CLASS_WORD.matcher(word).matches()) {
      String members = word.matches("(?i)d.*|数字") ? "[0-9]" : "[A-Za-z]";
      return Optional.of(
          ui ->
              read
                  + "for a class add "
                  + ui.define()
                  + " \""
                  + shown
                  + "="
                  + members
                  + "\""
                  + (textbook
                      ? ""
                      : ", and write {" + shown + "} or " + ui.chooseSyntax() + " textbook"));
    }
    return EMPTY_WORD.matcher(word).matches()
        ? Optional.of(ui -> read + "the empty string is ε or \\e in " + ui.syntax() + " textbook")
        : Optional.empty();
  }
}
