package dev.clex.classroom.automata.tokens;

import dev.clex.automata.Dfa;
import dev.clex.automata.Nfa;
import dev.clex.automata.Regex;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import dev.clex.fault.FaultCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rules for one stretch of a token, such as a number's suffix. The longest match wins, and then
 * the earlier rule. Parts keep a diagram small: five kinds of integer go on in one suffix.
 */
final class Part {
  /**
   * What a rule gives.
   *
   * @param tokenClass the class that the rule belongs to, such as "integer" or "&lt;"
   * @param group the wider class, such as "number" or "operator"
   */
  record ClassedOutcome(String tokenClass, String group, Outcome outcome) {
    boolean isOf(String name) {
      return tokenClass.equals(name) || group.equals(name);
    }
  }

  final String name;
  final List<ClassedOutcome> entries = new ArrayList<>();

  /** Whether a picture draws the part on its own, and not within the one that leads to it. */
  boolean hasPanel;

  /** Whether the first match wins and not the longest, as with the end of a comment. */
  boolean endsAtFirstMatch;

  /** The fault if no rule matches; null to have no exit. */
  @Nullable Outcome otherwise;

  private final Map<String, Regex> definitions;
  private final List<Rule> rules = new ArrayList<>();
  private String tokenClass = "";
  private String group = "";
  private @Nullable Dfa dfa;

  Part(String name, Map<String, Regex> definitions) {
    this.name = name;
    this.definitions = definitions;
  }

  /** Puts the rules that follow in a class. */
  Part of(String tokenClass, String group) {
    this.tokenClass = tokenClass;
    this.group = group;
    return this;
  }

  Part of(String tokenClass) {
    return of(tokenClass, tokenClass);
  }

  Part inPanel() {
    hasPanel = true;
    return this;
  }

  Part token(String token, String pattern) {
    return rule(Outcome.token(token), pattern);
  }

  Part error(FaultCode code, String pattern) {
    return rule(Outcome.error(code), pattern);
  }

  Part continueIn(String part, String pattern) {
    return rule(Outcome.continueIn(part), pattern);
  }

  Part otherwise(FaultCode code) {
    otherwise = Outcome.error(code);
    return this;
  }

  Part rule(Outcome outcome, String pattern) {
    return rule(outcome, Regex.parse(pattern, Syntax.USUAL, definitions));
  }

  Part rule(Outcome outcome, Regex pattern) {
    rules.add(new Rule(Integer.toString(rules.size()), pattern));
    entries.add(new ClassedOutcome(tokenClass, group, outcome));
    return this;
  }

  /** Returns the automaton of all rules. No rule may be added after this. */
  Dfa dfa() {
    dfa = dfa == null ? Dfa.of(Nfa.of(rules)).minimal() : dfa;
    return dfa;
  }

  /** Returns the entry of the rule that a state of {@link #dfa} accepts, or null. */
  @Nullable ClassedOutcome entryAt(int state) {
    return dfa()
        .accepts(state)
        .map(rule -> entries.get(Integer.parseInt(rule.name())))
        .orElse(null);
  }
}
