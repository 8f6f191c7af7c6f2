package dev.clex.classroom.automata.reading;

import dev.clex.automata.Regex;
import dev.clex.automata.RegexException;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.Advice;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.EdgeNames;
import dev.clex.classroom.automata.NfaBuilder;
import dev.clex.classroom.automata.SettingNames;
import dev.clex.core.output.Printable;
import dev.clex.core.output.SpellingSuggester;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads what a person typed: definitions, expressions, grammars and tables. Where no syntax is
 * given it guesses one for each, and notes whatever may have been meant otherwise.
 */
public final class ExpressionReader {
  private static final int MAX_DEFINITIONS = 200;
  private static final String ARROW = "(?:[=＝→⟶⇒≡\\uF0AE]|-+>|:{1,2}=)";

  /**
   * Blanks after the arrow are layout if some stand before it, but a last one is the expression.
   */
  private static final Pattern DEFINITION =
      Pattern.compile(
          " *<?([\\p{L}_][\\p{L}\\p{N}_-]*?)(?:(?<!-)>)?"
              + ("(?:" + ARROW + "|[ \\t]+" + ARROW + "(?:[ \\t]+(?=\\S)| )?)(.*)"),
          Pattern.DOTALL);

  private static final Pattern NAMED_RULE = Pattern.compile("\\p{L}\\w++=[^=]");

  /** Stands for a definition not yet read. It is a noncharacter, so no other postfix has it. */
  private static final Regex UNREAD = Regex.parse("\uFDD0", Syntax.USUAL);

  private final @Nullable Syntax given;
  private final Map<String, Regex> definitions = new LinkedHashMap<>();

  /** The same definitions, but that {@code 0|1|2} is {@code [0-2]}, so that it gets one edge. */
  private final Map<String, Regex> asClasses = new HashMap<>();

  private final List<Advice> notes = new ArrayList<>();

  /**
   * Takes a syntax, or null to guess, and definitions as {@code NAME=REGEX} in any order.
   *
   * @throws AutomatonException if a definition is wrong
   */
  public ExpressionReader(@Nullable Syntax syntax, List<String> definitions) {
    this.given = syntax;
    if (definitions.size() > MAX_DEFINITIONS) {
      throw new AutomatonException(
          "there are over the limit of " + MAX_DEFINITIONS + " definitions");
    }
    Map<String, Matcher> unread = new LinkedHashMap<>();
    for (String definition : definitions) {
      Matcher parts = DEFINITION.matcher(definition);
      if (!parts.matches()) {
        throw new AutomatonException(
            Printable.quote(definition)
                + " is no definition; write NAME=REGEX, as in letter=[a-z]");
      } else if (unread.put(parts.group(1), parts) != null) {
        throw new AutomatonException(Printable.quote(parts.group(1)) + " is defined twice");
      }
      this.definitions.put(parts.group(1), UNREAD);
    }
    while (!unread.isEmpty()) {
      if (!unread.values().removeIf(this::define)) {
        throw new AutomatonException(
            "a definition cannot use itself, even through others: "
                + Printable.brief(String.join(", ", unread.keySet())));
      }
    }
  }

  /**
   * Reads one expression, or the rules of a scanner. A rule is called as it is written, and one
   * that is just a defined name by that name.
   *
   * @throws AutomatonException if an expression is wrong
   */
  public AutomatonStages read(List<String> expressions) {
    List<String> names = new ArrayList<>();
    for (String expression : expressions) {
      String inBraces = expression.strip().replaceFirst("^\\{(.*)}$", "$1");
      String name = definitions.containsKey(inBraces) ? inBraces : expression;
      names.add(name.isEmpty() || !name.strip().equals(name) ? "'" + name + "'" : name);
      if (expressions.size() > 1 && NAMED_RULE.matcher(expression).lookingAt()) {
        notes.add(
            Advice.of(
                "in %s, the name was read as text to match; to name a rule, add {define} %1$s, and write the name in braces",
                Printable.quote(expression)));
      }
    }
    return names.size() == 1
        ? stages(expressions.get(0), List.of(NfaBuilder.MATCH), expressions)
        : stages(String.join(", ", names), names, expressions);
  }

  /**
   * Reads the rules of a scanner, each as {@code NAME=REGEX} or as a defined name.
   *
   * @throws AutomatonException if a rule is wrong
   */
  public AutomatonStages readNamed(List<String> rules) {
    List<String> names = new ArrayList<>();
    List<String> expressions = new ArrayList<>();
    for (String rule : rules) {
      Matcher parts = DEFINITION.matcher(rule);
      names.add(parts.matches() ? parts.group(1) : rule);
      expressions.add(parts.matches() ? parts.group(2) : "{" + rule + "}");
    }
    return stages(String.join(", ", new LinkedHashSet<>(names)), names, expressions);
  }

  /** Tells whether {@link #readNamed} can take a rule. */
  public boolean isNamedRule(String rule) {
    return definitions.containsKey(rule) || DEFINITION.matcher(rule).matches();
  }

  /**
   * Reads a grammar, a table or a JFLAP file. The definitions of sets may serve as its symbols.
   *
   * @throws AutomatonException if the text is wrong or too large
   */
  public AutomatonStages readAutomaton(String name, String text) {
    return AutomatonReader.read(
        name, new AutomatonText(name, text, EdgeNames.of(definitions), notes));
  }

  private AutomatonStages stages(String title, List<String> names, List<String> expressions) {
    List<Rule> rules = new ArrayList<>();
    List<Rule> built = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      rules.add(new Rule(names.get(i), expression(expressions.get(i))));
      built.add(new Rule(names.get(i), parse(expressions.get(i), 0, asClasses)));
    }
    return new AutomatonStages(title, rules, built, EdgeNames.of(definitions), null);
  }

  /** Returns a note for each part of the input so far that may have been meant otherwise. */
  public List<Advice> notes() {
    Set<String> seen = new HashSet<>();
    return notes.stream().filter(note -> seen.add(note.wordedFor(SettingNames.OPTIONS))).toList();
  }

  /** Reads a definition, unless it uses one that has not been read. */
  private boolean define(Matcher parts) {
    String name = parts.group(1);
    Map<String, Regex> known = new HashMap<>(definitions);
    if (parts.group(2).strip().equals(name)) {
      known.remove(name); // As in if=if, which spells a keyword.
    }
    Regex regex = parse(parts.group(), parts.start(2), known);
    if (regex.postfix().contains(UNREAD.postfix()) && !parts.group().contains(UNREAD.postfix())) {
      return false;
    }
    definitions.put(name, regex);
    asClasses.put(
        name,
        CharSets.matchedBy(regex)
            .map(CharSets::inBrackets)
            .map(set -> Regex.parse(set, Syntax.USUAL))
            .orElseGet(() -> parse(parts.group(), parts.start(2), asClasses)));
    new RegexWarnings(parts.group(), parts.start(2), regex, notes).check(given, known.keySet());
    return true;
  }

  private Regex expression(String expression) {
    Regex regex = parse(expression, 0, definitions);
    Set<String> names = new HashSet<>(definitions.keySet());
    names.removeIf(name -> name.equals(String.valueOf(definitions.get(name))));
    new RegexWarnings(expression, 0, regex, notes).check(given, names);
    return regex;
  }

  private Regex parse(String typed, int from, Map<String, Regex> known) {
    String expression = typed.substring(from);
    if (typed.indexOf('\uFFFD') >= 0) {
      String lost =
          "a character was lost on its way from the terminal; use a UTF-8 locale, or {syntax} textbook with \\e, \\emptyset, | and ^+";
      throw new AutomatonException(Advice.of(lost), typed, typed.indexOf('\uFFFD'));
    }
    Syntax syntax = given == null ? Syntax.guess(typed) : given;
    try {
      return Regex.parse(expression, syntax, known);
    } catch (RegexException wrong) {
      throw new AutomatonException(
          names -> wrong.getMessage() + remedy(wrong, expression, syntax, names),
          typed,
          wrong.index().isPresent() ? from + wrong.index().getAsInt() : -1);
    }
  }

  private String remedy(RegexException wrong, String expression, Syntax tried, SettingNames names) {
    if (wrong.undefinedName().isPresent()) {
      String name = wrong.undefinedName().get();
      String hint = SpellingSuggester.hint(name, definitions.keySet());
      String example = Printable.brief(name) + (name.equals("Σ") ? "=a|b" : "=REGEX");
      return hint.isEmpty() ? "; add " + names.define() + " \"" + example + "\"" : hint;
    } else if (AutomatonReader.recognises(expression)) {
      return "; for a grammar or table, use " + names.from();
    } else if (given != null || tried == Syntax.TEXTBOOK) {
      return given != null ? "" : " (read as " + names.syntax() + " textbook)";
    }
    try {
      Regex.parse(expression, Syntax.TEXTBOOK, definitions);
      return "; if it is from a book, " + names.chooseSyntax() + " textbook";
    } catch (RegexException alsoWrong) {
      return "";
    }
  }
}
