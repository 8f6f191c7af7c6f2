package dev.clex.classroom.automata;

import static java.util.stream.Collectors.joining;

import dev.clex.Language;
import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Nfa;
import dev.clex.automata.Regex;
import dev.clex.automata.Rule;
import dev.clex.core.output.Printable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The stages of one rule, of a scanner of several, or of an automaton that was given as such. Each
 * is built when it is first needed, since a later one may be huge.
 */
public final class AutomatonStages {
  /** The one expression, or what the scanner or the file is called. */
  public final String title;

  public final List<Rule> rules;

  /** Whether a run splits its text into tokens, or matches it as a whole. */
  public final boolean splits;

  /** The language whose scanner this is. Its runs skip blanks and comments. */
  public final @Nullable Language language;

  /** The rules that the NFA is built from, with one edge for a named set. */
  private final List<Rule> built;

  private final EdgeNames definedNames;

  /** The name of each state of the NFA; empty if it comes from expressions. */
  private final List<String> stateNames;

  private final boolean hasOwnNames;

  private @Nullable Nfa nfa;
  private @Nullable Dfa dfa;
  private @Nullable Dfa minimal;
  private @Nullable Mealy mealy;
  private @Nullable EdgeNames edgeNames;

  /** Whether each state of the DFA is one state that the user named. */
  private boolean dfaKeepsNames;

  /**
   * Starts from rules, the earlier winning a tie. The runs of several split a text into tokens.
   *
   * @param built the same rules as the NFA is built from them, with one edge for a named set
   */
  public AutomatonStages(
      String title,
      List<Rule> rules,
      List<Rule> built,
      EdgeNames names,
      @Nullable Language language) {
    this.title = title;
    this.rules = List.copyOf(rules);
    this.splits = rules.size() > 1 || language != null;
    this.language = language;
    this.built = built;
    this.definedNames = names;
    this.stateNames = List.of();
    this.hasOwnNames = false;
  }

  AutomatonStages(
      String title, List<Rule> rules, Nfa nfa, List<String> states, EdgeNames names, boolean own) {
    this.title = title;
    this.rules = rules;
    this.splits = false;
    this.language = null;
    this.built = List.of();
    this.nfa = nfa;
    this.definedNames = names;
    this.edgeNames = names;
    this.stateNames = states;
    this.hasOwnNames = own;
  }

  /** Tells whether the rules have expressions, and so a postfix form. */
  public boolean hasExpression() {
    return stateNames.isEmpty();
  }

  /** Tells whether the user named the states, in a grammar, a table or a JFLAP file. */
  public boolean hasOwnNames() {
    return hasOwnNames;
  }

  /** Returns a form of the one expression, or of each with its name on a line of its own. */
  public String lines(Function<Regex, String> form) {
    StringJoiner lines = new StringJoiner("\n");
    for (Rule rule : expressions()) {
      String text = form.apply(rule.regex());
      boolean alone = rules.size() == 1 || rule.name().equals(text);
      lines.add(Printable.of(alone ? text : rule.name() + "  " + text));
    }
    return lines.toString();
  }

  /** Returns the rules, or throws an {@link AutomatonException} if they have no expressions. */
  public List<Rule> expressions() {
    if (!hasExpression()) {
      throw new AutomatonException("only an expression has a postfix form; choose another stage");
    }
    return rules;
  }

  /** Returns what a picture of a stage is headed. */
  public String caption(Stage stage) {
    return stage.title + " of " + Printable.brief(title);
  }

  /** Returns the name of the rule that a state accepts, if there are several; else "". */
  public String ruleName(Optional<Rule> accepted) {
    return rules.size() > 1 ? accepted.map(Rule::name).orElse("") : "";
  }

  /**
   * Returns a state's name, or "-" for {@link Dfa#NONE}. A DFA that the user gave keeps its names,
   * and a merged state has that of its first member.
   */
  public synchronized String nameOf(Stage stage, int state) {
    if (state == Dfa.NONE) {
      return "-";
    } else if (hasExpression() || stage == Stage.MEALY) {
      return stage.prefix + state;
    } else if (stage == Stage.NFA) {
      return stateNames.get(state);
    }
    int first = dfa(stage).origins(state).get(0);
    return dfaKeepsNames ? nameOf(stage.madeFrom(), first) : stage.prefix + state;
  }

  /** Returns states as a set, such as <code>{D0,D2}</code>. */
  public String setOf(Stage stage, List<Integer> states) {
    return states.stream().map(state -> nameOf(stage, state)).collect(joining(",", "{", "}"));
  }

  /** Returns the names of the definitions that the rules use. */
  public synchronized EdgeNames edgeNames() {
    if (edgeNames == null) {
      Set<CharSet> used = new HashSet<>();
      for (int state = 0; state < nfa().size(); state++) {
        nfa().edges(state).forEach(edge -> edge.label().ifPresent(used::add));
      }
      edgeNames = definedNames.among(used);
    }
    return edgeNames;
  }

  /** Returns the heading of each column of a stage's table. */
  public List<String> headings(Stage stage) {
    List<CharSet> columns = dfa(stage).columns();
    CharSet all = CharSets.union(columns);
    return columns.stream().map(column -> edgeNames().label(column, all)).toList();
  }

  public synchronized Nfa nfa() {
    nfa = nfa == null ? Nfa.of(built) : nfa;
    return nfa;
  }

  /** Returns the automaton of {@link Stage#DFA}, or else the minimal one. */
  public synchronized Dfa dfa(Stage stage) {
    if (dfa == null) {
      Dfa subsets = Dfa.of(nfa());
      dfaKeepsNames =
          !hasExpression()
              && IntStream.range(0, subsets.size()).allMatch(i -> subsets.origins(i).size() == 1);
      dfa = subsets;
    }
    if (stage == Stage.DFA) {
      return dfa;
    }
    minimal = minimal == null ? dfa.minimal() : minimal;
    return minimal;
  }

  public synchronized Mealy mealy() {
    mealy = mealy == null ? Mealy.of(dfa(Stage.MIN)) : mealy;
    return mealy;
  }

  /** Tells whether a rule matches the whole of a text. */
  public boolean matches(String text) {
    return nfa().match(text).isPresent();
  }
}
