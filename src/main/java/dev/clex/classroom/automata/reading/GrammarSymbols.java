package dev.clex.classroom.automata.reading;

import dev.clex.automata.CharSet;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.reading.AutomatonText.Span;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits the right side of a production into alternatives and symbols. Blanks are no symbols. */
final class GrammarSymbols {
  private static final Pattern IN_ANGLES = Pattern.compile("<([^<>|\\s=][^<>|]{0,199}+)>");
  private static final Pattern QUOTED = Pattern.compile("'([^'\\s]++| )'|\"([^\"\\s]++| )\"");
  private static final Pattern CLASS_OR_ESCAPE =
      Pattern.compile(
          "\\[(?![|\\s])(?:\\\\.|[^\\]\\\\\\s])++]|\\\\(?:x\\{\\w++}|x\\w\\w|u\\w{4}|\\S)");
  private static final Pattern EPSILON =
      Pattern.compile("(?:" + AutomatonText.EPSILON + ")(?![a-z])|''|\"\"");
  private static final Pattern DOTS = Pattern.compile("(?:[…⋯]++|\\.{3,}+)(?=\\h*+[|｜∣])");
  private static final Pattern STRAY_DOTS = Pattern.compile("[…⋯]|(?<=\\w)\\.{2,}+\\w");
  private static final Pattern CAPITAL = Pattern.compile("[A-Z]\\d*+'*+");
  private static final Pattern WORD =
      Pattern.compile("(?<![a-z])[a-z]{4,}+|(?<!\\p{IsHan})\\p{IsHan}{2,}+");

  /** A nonterminal with a number, such as q2. */
  private static final Pattern NUMBERED = Pattern.compile("([a-z]_?)\\d++");

  /** Brackets that hold something, as in {@code (a|b)S}. In {@code ( | )} they are terminals. */
  private static final Pattern GROUP =
      Pattern.compile(
          "\\( ?[^\\s|()][^()]{0,200}+(?<![|]|[|] )\\)|\\{ ?[^\\s|{}][^{}]{0,200}+(?<![|]|[|] )}");

  /** A class that EBNF would read as an optional part. */
  private static final Pattern OPTIONAL = Pattern.compile("\\[(?:.|[-+]{2}|<.+>|.+\\|.+)]");

  /** What may stand for ε: {@code null} is read as ε, but group 1, such as {@code #}, is not. */
  private static final Pattern LIKE_EPSILON =
      Pattern.compile("(?:(?i:null|nil|empty)|空[串字]?|[ξ∧€]|([e$#@&^Φφ]|\\{}))(?=\\h*+(?:[|∣│]|$))");

  /**
   * A terminal with its characters, or a nonterminal.
   *
   * @param nonterminal "" for a terminal
   */
  record Symbol(String nonterminal, CharSet set, int start) {
    boolean isTerminal() {
      return nonterminal.isEmpty();
    }

    Symbol inlined(Map<String, CharSet> classes) {
      CharSet members = classes.get(nonterminal);
      return members == null ? this : new Symbol("", members, start);
    }
  }

  private final AutomatonText input;
  private final Set<String> nonterminals;
  private final Set<String> asWritten;

  /** The lengths of all names, the greatest first, so that A1 is found before A. */
  private final Set<Integer> lengths = new TreeSet<>(Comparator.reverseOrder());

  /** Whether nonterminals are capitals, so that another capital is probably meant as one. */
  private final boolean capitals;

  /** The letters of the nonterminals that have a number. */
  private final Set<String> stems = new HashSet<>();

  private Span side = new Span("", 0);
  private int at;
  private List<Symbol> symbols = new ArrayList<>();

  /** A capital in the current alternative that has no production. */
  private @Nullable Span capital;

  GrammarSymbols(AutomatonText input, Set<String> nonterminals, Set<String> asWritten) {
    this.input = input;
    this.nonterminals = nonterminals;
    this.asWritten = asWritten;
    this.capitals = asWritten.stream().anyMatch(CAPITAL.asMatchPredicate());
    asWritten.stream()
        .map(NUMBERED::matcher)
        .filter(Matcher::matches)
        .forEach(name -> stems.add(name.group(1)));
    Stream.of(nonterminals, input.names.keySet(), AutomatonText.USUAL_SETS.keySet())
        .forEach(names -> names.forEach(name -> lengths.add(name.length())));
  }

  static boolean isBar(char c) {
    return "|｜∣│".indexOf(c) >= 0;
  }

  /** Returns the alternatives of a right side: an empty list for ε, and none for ∅. */
  List<List<Symbol>> alternatives(Span written) {
    side = written.part(0, withoutFinalStop(written.text().stripTrailing()).length());
    List<List<Symbol>> alternatives = new ArrayList<>();
    int dots = -1;
    for (at = 0; at <= side.text().length(); at++) {
      skipBlanks();
      int start = side.start() + at;
      if (take(DOTS) != null) {
        dots = start;
        skipBlanks();
      } else if (readAlternative(start)) {
        if (dots >= 0) {
          List<Symbol> before =
              alternatives.isEmpty() ? List.of() : alternatives.remove(alternatives.size() - 1);
          symbols = range(before, symbols, dots);
          dots = -1;
        }
        alternatives.add(symbols);
      }
    }
    return alternatives;
  }

  /** Drops the mark in {@code S -> aA;}, but not in {@code S -> a | ;} or {@code S -> A ;}. */
  private String withoutFinalStop(String text) {
    int last = text.length() - 1;
    if (last < 1
        || ",;，；。".indexOf(text.charAt(last)) < 0
        || " \t|\\".indexOf(text.charAt(last - 1)) >= 0) {
      return text;
    }
    input.note(
        "a '" + text.charAt(last) + "' that ends a line was left out; for the character, quote it");
    return text.substring(0, last);
  }

  /** Reads up to the next bar, and tells whether that is an alternative and not ∅. */
  private boolean readAlternative(int start) {
    symbols = new ArrayList<>();
    capital = null;
    int from = at;
    skipOtherEpsilon();
    for (; at < side.text().length() && !isBar(side.text().charAt(at)); skipBlanks()) {
      readSymbol();
    }
    String text = side.text().substring(from, at).strip();
    if (text.isEmpty()) {
      input.note("an empty alternative was read as ε");
    }
    // In aS/b and in a-z a mark stands inside, and a terminal follows it.
    for (int i = 1; i < symbols.size() - 1; i++) {
      char mark = side.text().charAt(symbols.get(i).start - side.start());
      if ("/,，、~-".indexOf(mark) >= 0 && symbols.get(i + 1).isTerminal()) {
        input.note(
            "'" + mark + "' was read as a character; a bar parts alternatives, and [a-z] is a set");
      }
    }
    Span undefined = capital;
    if (undefined != null && symbols.size() > 1 && symbols.stream().allMatch(Symbol::isTerminal)) {
      throw input.mistake(
          Math.max(start, undefined.start()),
          noProduction(undefined.text()) + "; for a character, put it in quotes");
    } else if (undefined != null) {
      input.note(
          Printable.quote(undefined.text()) + " has no production, and was read as a terminal");
    }
    return !text.matches("[∅ØΦφ]");
  }

  /** Notes an alternative that may stand for ε, and passes over it if it surely does. */
  private void skipOtherEpsilon() {
    Matcher found = ahead(LIKE_EPSILON);
    if (!found.lookingAt()
        || asWritten.contains(found.group())
        || input.names.containsKey(found.group())) {
      return;
    }
    String quoted = Printable.quote(found.group());
    if (found.group(1) != null) {
      input.note(quoted + " was not read as ε; the empty string is ε or eps");
    } else {
      input.note(quoted + " was read as ε; for the text, quote it");
      at = found.end();
      skipBlanks();
    }
  }

  private void readSymbol() {
    int start = side.start() + at;
    Matcher found;
    if ((found = take(IN_ANGLES)) != null) {
      if (!addNamed(found.group(1), nonterminals, start)) {
        throw input.mistake(start, noProduction(found.group(1)));
      }
    } else if ((found = take(QUOTED)) != null) {
      String text = found.group(found.group(1) == null ? 2 : 1);
      text.codePoints().forEach(c -> symbols.add(new Symbol("", CharSets.of(c), start)));
    } else if (!readName(start) && take(EPSILON) == null) {
      found = take(CLASS_OR_ESCAPE);
      symbols.add(
          new Symbol("", found == null ? readCharacter() : set(found.group(), start), start));
    }
  }

  private CharSet set(String written, int start) {
    if (OPTIONAL.matcher(written).matches()) {
      input.note(
          Printable.quote(written)
              + " was read as a set of characters, and not as an optional part");
    }
    return input.characters(new Span(written, start));
  }

  /** Takes a name, unless it is the start of a longer mark, as {@code e} is of {@code eps}. */
  private boolean readName(int start) {
    Matcher epsilon = ahead(EPSILON);
    int least = epsilon.lookingAt() ? epsilon.end() - at : 1;
    for (int length : lengths) {
      if (length >= least
          && at + length <= side.text().length()
          && addNamed(side.text().substring(at, at + length), asWritten, start)) {
        at += length;
        return true;
      }
    }
    return false;
  }

  private boolean addNamed(String name, Set<String> known, int start) {
    if (known.contains(name)) {
      return symbols.add(new Symbol(name, CharSets.NONE, start));
    }
    CharSet set = input.named(name);
    return set != null && symbols.add(new Symbol("", set, start));
  }

  private CharSet readCharacter() {
    int c = side.text().codePointAt(at);
    Matcher upper = ahead(CAPITAL);
    Matcher word = ahead(WORD);
    Matcher numbered = ahead(NUMBERED);
    if (ahead(GROUP).lookingAt()) {
      throw input.mistake(
          side.start() + at,
          "a grammar neither groups nor repeats; write each alternative out, or quote the bracket");
    } else if (ahead(STRAY_DOTS).lookingAt()) {
      throw badDots(side.start() + at);
    } else if (numbered.lookingAt() && stems.contains(numbered.group(1))) {
      throw input.mistake(side.start() + at, noProduction(numbered.group()));
    } else if (capitals && upper.lookingAt()) {
      capital = side.part(at, upper.end());
    } else if (word.lookingAt() && (c > 'z' || word.group().chars().distinct().count() > 3)) {
      input.note(
          Printable.quote(word.group())
              + " was read letter by letter; for a set, add a line: NAME = [...]");
    } else if ("*+?".indexOf(c) >= 0 && !symbols.isEmpty()) {
      input.note(
          "'" + (char) c + "' was read as a character; a grammar neither groups nor repeats");
    }
    at += Character.charCount(c);
    return CharSets.of(c);
  }

  /** Returns the one alternative for {@code a|…|z}, or for {@code 0A|…|9A}. */
  private List<Symbol> range(List<Symbol> first, List<Symbol> last, int dots) {
    List<Symbol> joined = new ArrayList<>(last);
    int differences = first.size() == last.size() ? 0 : 2;
    for (int i = 0; i < last.size() && differences < 2; i++) {
      Symbol low = first.get(i);
      Symbol high = last.get(i);
      if (!low.nonterminal.equals(high.nonterminal)) {
        differences = 2;
      } else if (!low.set.equals(high.set)) {
        boolean single = CharSets.size(low.set) == 1 && CharSets.size(high.set) == 1;
        int from = single ? CharSets.sample(low.set) : 0;
        int to = single ? CharSets.sample(high.set) : 0;
        differences += from < to && Character.getType(from) == Character.getType(to) ? 1 : 2;
        joined.set(i, new Symbol("", CharSets.range(from, to), high.start));
      }
    }
    if (differences != 1) {
      throw badDots(dots);
    }
    return joined;
  }

  private AutomatonException badDots(int index) {
    return input.mistake(
        index,
        "dots stand for a run of characters, as in a|b|...|z; here, write out what they mean");
  }

  private String noProduction(String name) {
    String hint = name.length() > 2 ? SpellingSuggester.hint(name, nonterminals) : "";
    return Printable.quote(name) + " has no production" + Printable.of(hint);
  }

  /** Passes over blanks, and over the dots that join, as in {@code a·S}. */
  private void skipBlanks() {
    while (at < side.text().length()
        && (Character.isWhitespace(side.text().charAt(at)) || side.text().charAt(at) == '·')) {
      at++;
    }
  }

  private Matcher ahead(Pattern pattern) {
    return pattern.matcher(side.text()).region(at, side.text().length()).useTransparentBounds(true);
  }

  private @Nullable Matcher take(Pattern pattern) {
    Matcher found = ahead(pattern);
    if (!found.lookingAt()) {
      return null;
    }
    at = found.end();
    return found;
  }
}
