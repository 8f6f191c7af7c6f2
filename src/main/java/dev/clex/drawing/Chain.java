package dev.clex.drawing;

import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Nfa;
import dev.clex.automata.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stages of one rule. Each is built when it is first needed, since a later one may be huge. */
public final class Chain {
  final Rule rule;
  private @Nullable Nfa nfa;
  private @Nullable Dfa dfa;
  private @Nullable Dfa minimal;
  private @Nullable Mealy mealy;

  /** Starts from a rule. */
  public Chain(Rule rule) {
    this.rule = rule;
  }

  Nfa nfa() {
    nfa = nfa == null ? Nfa.of(List.of(rule)) : nfa;
    return nfa;
  }

  /** Returns the automaton of {@link Stage#DFA}, or else the minimal one. */
  Dfa dfa(Stage stage) {
    dfa = dfa == null ? Dfa.of(nfa()) : dfa;
    if (stage == Stage.DFA) {
      return dfa;
    }
    minimal = minimal == null ? dfa.minimal() : minimal;
    return minimal;
  }

  Mealy mealy() {
    mealy = mealy == null ? Mealy.of(dfa(Stage.MIN)) : mealy;
    return mealy;
  }

  /** Tells whether the rule matches the whole of a text. */
  public boolean matches(String text) {
    return nfa().match(text).isPresent();
  }
}
