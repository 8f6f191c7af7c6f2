package dev.clex.classroom.automata.working;

import dev.clex.automata.Regex;
import dev.clex.automata.RegexException;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Turns an automaton into an expression. States are taken out one by one, and each path through one
 * becomes an edge that is labelled with an expression. The state that adds the least goes first.
 */
final class StateElimination {
  /** The longest expression that {@link Regex#parse} reads back. */
  private static final int MAX_LENGTH = 10_000;

  private static final int MAX_STATES = 1000;

  /** Bounds the time: the characters of all expressions that are made on the way. */
  private static final long MAX_WORK = 20_000_000;

  private final List<Map<Integer, RegexTerm>> out = new ArrayList<>();
  private final List<Set<Integer>> in = new ArrayList<>();
  private long work;

  /**
   * Returns the shorter of the expressions of the minimal DFA and of the NFA, in the usual syntax.
   *
   * @throws AutomatonException if both would pass the limit
   */
  static String expression(AutomatonStages stages) {
    String tooLarge =
        "the expression would pass the limit of %s characters, or come from over %s states"
            .formatted(MAX_LENGTH, MAX_STATES);
    return Stream.of(Stage.MIN, Stage.NFA)
        .flatMap(stage -> attempt(stages, stage).stream())
        .min(Comparator.comparingInt(String::length))
        .orElseThrow(() -> new AutomatonException(tooLarge));
  }

  private static Optional<String> attempt(AutomatonStages stages, Stage stage) {
    try {
      Optional<String> text = new StateElimination().solve(StateGraph.of(stages, stage).states());
      return text.map(written -> Regex.parse(written, Syntax.USUAL).toString());
    } catch (RegexException overLimit) {
      return Optional.empty();
    }
  }

  private Optional<String> solve(List<StateGraph.State> states) {
    if (states.size() > MAX_STATES) {
      return Optional.empty();
    }
    int start = states.size();
    int end = start + 1;
    for (int state = 0; state <= end; state++) {
      out.add(new LinkedHashMap<>());
      in.add(new TreeSet<>());
    }
    add(start, RegexTerm.EMPTY, 0);
    Set<Integer> left = new TreeSet<>();
    for (int state = 0; state < start; state++) {
      left.add(state);
      for (StateGraph.Edge edge : states.get(state).edges()) {
        if (!edge.set().equals(Optional.of(CharSets.NONE))) {
          add(state, edge.set().map(RegexTerm::of).orElse(RegexTerm.EMPTY), edge.target());
        }
      }
      if (states.get(state).role() == StateGraph.Role.ACCEPTING) {
        add(state, RegexTerm.EMPTY, end);
      }
    }
    while (!left.isEmpty() && work <= MAX_WORK) {
      int cheapest = left.stream().min(Comparator.comparingLong(this::growth)).orElseThrow();
      left.remove(cheapest);
      eliminate(cheapest);
    }
    RegexTerm whole = out.get(start).getOrDefault(end, RegexTerm.of(CharSets.NONE));
    return Optional.of(whole.text().isEmpty() ? "()" : whole.text())
        .filter(unused -> work <= MAX_WORK);
  }

  /** Returns by how many characters the labels grow if a state is taken out. */
  private long growth(int state) {
    long loops = out.get(state).containsKey(state) ? 1 : 0;
    long entering = in.get(state).size() - loops;
    long leaving = out.get(state).size() - loops;
    long growth = length(state, state) * (entering * leaving - 1);
    for (int from : in.get(state)) {
      growth += from == state ? 0 : length(from, state) * (leaving - 1);
    }
    for (int to : out.get(state).keySet()) {
      growth += to == state ? 0 : length(state, to) * (entering - 1);
    }
    work += entering + leaving;
    return growth;
  }

  private long length(int from, int to) {
    return out.get(from).getOrDefault(to, RegexTerm.EMPTY).text().length();
  }

  private void eliminate(int state) {
    RegexTerm loop = out.get(state).getOrDefault(state, RegexTerm.EMPTY).star();
    out.get(state).remove(state);
    in.get(state).remove(state);
    for (int from : in.get(state)) {
      RegexTerm head = out.get(from).getOrDefault(state, RegexTerm.EMPTY).then(loop);
      out.get(from).remove(state);
      for (Map.Entry<Integer, RegexTerm> tail : out.get(state).entrySet()) {
        if (work <= MAX_WORK) {
          add(from, head.then(tail.getValue()), tail.getKey());
        }
      }
    }
    out.get(state).keySet().forEach(to -> in.get(to).remove(state));
  }

  private void add(int from, RegexTerm term, int to) {
    int length = out.get(from).merge(to, term, RegexTerm::or).text().length();
    in.get(to).add(from);
    work += length > MAX_LENGTH ? MAX_WORK : length + 1;
  }
}
