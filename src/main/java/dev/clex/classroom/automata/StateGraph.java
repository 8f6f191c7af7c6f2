package dev.clex.classroom.automata;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Nfa;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Any stage as states and edges, with parallel edges merged: what JSON and pictures show. */
public record StateGraph(Stage stage, List<State> states) {
  public record State(
      int id, boolean accepting, String rule, List<Integer> origins, List<Edge> edges) {}

  /** An edge; in a Mealy table it has a cell, and the label "other" for the remaining column. */
  public record Edge(String label, int target, Optional<CharSet> set, Optional<Mealy.Cell> cell) {
    /** Returns what a picture writes beside it. */
    public String caption() {
      String output = cell.map(StateGraph::output).orElse("");
      return Printable.brief(label) + (output.isEmpty() ? "" : " / " + Printable.of(output));
    }
  }

  public static StateGraph of(AutomatonStages stages, Stage stage) {
    return new StateGraph(
        stage,
        switch (stage) {
          case POSTFIX -> List.of();
          case NFA ->
              IntStream.range(0, stages.nfa().size())
                  .mapToObj(id -> state(stages, stages.nfa(), id))
                  .toList();
          case DFA, MIN ->
              IntStream.range(0, stages.dfa(stage).size())
                  .mapToObj(id -> state(stages, stages.dfa(stage), id))
                  .toList();
          case MEALY ->
              IntStream.range(0, stages.mealy().size())
                  .mapToObj(id -> state(stages.mealy(), id))
                  .toList();
        });
  }

  /** Returns a character that stands for its column. */
  public static int sample(CharSet column) {
    return column.ranges().get(0).first();
  }

  /** Returns a cell's output and how much it gives back, or "" if it has no output. */
  public static String output(Mealy.Cell cell) {
    if (cell.output() == Mealy.Output.NOTHING) {
      return "";
    }
    String back = cell.giveBack() == Mealy.TO_LAST_MATCH ? "*" : Integer.toString(cell.giveBack());
    return cell.rule().map(rule -> rule.name()).orElse("error") + ", back " + back;
  }

  private static State state(AutomatonStages stages, Nfa nfa, int id) {
    List<Edge> edges = new ArrayList<>();
    for (Nfa.Edge edge : nfa.edges(id)) {
      String label = edge.label().map(CharSet::toString).orElse("ε");
      edges.add(new Edge(label, edge.target(), edge.label(), Optional.empty()));
    }
    return new State(
        id, nfa.accepts(id).isPresent(), stages.nameOf(nfa.accepts(id)), List.of(), edges);
  }

  private static State state(AutomatonStages stages, Dfa dfa, int id) {
    List<Edge> edges = new ArrayList<>();
    merged(dfa.columns(), c -> dfa.next(id, c))
        .forEach(
            (target, set) -> {
              if (target != Dfa.NONE) {
                edges.add(new Edge(set.toString(), target, Optional.of(set), Optional.empty()));
              }
            });
    return new State(
        id, dfa.accepts(id).isPresent(), stages.nameOf(dfa.accepts(id)), dfa.origins(id), edges);
  }

  private static State state(Mealy mealy, int id) {
    List<Edge> edges = new ArrayList<>();
    Mealy.Cell other = mealy.cell(id, Mealy.END);
    merged(mealy.columns(), c -> mealy.cell(id, c))
        .forEach(
            (cell, set) -> {
              if (!cell.equals(other)) {
                edges.add(
                    new Edge(set.toString(), cell.next(), Optional.of(set), Optional.of(cell)));
              }
            });
    edges.add(new Edge("other", other.next(), Optional.empty(), Optional.of(other)));
    return new State(id, false, "", List.of(), edges);
  }

  private static <T> Map<T, CharSet> merged(List<CharSet> columns, IntFunction<T> step) {
    Map<T, List<CharSet.Range>> ranges = new LinkedHashMap<>();
    for (CharSet column : columns) {
      ranges
          .computeIfAbsent(step.apply(sample(column)), key -> new ArrayList<>())
          .addAll(column.ranges());
    }
    Map<T, CharSet> sets = new LinkedHashMap<>();
    ranges.forEach((key, list) -> sets.put(key, new CharSet(list)));
    return sets;
  }
}
