package dev.clex.classroom.automata;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Nfa;
import dev.clex.automata.Regex;
import dev.clex.automata.Rule;
import dev.clex.core.output.Printable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The stages of one rule, or of a scanner of several. Each is built when it is first needed, since
 * a later one may be huge.
 */
public final class AutomatonStages {
  /** The one expression, or what the scanner is called. */
  public final String title;

  public final List<Rule> rules;

  /** Whether a run splits its text into tokens, or matches it as a whole. */
  public final boolean splits;

  private @Nullable Nfa nfa;
  private @Nullable Dfa dfa;
  private @Nullable Dfa minimal;
  private @Nullable Mealy mealy;

  /** Starts from a rule. */
  public AutomatonStages(Rule rule) {
    this(rule.regex().toString(), List.of(rule));
  }

  /** Starts from a scanner's rules, the earlier winning a tie. */
  public AutomatonStages(String title, List<Rule> rules) {
    this(title, rules, false);
  }

  private AutomatonStages(String title, List<Rule> rules, boolean splits) {
    this.title = title;
    this.rules = List.copyOf(rules);
    this.splits = splits;
  }

  /** Starts from rules that were typed one by one. Its runs split a text into tokens. */
  public static AutomatonStages scanner(List<Rule> rules) {
    return new AutomatonStages(rules.stream().map(Rule::name).collect(joining(", ")), rules, true);
  }

  /** Returns a form of the one expression, or of each with its name on a line of its own. */
  public String lines(Function<Regex, String> form) {
    return rules.stream()
        .map(
            rule -> {
              String text = form.apply(rule.regex());
              return rules.size() == 1 || rule.name().equals(text)
                  ? text
                  : rule.name() + "  " + text;
            })
        .map(Printable::of)
        .collect(joining("\n"));
  }

  /** Returns what a picture of a stage is headed. */
  public String caption(Stage stage) {
    return stage.title + " of " + Printable.brief(title);
  }

  /** Returns the name of the rule that a state accepts, if there are several; else "". */
  public String nameOf(Optional<Rule> accepted) {
    return rules.size() > 1 ? accepted.map(Rule::name).orElse("") : "";
  }

  public synchronized Nfa nfa() {
    nfa = nfa == null ? Nfa.of(rules) : nfa;
    return nfa;
  }

  /** Returns the automaton of {@link Stage#DFA}, or else the minimal one. */
  public synchronized Dfa dfa(Stage stage) {
    dfa = dfa == null ? Dfa.of(nfa()) : dfa;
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
