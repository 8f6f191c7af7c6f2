package dev.clex.classroom.automata;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Nfa;
import dev.clex.automata.Rule;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A stage, or one panel of a token's diagram, as states and edges with parallel edges merged: what
 * JSON and pictures show. The first state is the start.
 *
 * @param key a word that no other graph of the same picture has
 * @param title the heading, or ""
 */
public record StateGraph(String key, String title, List<State> states) {
  /** How a state is drawn. */
  public enum Role {
    PLAIN,
    ACCEPTING,
    /** An exit that names a fault. */
    ERROR,
    /** An exit to another panel or diagram. */
    LINK;

    public boolean isBox() {
      return this == ERROR || this == LINK;
    }
  }

  /**
   * A state.
   *
   * @param ids the numbers by which a run lights it: its own, then any of states that are not drawn
   * @param rule the rule or token that it accepts, if that is to be shown
   * @param stars a star for each character that it gives back
   */
  public record State(
      List<Integer> ids, String name, Role role, String rule, String stars, List<Edge> edges) {}

  /**
   * An edge. In a Mealy table it has a cell.
   *
   * @param target an index in {@link #states}
   * @param set empty for an ε-edge, and for an edge that takes all other characters
   */
  public record Edge(String label, int target, Optional<CharSet> set, Optional<Mealy.Cell> cell) {
    /** Returns what a picture writes beside the edge. */
    public String caption() {
      String output = cell.map(StateGraph::output).orElse("");
      return Printable.brief(label) + (output.isEmpty() ? "" : " / " + Printable.of(output));
    }
  }

  /** Returns a stage's graph, which is empty if the stage is no automaton. */
  public static StateGraph of(AutomatonStages stages, Stage stage) {
    int size =
        switch (stage) {
          case NFA -> stages.nfa().size();
          case DFA, MIN -> stages.dfa(stage).size();
          case MEALY -> stages.mealy().size();
          default -> 0;
        };
    List<State> states = IntStream.range(0, size).mapToObj(id -> state(stages, stage, id)).toList();
    return new StateGraph(stage.toString(), stages.caption(stage), states);
  }

  /** Returns a graph for each stage, as {@link #titled}. Several keep their stages' names. */
  public static List<StateGraph> of(
      AutomatonStages automaton, List<Stage> stages, @Nullable String title) {
    List<StateGraph> graphs = new ArrayList<>();
    for (Stage stage : stages) {
      String own =
          title == null || stages.size() == 1
              ? title
              : title + (title.isEmpty() ? "" : ": ") + stage.title;
      graphs.addAll(titled(List.of(of(automaton, stage)), own));
    }
    return graphs;
  }

  /** Returns graphs of which the first has another title: its own for null, and none for "". */
  public static List<StateGraph> titled(List<StateGraph> graphs, @Nullable String title) {
    List<StateGraph> titled = new ArrayList<>(graphs);
    StateGraph first = graphs.get(0);
    titled.set(
        0, title == null ? first : new StateGraph(first.key, Printable.of(title), first.states));
    return titled;
  }

  /** Returns a cell's output and how much it gives back, or "" if it has no output. */
  public static String output(Mealy.Cell cell) {
    if (cell.output() == Mealy.Output.NOTHING) {
      return "";
    }
    String back = cell.giveBack() == Mealy.TO_LAST_MATCH ? "*" : Integer.toString(cell.giveBack());
    return cell.rule().map(Rule::name).orElse("error") + ", back " + back;
  }

  private static State state(AutomatonStages stages, Stage stage, int id) {
    List<Edge> edges = new ArrayList<>();
    EdgeNames names = stages.edgeNames();
    Optional<Rule> rule = Optional.empty();
    if (stage == Stage.NFA) {
      rule = stages.nfa().accepts(id);
      for (Nfa.Edge edge : stages.nfa().edges(id)) {
        String label = edge.label().map(set -> names.label(set, set)).orElse("ε");
        edges.add(new Edge(label, edge.target(), edge.label(), Optional.empty()));
      }
    } else if (stage == Stage.MEALY) {
      Mealy mealy = stages.mealy();
      Mealy.Cell other = mealy.cell(id, Mealy.END);
      Map<Mealy.Cell, CharSet> sets = CharSets.byCell(mealy.columns(), c -> mealy.cell(id, c));
      sets.remove(other);
      CharSet taken = CharSets.union(sets.values());
      sets.forEach(
          (cell, set) ->
              edges.add(
                  new Edge(
                      names.label(set, taken), cell.next(), Optional.of(set), Optional.of(cell))));
      edges.add(new Edge("other", other.next(), Optional.empty(), Optional.of(other)));
    } else {
      Dfa dfa = stages.dfa(stage);
      rule = dfa.accepts(id);
      Map<Integer, CharSet> sets = CharSets.byCell(dfa.columns(), c -> dfa.next(id, c));
      sets.remove(Dfa.NONE);
      CharSet taken = CharSets.union(sets.values());
      sets.forEach(
          (target, set) ->
              edges.add(
                  new Edge(names.label(set, taken), target, Optional.of(set), Optional.empty())));
    }
    Role role = rule.isPresent() ? Role.ACCEPTING : Role.PLAIN;
    return new State(List.of(id), stages.nameOf(stage, id), role, stages.ruleName(rule), "", edges);
  }
}
