package dev.clex.classroom.automata.working;

import dev.clex.automata.CharSet;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.EdgeNames;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes an automaton as a right-linear grammar: a nonterminal for each state, and an alternative
 * for each edge. An automaton that the user gave keeps its states; any other gives its minimal DFA.
 */
final class GrammarWriter {
  /** A larger set is written as a class, and not as an alternative for each character. */
  private static final int MAX_LISTED = 4;

  private static final String LETTERS = "SABCDFGHIJKLMNOPQRTUVWXYZ";

  private final List<StateGraph.State> states;
  private final EdgeNames edgeNames;
  private final List<String> nonterminals = new ArrayList<>();
  private final Set<String> usedNames = new LinkedHashSet<>();

  private GrammarWriter(AutomatonStages stages) {
    this.states = StateGraph.of(stages, stages.hasOwnNames() ? Stage.NFA : Stage.MIN).states();
    this.edgeNames = stages.edgeNames();
    List<String> letters = new ArrayList<>(List.of(LETTERS.split("", 0)));
    letters.removeAll(edgeNames.sets().keySet());
    boolean lettered = !stages.hasOwnNames() && states.size() <= letters.size();
    for (int id = 0, letter = 0; id < states.size(); id++) {
      String name = lettered ? letters.get(letter) : Printable.of(states.get(id).name());
      letter += isEnd(id) ? 0 : 1;
      boolean plain = name.matches("[A-Z]\\d*'*|[a-z]\\d+") && !edgeNames.sets().containsKey(name);
      nonterminals.add(plain ? name : "<" + name.replace('<', '(').replace('>', ')') + ">");
    }
  }

  /** Returns a line for each nonterminal, the start first, and then one for each named terminal. */
  static List<String> lines(AutomatonStages stages) {
    return new GrammarWriter(stages).lines();
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int id = 0; id < states.size(); id++) {
      if (!isEnd(id)) {
        lines.add(nonterminals.get(id) + " -> " + alternatives(states.get(id)));
      }
    }
    for (String name : usedNames) {
      CharSet set = edgeNames.sets().getOrDefault(name, CharSets.NONE);
      lines.add(name + " = " + CharSets.inBrackets(set));
    }
    return lines;
  }

  /** A state that only accepts needs no nonterminal: {@code A -> a} stands for the edge to it. */
  private boolean isEnd(int id) {
    StateGraph.State state = states.get(id);
    return id > 0 && state.edges().isEmpty() && state.role() == StateGraph.Role.ACCEPTING;
  }

  private String alternatives(StateGraph.State state) {
    Set<String> alternatives = new LinkedHashSet<>();
    for (StateGraph.Edge edge : state.edges()) {
      String next = isEnd(edge.target()) ? "" : nonterminals.get(edge.target());
      for (String terminal : edge.set().map(this::terminals).orElse(List.of(""))) {
        boolean tight =
            terminal.isEmpty() || next.isEmpty() || (terminal + next).matches("[a-z\\d][A-Z]");
        String alternative = terminal + (tight && edgeNames.sets().isEmpty() ? "" : " ") + next;
        alternatives.add(alternative.isBlank() ? "ε" : alternative.strip());
      }
    }
    if (state.role() == StateGraph.Role.ACCEPTING) {
      alternatives.add("ε");
    }
    return alternatives.isEmpty() ? "∅" : String.join(" | ", alternatives);
  }

  private List<String> terminals(CharSet set) {
    EdgeNames.Parts parts = edgeNames.parts(set, set);
    List<String> terminals = new ArrayList<>();
    usedNames.addAll(parts.whole());
    parts.whole().forEach(name -> terminals.add(name.contains(" ") ? "<" + name + ">" : name));
    if (CharSets.size(parts.rest()) > MAX_LISTED) {
      terminals.add(CharSets.inBrackets(parts.rest()));
    } else {
      CharSets.members(parts.rest()).forEach(c -> terminals.add(character(c)));
    }
    return terminals;
  }

  /** Quotes whatever could be taken for a nonterminal, a name or a mark of the grammar. */
  private String character(int c) {
    String shown = CharSets.of(c).toString();
    if (shown.matches("[a-z\\d_.+/=!&%^~:-]") && !edgeNames.sets().containsKey(shown)) {
      return shown;
    }
    return c == '\''
        ? "\"'\""
        : shown.length() == 1 && c != '\\'
            ? "'" + shown + "'"
            : CharSets.inBrackets(CharSets.of(c));
  }
}
