package dev.clex.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A nondeterministic automaton with ε-edges. Its states are numbered from 0, the start. */
public final class Nfa {
  /**
   * An edge.
   *
   * @param label the characters that take it; empty for an ε-edge
   * @param target the state that it leads to
   */
  public record Edge(Optional<CharSet> label, int target) {}

  final List<Rule> rules;
  private final List<List<Edge>> edges;

  /** For each state, the index of the rule that it accepts, or -1. */
  final int[] accepted;

  private Nfa(List<List<Edge>> edges, Map<Integer, Rule> accepting) {
    Map<Rule, Integer> indexes = new LinkedHashMap<>();
    this.edges = edges.stream().map(List::copyOf).toList();
    this.accepted = new int[edges.size()];
    Arrays.fill(accepted, -1);
    new TreeMap<>(accepting)
        .forEach(
            (state, rule) ->
                accepted[state] = indexes.computeIfAbsent(rule, unused -> indexes.size()));
    this.rules = List.copyOf(indexes.keySet());
  }

  /**
   * Makes an automaton from its parts, as {@link #edges} and {@link #accepts} give them back. The
   * arguments are copied.
   *
   * @param edges for each state, the edges that leave it
   * @param accepting the rule of each accepting state. A rule is only a label here, so its
   *     expression is not looked at. Rules rank in the order of their lowest states
   * @throws IllegalArgumentException if there is no state, or a target or key is no state
   */
  public static Nfa of(List<List<Edge>> edges, Map<Integer, Rule> accepting) {
    List<Integer> named = new ArrayList<>(List.of(0));
    edges.forEach(leaving -> leaving.forEach(edge -> named.add(edge.target)));
    named.addAll(accepting.keySet());
    for (int state : named) {
      if (state < 0 || state >= edges.size()) {
        throw new IllegalArgumentException("there is no state " + state);
      }
    }
    return new Nfa(edges, accepting);
  }

  /**
   * Builds the automaton of one or more rules by Thompson's construction, in time linear in its
   * size.
   *
   * @throws RegexException if it would have more than 20,000 states
   */
  public static Nfa of(List<Rule> rules) {
    return new Thompson().build(rules);
  }

  /** Returns the number of states. */
  public int size() {
    return edges.size();
  }

  /** Returns the edges that leave a state. */
  public List<Edge> edges(int state) {
    return edges.get(state);
  }

  /** Returns the rule that a state accepts, if any. */
  public Optional<Rule> accepts(int state) {
    return accepted[state] < 0 ? Optional.empty() : Optional.of(rules.get(accepted[state]));
  }

  /** Returns the earliest rule that matches the whole text, by following all paths at once. */
  public Optional<Rule> match(String text) {
    BitSet states = start();
    for (int c : text.codePoints().toArray()) {
      states = closure(move(states, c));
    }
    int rule = earliestRule(states);
    return rule < 0 ? Optional.empty() : Optional.of(rules.get(rule));
  }

  /** Returns the states that the automaton is in at the start, and after each character. */
  public List<List<Integer>> trace(String text) {
    BitSet states = start();
    List<List<Integer>> trace = new ArrayList<>(List.of(states.stream().boxed().toList()));
    for (int c : text.codePoints().toArray()) {
      states = closure(move(states, c));
      trace.add(states.stream().boxed().toList());
    }
    return trace;
  }

  BitSet start() {
    BitSet start = new BitSet();
    start.set(0);
    return closure(start);
  }

  /** Adds to a set all that its states reach over ε-edges, and returns it. */
  BitSet closure(BitSet states) {
    List<Integer> open = new ArrayList<>();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      open.add(state);
    }
    while (!open.isEmpty()) {
      for (Edge edge : edges(open.remove(open.size() - 1))) {
        if (edge.label.isEmpty() && !states.get(edge.target)) {
          states.set(edge.target);
          open.add(edge.target);
        }
      }
    }
    return states;
  }

  /** Returns the states that a set reaches over one edge for a character. */
  BitSet move(BitSet states, int c) {
    BitSet moved = new BitSet();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      for (Edge edge : edges(state)) {
        if (edge.label.isPresent() && edge.label.get().contains(c)) {
          moved.set(edge.target);
        }
      }
    }
    return moved;
  }

  int earliestRule(BitSet states) {
    return states.stream().map(state -> accepted[state]).filter(rule -> rule >= 0).min().orElse(-1);
  }
}
