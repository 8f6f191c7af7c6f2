package dev.clex.classroom.automata;

import dev.clex.automata.CharSet;
import dev.clex.automata.Nfa;
import dev.clex.automata.Regex;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds an NFA edge by edge. Its states have names, and come into being when first named. */
public final class NfaBuilder {
  /** The rule of an automaton that tells no tokens apart. */
  public static final String MATCH = "match";

  private static final int MAX_STATES = 20_000;
  private static final int MAX_EDGES = 200_000;
  private static final int MAX_LABELS = 1000;

  /** Stands for the expression that the rules of such an automaton lack. */
  private static final Regex NO_EXPRESSION = Regex.parse("", Syntax.USUAL);

  private record Move(@Nullable CharSet label, String target) {}

  private final Map<String, Set<Move>> moves = new LinkedHashMap<>();
  private final Set<String> starts = new LinkedHashSet<>();
  private final Map<String, String> accepted = new LinkedHashMap<>();
  private final Set<CharSet> labels = new HashSet<>();
  private final Map<String, Integer> freshCounts = new HashMap<>();
  private final Set<String> fresh = new HashSet<>();
  private int edges;

  /** Adds a state, unless it is there. States keep this order, but that the start comes first. */
  public void state(String name) {
    movesOf(name);
  }

  /** Adds a state that the input lacks. Its name is the wanted one, numbered if that is taken. */
  public String freshState(String wanted) {
    String name = wanted;
    while (moves.containsKey(name)) {
      name = wanted + freshCounts.merge(wanted, 1, Integer::sum);
    }
    state(name);
    fresh.add(name);
    return name;
  }

  /** Adds an edge, which is an ε-edge if its label is null. */
  public void edge(String from, @Nullable CharSet label, String to) {
    movesOf(from).add(new Move(label, to));
    state(to);
    requireAtMost(++edges, MAX_EDGES, "edges");
    if (label != null && labels.add(label)) {
      requireAtMost(labels.size(), MAX_LABELS, "different symbols");
    }
  }

  /** Adds edges that read one set after the other, through new states; an ε-edge for no set. */
  public void path(String from, List<CharSet> sets, String to) {
    String at = from;
    for (int i = 0; i < sets.size() - 1; i++) {
      String next = freshState(from + "_");
      edge(at, sets.get(i), next);
      at = next;
    }
    edge(at, sets.isEmpty() ? null : sets.get(sets.size() - 1), to);
  }

  /** Makes a state a start. Several get a new start, with an ε-edge to each. */
  public void start(String name) {
    state(name);
    starts.add(name);
  }

  /** Makes a state accept a rule. The rule of the earlier state wins a tie. */
  public void accept(String name, String rule) {
    state(name);
    accepted.put(name, rule);
  }

  public boolean hasStart() {
    return !starts.isEmpty();
  }

  public boolean hasAccepting() {
    return !accepted.isEmpty();
  }

  /** Returns the states of the input that no path from a start leads to. */
  public List<String> unreachable() {
    Set<String> reached = new HashSet<>();
    for (Deque<String> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
      String state = open.remove();
      if (reached.add(state)) {
        movesOf(state).forEach(move -> open.add(move.target));
      }
    }
    return moves.keySet().stream()
        .filter(state -> !reached.contains(state) && !fresh.contains(state))
        .toList();
  }

  /** Ends the building, once there is a start. {@code own} tells that the user named the states. */
  public AutomatonStages stages(String title, EdgeNames edgeNames, boolean own) {
    String start = starts.size() == 1 ? starts.iterator().next() : freshState("start");
    if (starts.size() > 1) {
      starts.forEach(each -> edge(start, null, each));
    }
    Map<String, Integer> numbers = new LinkedHashMap<>(Map.of(start, 0));
    moves.keySet().forEach(name -> numbers.putIfAbsent(name, numbers.size()));
    List<List<Nfa.Edge>> table = new ArrayList<>();
    for (String name : numbers.keySet()) {
      List<Nfa.Edge> row = new ArrayList<>();
      for (Move move : movesOf(name)) {
        row.add(
            new Nfa.Edge(Optional.ofNullable(move.label), numbers.getOrDefault(move.target, 0)));
      }
      table.add(row);
    }
    Map<Integer, Rule> accepting = new LinkedHashMap<>();
    accepted.forEach(
        (name, rule) -> accepting.put(numbers.get(name), new Rule(rule, NO_EXPRESSION)));
    List<Rule> rules = accepting.values().stream().distinct().toList();
    return new AutomatonStages(
        title, rules, Nfa.of(table, accepting), List.copyOf(numbers.keySet()), edgeNames, own);
  }

  private Set<Move> movesOf(String name) {
    Set<Move> own = moves.computeIfAbsent(name, unused -> new LinkedHashSet<>());
    requireAtMost(moves.size(), MAX_STATES, "states");
    return own;
  }

  private static void requireAtMost(int count, int limit, String what) {
    if (count > limit) {
      throw new AutomatonException("the automaton would pass the limit of " + limit + " " + what);
    }
  }
}
