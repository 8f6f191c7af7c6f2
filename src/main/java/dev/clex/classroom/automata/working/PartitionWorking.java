package dev.clex.classroom.automata.working;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.Stage;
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
  /** A partition, and why and which groups of the one before it were split. */
  private record Round(List<List<Integer>> groups, List<String> reasons, Set<Integer> split) {}

  private final AutomatonStages stages;
  private final List<String> headings;
  private final Dfa dfa;
  private final Dfa minimal;
  private final List<Integer> accepting;
  private final List<Round> rounds = new ArrayList<>();

  /** The states from which no text is accepted. They count as no state. */
  private final List<Integer> dead = new ArrayList<>();

  /** For each state, its group in the last round. */
  private final int[] groupOf;

  PartitionWorking(AutomatonStages stages) {
    this.dfa = stages.dfa(Stage.DFA);
    this.minimal = stages.dfa(Stage.MIN);
    this.stages = stages;
    this.headings = stages.headings(Stage.DFA);
    this.groupOf = new int[dfa.size()];
    Arrays.fill(groupOf, Dfa.NONE);
    this.accepting =
        IntStream.range(0, dfa.size()).boxed().filter(i -> dfa.accepts(i).isPresent()).toList();
    Set<Integer> live = new TreeSet<>();
    if (!accepting.isEmpty()) {
      IntStream.range(0, minimal.size()).forEach(state -> live.addAll(minimal.origins(state)));
    }
    IntStream.range(0, dfa.size()).filter(state -> !live.contains(state)).forEach(dead::add);
    Round round = new Round(split(live, dfa::accepts), List.of(), Set.of());
    do {
      rounds.add(round);
      SubsetWorking.refuseOver((long) rounds.size() * dfa.size());
      round = refined(round.groups);
    } while (!round.reasons.isEmpty());
  }

  String text() {
    return "Minimisation\n" + steps().stream().map(step -> step.text() + "\n").collect(joining());
  }

  List<WorkingStep> steps() {
    List<WorkingStep> steps = new ArrayList<>();
    if (!dead.isEmpty()) {
      String heading = "left out, since they lead to no match: " + set(dead);
      steps.add(step(heading, List.of(), dead));
    }
    String first =
        stages.rules.size() > 1
            ? "the states are grouped by the rule that they accept"
            : rounds.get(0).groups.size() == 1
                ? "every state accepts"
                : "the accepting states are set apart";
    for (int i = 0; i < rounds.size(); i++) {
      Round round = rounds.get(i);
      String groups = round.groups.stream().map(this::set).collect(joining(" "));
      String heading = "round " + i + ": " + (groups.isEmpty() ? "no state" : groups);
      steps.add(
          i == 0
              ? step(heading, List.of(first), accepting)
              : step(heading, round.reasons, round.split));
    }
    String merged =
        IntStream.range(0, minimal.size())
            .mapToObj(
                state -> stages.nameOf(Stage.MIN, state) + " = " + set(minimal.origins(state)))
            .collect(joining(", "));
    steps.add(step("round " + rounds.size() + ": no group splits", List.of(merged), List.of()));
    return steps;
  }

  private static WorkingStep step(
      String heading, List<String> details, Collection<Integer> states) {
    String below = details.stream().map(line -> "\n  " + Printable.of(line)).collect(joining());
    return new WorkingStep(Printable.of(heading) + below, Set.of(), Set.copyOf(states));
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
    Set<Integer> splitStates = new TreeSet<>();
    for (List<Integer> group : groups) {
      List<List<Integer>> parts = List.of(group);
      for (CharSet column : group.size() > 1 ? dfa.columns() : List.<CharSet>of()) {
        List<List<Integer>> next = new ArrayList<>();
        for (List<Integer> part : parts) {
          List<List<Integer>> pieces = split(part, state -> groupAfter(state, column));
          next.addAll(pieces);
          if (pieces.size() > 1) {
            reasons.add(reason(part, column, pieces, groups));
            splitStates.addAll(part);
          }
        }
        parts = next;
      }
      finer.addAll(parts);
    }
    finer.sort(Comparator.comparing(group -> group.get(0)));
    return new Round(finer, reasons, splitStates);
  }

  private String reason(
      List<Integer> part, CharSet column, List<List<Integer>> pieces, List<List<Integer>> groups) {
    StringJoiner moves = new StringJoiner(", ");
    for (List<Integer> piece : pieces) {
      int group = groupAfter(piece.get(0), column);
      moves.add(
          set(piece) + (group == Dfa.NONE ? " has no edge" : " -> " + set(groups.get(group))));
    }
    return headings.get(dfa.columns().indexOf(column)) + " splits " + set(part) + ": " + moves;
  }

  private int groupAfter(int state, CharSet column) {
    int next = dfa.next(state, CharSets.sample(column));
    return next == Dfa.NONE ? Dfa.NONE : groupOf[next];
  }

  private static List<List<Integer>> split(Collection<Integer> states, IntFunction<Object> key) {
    Map<Object, List<Integer>> parts = new LinkedHashMap<>();
    for (int state : states) {
      parts.computeIfAbsent(key.apply(state), unused -> new ArrayList<>()).add(state);
    }
    return List.copyOf(parts.values());
  }

  private String set(List<Integer> states) {
    return stages.setOf(Stage.DFA, states);
  }
}
