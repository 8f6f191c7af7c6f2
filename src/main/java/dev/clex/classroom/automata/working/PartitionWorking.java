package dev.clex.classroom.automata.working;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The minimisation as it is written on paper: rounds of partitions, by Moore's algorithm.
 * Hopcroft's splits in another order, and ends in the same groups. "No edge" is a group of its own.
 */
final class PartitionWorking {
  /** A partition, and why each group of the one before it was split. */
  private record Round(List<List<Integer>> groups, List<String> reasons) {}

  private final Dfa dfa;
  private final Dfa minimal;
  private final boolean severalRules;
  private final List<Round> rounds = new ArrayList<>();

  /** The states from which no text is accepted. They count as no state. */
  private final List<Integer> dead = new ArrayList<>();

  /** For each state, its group in the last round. */
  private final int[] groupOf;

  PartitionWorking(AutomatonStages stages) {
    this.dfa = stages.dfa(Stage.DFA);
    this.minimal = stages.dfa(Stage.MIN);
    this.severalRules = stages.rules.size() > 1;
    this.groupOf = new int[dfa.size()];
    Arrays.fill(groupOf, Dfa.NONE);
    Set<Integer> live = new TreeSet<>();
    if (IntStream.range(0, dfa.size()).anyMatch(state -> dfa.accepts(state).isPresent())) {
      IntStream.range(0, minimal.size()).forEach(state -> live.addAll(minimal.origins(state)));
    }
    IntStream.range(0, dfa.size()).filter(state -> !live.contains(state)).forEach(dead::add);
    Round round = new Round(split(live, dfa::accepts), List.of());
    do {
      rounds.add(round);
      SubsetWorking.refuseOver((long) rounds.size() * dfa.size());
      round = refined(round.groups);
    } while (!round.reasons.isEmpty());
  }

  String text() {
    StringBuilder out = new StringBuilder("Minimisation\n");
    if (!dead.isEmpty()) {
      out.append("left out, since they lead to no match: " + Stage.DFA.setOf(dead) + "\n");
    }
    String first =
        severalRules
            ? "the states are grouped by the rule that they accept"
            : rounds.get(0).groups.size() == 1
                ? "every state accepts"
                : "the accepting states are set apart";
    for (int i = 0; i < rounds.size(); i++) {
      Round round = rounds.get(i);
      String groups = round.groups.stream().map(Stage.DFA::setOf).collect(joining(" "));
      out.append("round " + i + ": " + (groups.isEmpty() ? "no state" : groups) + "\n");
      for (String reason : i == 0 ? List.of(first) : round.reasons) {
        out.append("  ").append(Printable.of(reason)).append('\n');
      }
    }
    String merged =
        IntStream.range(0, minimal.size())
            .mapToObj(
                state -> Stage.MIN.nameOf(state) + " = " + Stage.DFA.setOf(minimal.origins(state)))
            .collect(joining(", "));
    return out + "round " + rounds.size() + ": no group splits\n  " + merged + "\n";
  }

  /** Returns the groups of each round. */
  List<List<List<Integer>>> partitions() {
    return rounds.stream().map(Round::groups).toList();
  }

  private Round refined(List<List<Integer>> groups) {
    for (int i = 0; i < groups.size(); i++) {
      for (int state : groups.get(i)) {
        groupOf[state] = i;
      }
    }
    List<List<Integer>> finer = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (List<Integer> group : groups) {
      List<List<Integer>> parts = List.of(group);
      for (CharSet column : group.size() > 1 ? dfa.columns() : List.<CharSet>of()) {
        List<List<Integer>> next = new ArrayList<>();
        for (List<Integer> part : parts) {
          List<List<Integer>> pieces = split(part, state -> groupAfter(state, column));
          next.addAll(pieces);
          if (pieces.size() > 1) {
            reasons.add(reason(part, column, pieces, groups));
          }
        }
        parts = next;
      }
      finer.addAll(parts);
    }
    finer.sort(Comparator.comparing(group -> group.get(0)));
    return new Round(finer, reasons);
  }

  private String reason(
      List<Integer> part, CharSet column, List<List<Integer>> pieces, List<List<Integer>> groups) {
    StringJoiner out =
        new StringJoiner(", ", column + " splits " + Stage.DFA.setOf(part) + ": ", "");
    for (List<Integer> piece : pieces) {
      int group = groupAfter(piece.get(0), column);
      out.add(
          Stage.DFA.setOf(piece)
              + (group == Dfa.NONE ? " has no edge" : " -> " + Stage.DFA.setOf(groups.get(group))));
    }
    return out.toString();
  }

  private int groupAfter(int state, CharSet column) {
    int next = dfa.next(state, StateGraph.sample(column));
    return next == Dfa.NONE ? Dfa.NONE : groupOf[next];
  }

  private static List<List<Integer>> split(Collection<Integer> states, IntFunction<Object> key) {
    Map<Object, List<Integer>> parts = new LinkedHashMap<>();
    for (int state : states) {
      parts.computeIfAbsent(key.apply(state), unused -> new ArrayList<>()).add(state);
    }
    return List.copyOf(parts.values());
  }
}
