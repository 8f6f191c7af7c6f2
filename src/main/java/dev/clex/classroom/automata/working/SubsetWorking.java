package dev.clex.classroom.automata.working;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Nfa;
import dev.clex.automata.Rule;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.Stage;
import dev.clex.core.output.Json;
import dev.clex.core.output.Printable;
import dev.clex.core.output.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The subset construction as it is written on paper: each move, and its ε-closure. */
final class SubsetWorking {
  /** Bounds the states that are named in the working. */
  static final int MAX_ENTRIES = 200_000;

  private record SubsetMove(
      int from, CharSet on, String label, List<Integer> moved, int to, boolean isNew) {}

  private final AutomatonStages stages;
  private final Dfa dfa;
  private final List<SubsetMove> moves = new ArrayList<>();

  SubsetWorking(AutomatonStages stages) {
    this.stages = stages;
    this.dfa = stages.dfa(Stage.DFA);
    List<String> headings = stages.headings(Stage.DFA);
    long entries = 0;
    for (int state = 0, known = 1; state < dfa.size(); state++) {
      List<Integer> members = dfa.origins(state);
      for (int i = 0; i < headings.size(); i++) {
        CharSet column = dfa.columns().get(i);
        int c = CharSets.sample(column);
        int to = dfa.next(state, c);
        moves.add(
            new SubsetMove(state, column, headings.get(i), move(members, c), to, to == known));
        known = Math.max(known, to + 1);
        entries += 1 + closure(to).size();
        refuseOver(entries);
      }
    }
  }

  static void refuseOver(long entries) {
    if (entries > MAX_ENTRIES) {
      throw new AutomatonException(
          "the working would name more than the limit of " + MAX_ENTRIES + " states");
    }
  }

  String text() {
    TextTable table = new TextTable("").row("", closureEquation(List.of(0), 0), newStateNote(0));
    moves.forEach(move -> table.row(cells(move)));
    return "Subset construction\n" + table;
  }

  List<WorkingStep> steps() {
    List<WorkingStep> steps =
        new ArrayList<>(List.of(step(List.of(closureEquation(List.of(0), 0), newStateNote(0)), 0)));
    moves.forEach(move -> steps.add(step(cells(move), move.to)));
    return steps;
  }

  private WorkingStep step(List<String> cells, int found) {
    String text = Printable.of(String.join("   ", cells).strip());
    return new WorkingStep(
        text, Set.copyOf(closure(found)), found == Dfa.NONE ? Set.of() : Set.of(found));
  }

  private List<String> cells(SubsetMove move) {
    String from = stages.nameOf(Stage.DFA, move.from);
    return List.of(
        "move(" + from + ", " + move.label + ") = " + stages.setOf(Stage.NFA, move.moved),
        move.to == Dfa.NONE ? "no edge" : closureEquation(move.moved, move.to),
        move.isNew ? newStateNote(move.to) : "");
  }

  List<Json> json() {
    return moves.stream()
        .map(
            move ->
                new Json()
                    .with("from", move.from)
                    .with("label", move.on)
                    .with("move", move.moved)
                    .with("closure", closure(move.to))
                    .with("to", move.to)
                    .with("new", move.isNew))
        .toList();
  }

  private String closureEquation(List<Integer> moved, int state) {
    String closure = stages.setOf(Stage.NFA, closure(state));
    String name = stages.nameOf(Stage.DFA, state);
    return "ε-closure(" + stages.setOf(Stage.NFA, moved) + ") = " + closure + " = " + name;
  }

  private String newStateNote(int state) {
    Optional<Rule> rule = dfa.accepts(state);
    return rule.isEmpty() ? "new" : "new, accepts " + stages.ruleName(rule);
  }

  private List<Integer> closure(int state) {
    return state == Dfa.NONE ? List.of() : dfa.origins(state);
  }

  private List<Integer> move(List<Integer> states, int c) {
    Nfa nfa = stages.nfa();
    return states.stream()
        .flatMap(state -> nfa.edges(state).stream())
        .filter(edge -> edge.label().filter(label -> label.contains(c)).isPresent())
        .map(Nfa.Edge::target)
        .distinct()
        .sorted()
        .toList();
  }
}
