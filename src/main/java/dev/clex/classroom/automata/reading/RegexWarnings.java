package dev.clex.classroom.automata.reading;

import dev.clex.automata.Regex;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.Advice;
import dev.clex.core.output.Printable;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says how an expression was read, where it may have been meant otherwise. */
final class RegexWarnings {
  /** Escapes, classes, counts and names in braces: whoever writes these means what they say. */
  private static final Pattern DELIBERATE =
      Pattern.compile("\\\\.|\\[\\^?+.(?:\\\\.|[^\\]\\\\])*+]|\\{[^{}]*}", Pattern.DOTALL);

  /** Stands in for each {@link #DELIBERATE} piece. */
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

  /** A notation that is often misread, and the template of its note, with %1$s for group 1. */
  private record Misreading(Pattern pattern, String note) {
    Misreading(String pattern, String note) {
      this(Pattern.compile(pattern), note);
    }
  }

  /** What neither the usual syntax nor the textbooks' reads as it was probably meant. */
  private static final List<Misreading> IN_BOTH =
      List.of(
          new Misreading(
              "(?<=\\([a-z\\dε]{1,2} ?)([U/,])(?= ?[a-z\\dε]{1,2}\\))",
              "'%1$s' was read as a character to match; for union write |"),
          new Misreading(
              "(a-z|A-Z|[01]-9)", "'%1$s' was read as three characters; a class is [%1$s]"),
          new Misreading(
              "(?<![^(| ])(['\"‘“])[^'\"’”\\x00.]++['\"’”](?![^)|*+? ])",
              "%1$s was read as a character to match; text needs no quotes"));

  private static final List<Misreading> IN_USUAL =
      List.of(
          new Misreading(
              "(?:(?<!\\w)[\\w)*]|[)*](?=_\\())(_)(?:\\(|\\w(?!\\w))",
              "_ was read as a character to match; with {syntax} course it joins"),
          new Misreading(
              "^(?=[a-c01()|+*. ]*+$)(?!.*(?:\\.[*+.]|[(|]\\.|\\.[)|])).*?(?:[)*]|\\w(?=\\.\\(|\\.\\w\\.))(\\.)[\\w(]",
              ". was read as any character; to join, write nothing"),
          new Misreading(
              "^(?![a-c01()|+*. ]*+$).*?(?:[*+]|\\(|(?<![a-z])(?:d++|digits?)|\\x00)(\\.)(?=[d\\d\\x00(])",
              ". was read as any character; for a full stop write \\."),
          new Misreading(
              "^(?=[abe01()|+* ]*+$)(?=.*[ab01]).*?(?:(?<![^(|+ ])(e)(?![^)|+ ]))",
              "e was read as a letter; the empty string is \\e in {syntax} textbook"),
          new Misreading(
              "\\| *+(\\.\\.\\.) *+\\|",
              "... was read as any three characters; with {syntax} textbook it is the characters between"));

  /** What the usual syntax misreads in brackets, such as {@code [a+b]} or {@code [a - z]}. */
  private static final List<Misreading> IN_CLASSES =
      List.of(
          new Misreading(
              "(?<!\\\\)\\[[\\w(* ]*?\\w\\*? *+([+|∪*]) *+[\\w(][^\\]\\[-]*+]",
              "[ ] was read as a class that holds '%1$s'; with {syntax} textbook it groups"),
          new Misreading(
              "(?<!\\\\)\\[[^\\]\\[]*?\\w([–−－]| - )\\w",
              "'%1$s' was read as text in a class; with {syntax} textbook it makes a range"));

  private static final Misreading LOOK_AHEAD =
      new Misreading(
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

  private final String typed;
  private final String expression;

  /** The expression with {@link #HIDDEN} in place of all that is {@link #DELIBERATE}. */
  private final String bare;

  private final Regex regex;
  private final List<Advice> notes;

  /** Takes what was typed, with an expression from an index on, and the list to add notes to. */
  RegexWarnings(String typed, int from, Regex regex, List<Advice> notes) {
    this.typed = typed;
    this.expression = typed.substring(from);
    this.bare = DELIBERATE.matcher(expression).replaceAll(HIDDEN);
    this.regex = regex;
    this.notes = notes;
  }

  /** Takes the syntax that the user chose, or null if it was guessed, and the defined names. */
  void check(@Nullable Syntax given, Set<String> names) {
    boolean textbook = (given == null ? Syntax.guess(typed) : given) == Syntax.TEXTBOOK;
    if (given == null) {
      if (textbook) {
        checkGuessOfTextbook();
      } else {
        checkPlusAndBlanks();
        IN_USUAL.forEach(known -> check(known, bare));
        IN_CLASSES.forEach(known -> check(known, expression));
      }
      IN_BOTH.forEach(known -> check(known, bare));
      checkUnknownSign();
      checkWords(names, textbook);
    }
    if (textbook) {
      checkTextbookPlus();
    }
    if (AutomatonReader.recognises(expression)) {
      note("every mark was read as part of an expression; for a grammar or table, use {from}");
    } else if (given != Syntax.USUAL) {
      check(LOOK_AHEAD, bare);
    }
  }

  private void note(String template, Object... values) {
    Advice note = Advice.of(template, values);
    String where = "in " + Printable.quote(typed) + ", ";
    notes.add(ui -> where + note.wordedFor(ui));
  }

  private void check(Misreading known, String text) {
    Matcher found = known.pattern.matcher(text);
    if (found.find()) {
      note(known.note, Printable.of(found.group(1)));
    }
  }

  /** Notes a plus that was read against its look, as in {@code [0-9]+\.[0-9]*}. */
  private void checkTextbookPlus() {
    if (USUAL_PLUS.matcher(typed).find() && !UNION_SIGN.matcher(typed).find() && hasUnion()) {
      note("+ between operands was read as union; for \"one or more\" write ^+");
    } else if (UNION_IN_PARENTHESES.matcher(typed.replace(" ", "")).find()
        && REPEAT_IN_PARENTHESES.matcher(regex.explicit()).find()) {
      note("every + was read as \"one or more\"; for union write |");
    }
  }

  private boolean hasUnion() {
    return DELIBERATE.matcher(regex.explicit()).replaceAll(HIDDEN).contains("|");
  }

  /** Names the mark that chose the syntax, such as the ε of {@code a+ε}. */
  private void checkGuessOfTextbook() {
    String whole = typed.substring(0, typed.length() - expression.length()) + bare;
    String mark =
        whole
            .codePoints()
            .filter(c -> Syntax.guess(Character.toString(c)) == Syntax.TEXTBOOK)
            .mapToObj(
                c ->
                    Character.isSpaceChar(c)
                        ? Printable.codePoint(c)
                        : Printable.quote(Character.toString(c)))
            .findFirst()
            .orElse("a mark");
    String union = isUnionInBooks(whole) && hasUnion() ? ", where + between operands is union" : "";
    note("%s chose {syntax} textbook%s; with {syntax} usual it is a plain character", mark, union);
  }

  /**
   * Notes a sign among operators that is no mark here, as in {@code (a≈b)*}, but may be in a book.
   */
  private void checkUnknownSign() {
    SIGN.matcher(bare)
        .results()
        .map(MatchResult::group)
        .filter(sign -> Syntax.guess(sign) == Syntax.USUAL)
        .findFirst()
        .filter(sign -> OPERATOR_AND_LETTER.matcher(bare).lookingAt())
        .ifPresent(
            sign ->
                note(
                    "%s was read as a character to match; if it is a mark, write |, * or ε, and if not, put a backslash before it",
                    Printable.quote(sign)));
  }

  private void checkPlusAndBlanks() {
    boolean union = looksLikeUnion();
    if (union) {
      note("+ was read as \"one or more\"; with {syntax} textbook it is union");
    }
    if (BLANK.matcher(WANTED_BLANKS.matcher(bare).replaceAll("")).find()) {
      String plus = !union && isUnionInBooks(bare) ? ", but reads + between operands as union" : "";
      note("a blank was read as a character to match; {syntax} textbook ignores blanks" + plus);
    }
  }

  private static boolean isUnionInBooks(String text) {
    return PLUS_BETWEEN.matcher(text).find() && !UNION_SIGN.matcher(text).find();
  }

  /**
   * Tells whether a plus looks like a union, as in {@code (a+b)*}, with none of the usual marks.
   */
  private boolean looksLikeUnion() {
    String rest = PLUS_BETWEEN.matcher(bare).replaceAll("");
    boolean usual = bare.contains("+" + HIDDEN) || bare.contains(HIDDEN + "+");
    boolean allBetween = !rest.equals(bare) && !rest.contains("+");
    return !usual
        && !bare.contains("|")
        && (allBetween || UNION_IN_PARENTHESES.matcher(bare).find());
  }

  /**
   * Notes the first word that was probably meant as a name, such as {@code digit} or {@code eps}.
   */
  private void checkWords(Set<String> names, boolean textbook) {
    for (Matcher word = WORD.matcher(bare); word.find(); ) {
      String remedy = remedy(word.group(), names, textbook);
      if (!remedy.isEmpty()) {
        note("'%s' was read letter by letter; " + remedy, Printable.brief(word.group()));
        return;
      }
    }
  }

  /** Returns a template with %1$s for the word, or "" if the word was read as it was meant. */
  private static String remedy(String word, Set<String> names, boolean textbook) {
    if (names.contains(word)) {
      return textbook ? "" : "for its definition write {%1$s}, or {chooseSyntax} textbook";
    } else if (textbook && names.stream().anyMatch(word::contains)) {
      String rest =
          names.stream()
              .sorted(Comparator.comparing(String::length).reversed())
              .reduce(word, (left, name) -> left.replace(name, ""));
      boolean meant = word.contains("Σ") || rest.matches("\\d*");
      return meant ? "" : "for a name inside a word, write braces or blanks around it";
    } else if (CLASS_WORD.matcher(word).matches()) {
      String members = word.matches("(?i)d.*|数字") ? "[0-9]" : "[A-Za-z]";
      String use = textbook ? "" : ", and write {%1$s} or {chooseSyntax} textbook";
      return "for a class add {define} \"%1$s=" + members + "\"" + use;
    }
    return EMPTY_WORD.matcher(word).matches()
        ? "the empty string is ε or \\e in {syntax} textbook"
        : "";
  }
}
