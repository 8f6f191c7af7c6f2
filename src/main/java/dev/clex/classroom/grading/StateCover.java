package dev.clex.classroom.grading;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The texts that test an automaton by the W-method: one that reaches each state, and suffixes that
 * tell each state from the others. Only printable characters are used.
 */
final class StateCover {
  /** The states nearest to the start that are tried. */
  private static final int MOST_STATES = 300;

  /** The cells of a table that is small enough to be tried in full. */
  private static final int SMALL_TABLE = 300;

  /** The states that two texts lead to, after a common suffix. */
  private record Pair(int one, int other, String suffix) {}

  private final Dfa dfa;
  private final Predicate<Rule> wellFormed;

  /** One character for each column of the table, the plainest first. */
  final List<String> columns = new ArrayList<>();

  /** Each printable character of ASCII, and for each column beyond it one more. */
  final List<String> characters = new ArrayList<>();

  /** The shortest text that leads to each state, in the order of their lengths. */
  final Map<Integer, String> access = new LinkedHashMap<>();

  private final Map<Integer, String> completions = new HashMap<>();
  private final Map<Integer, Set<String>> suffixes = new HashMap<>();

  /** Takes a minimal automaton, the rules of well-formed tokens, and the letter to prefer. */
  StateCover(Dfa dfa, Predicate<Rule> wellFormed, String plainest) {
    this.dfa = dfa;
    this.wellFormed = wellFormed;
    String order = plainest + "123456789abcdefghijklmnopqrstuvwxyz0";
    IntStream.rangeClosed(' ', '~').mapToObj(Character::toString).forEach(characters::add);
    characters.sort(
        Comparator.comparing(
            c -> order.contains(c) ? order.indexOf(c) : c.equals(" ") ? 1000 : 100 + c.charAt(0)));
    for (CharSet column : dfa.columns()) {
      int first = column.ranges().get(0).first();
      if (first > 0xFF && !column.contains(Character.MAX_CODE_POINT)) {
        characters.add(Character.toString(first));
      }
    }
    Set<CharSet> seen = new HashSet<>();
    for (String c : characters) {
      if (dfa.columns().stream().anyMatch(set -> set.contains(c.codePointAt(0)) && seen.add(set))) {
        columns.add(c);
      }
    }
    access.putAll(pathsFrom(0));
  }

  int next(int state, String text) {
    return text.codePoints().reduce(state, dfa::next);
  }

  private boolean accepts(int state) {
    return dfa.accepts(state).filter(wellFormed).isPresent();
  }

  boolean hasEdges(int state) {
    return columns.stream().anyMatch(c -> next(state, c) != Dfa.NONE);
  }

  /** Returns the shortest text that makes a well-formed token from a state; "" if there is none. */
  String completion(int state) {
    return state == Dfa.NONE || accepts(state)
        ? ""
        : completions.computeIfAbsent(state, this::pathToToken);
  }

  private String pathToToken(int start) {
    Map<Integer, String> paths = pathsFrom(start);
    return paths.keySet().stream().filter(this::accepts).findFirst().map(paths::get).orElse("");
  }

  /** Returns a few suffixes on which no other state gives the same tokens as this one. */
  Set<String> suffixes(int state) {
    return suffixes.computeIfAbsent(
        state,
        one -> {
          Set<String> found = new LinkedHashSet<>(List.of(completion(one)));
          for (int other : access.keySet()) {
            if (other != one
                && found.stream().noneMatch(w -> differ(next(one, w), next(other, w)))) {
              found.add(separator(one, other));
            }
          }
          return found;
        });
  }

  /**
   * Returns the suffixes that show an edge which should not be there, if it leads to a state that
   * does not accept. That multiplies the inputs, so only a small automaton has any.
   */
  List<String> hiddenEdgeSuffixes() {
    Stream<Integer> states = isSmall(dfa) ? access.keySet().stream() : Stream.empty();
    return states.map(this::completion).filter(text -> !text.isEmpty()).distinct().toList();
  }

  static boolean isSmall(Dfa dfa) {
    return dfa.size() * dfa.columns().size() <= SMALL_TABLE;
  }

  /** Returns the shortest suffix after which two states accept different rules. */
  private String separator(int one, int other) {
    Set<List<Integer>> seen = new HashSet<>();
    Deque<Pair> queue = new ArrayDeque<>(List.of(new Pair(one, other, "")));
    while (!queue.isEmpty()) {
      Pair pair = queue.remove();
      if (differ(pair.one, pair.other)) {
        return pair.suffix;
      } else if (pair.one != pair.other && seen.add(List.of(pair.one, pair.other))) {
        columns.forEach(
            c -> queue.add(new Pair(next(pair.one, c), next(pair.other, c), pair.suffix + c)));
      }
    }
    return completion(one);
  }

  private boolean differ(int one, int other) {
    return !dfa.accepts(one).equals(dfa.accepts(other));
  }

  private Map<Integer, String> pathsFrom(int start) {
    Map<Integer, String> paths = new LinkedHashMap<>(Map.of(start, ""));
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty() && paths.size() < MOST_STATES) {
      int state = queue.remove();
      for (String c : columns) {
        int target = next(state, c);
        if (target != Dfa.NONE && paths.putIfAbsent(target, paths.get(state) + c) == null) {
          queue.add(target);
        }
      }
    }
    return paths;
  }
}
