package dev.clex.classroom.automata.working;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.core.output.Json;
import dev.clex.core.output.Printable;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Whether two automata accept the same language, by Hopcroft and Karp's test: both automata read
 * the same texts, shortest first, and a pair of states is skipped if earlier pairs already link it.
 */
public final class Equivalence {
  private record StatePair(int first, int second, int read, @Nullable StatePair before) {}

  private final AutomatonStages first;
  private final AutomatonStages second;

  /** A shortest text that only one accepts. */
  private final Optional<String> witness;

  /** Compares the languages. */
  public Equivalence(AutomatonStages first, AutomatonStages second) {
    this.first = first;
    this.second = second;
    this.witness = search(first.dfa(Stage.MIN), second.dfa(Stage.MIN));
  }

  /** Returns a shortest text that only one accepts, or nothing if the languages are the same. */
  public Optional<String> witness() {
    return witness;
  }

  /** Returns the verdict as lines for a person. */
  public String text() {
    if (witness.isEmpty()) {
      return "equal: " + quote(first) + " and " + quote(second) + " are the same language\n";
    }
    String text = witness.get();
    boolean byFirst = first.matches(text);
    return "different: "
        + (text.isEmpty() ? "the empty text, ε," : "'" + Printable.of(text) + "'")
        + (" is accepted by " + quote(byFirst ? first : second))
        + (" and not by " + quote(byFirst ? second : first) + "\n");
  }

  /** Adds the verdict to an object. */
  public Json addTo(Json object) {
    object
        .with("expression", first.title)
        .with("other", second.title)
        .with("equal", witness.isEmpty());
    witness.ifPresent(
        text ->
            object
                .with("text", text)
                .with("accepted_by", first.matches(text) ? "expression" : "other"));
    return object;
  }

  private static String quote(AutomatonStages stages) {
    return "'" + Printable.of(stages.title) + "'";
  }

  private static Optional<String> search(Dfa a, Dfa b) {
    // One forest holds the states of both, each after its Dfa.NONE.
    int[] parents = IntStream.range(0, a.size() + b.size() + 2).toArray();
    int offset = a.size() + 2;
    List<Integer> letters = letters(a, b);
    Deque<StatePair> open = new ArrayDeque<>(List.of(new StatePair(0, 0, 0, null)));
    link(parents, 1, offset);
    while (!open.isEmpty()) {
      StatePair pair = open.remove();
      if (a.accepts(pair.first).isPresent() != b.accepts(pair.second).isPresent()) {
        return Optional.of(textOf(pair));
      }
      for (int c : letters) {
        StatePair next = new StatePair(a.next(pair.first, c), b.next(pair.second, c), c, pair);
        if (link(parents, 1 + next.first, offset + next.second)) {
          open.add(next);
        }
      }
    }
    return Optional.empty();
  }

  /** Joins two trees, and tells whether they were apart. */
  private static boolean link(int[] parents, int one, int other) {
    int root = root(parents, one);
    int otherRoot = root(parents, other);
    parents[root] = otherRoot;
    return root != otherRoot;
  }

  private static int root(int[] parents, int node) {
    while (parents[node] != node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  private static String textOf(StatePair last) {
    StringBuilder text = new StringBuilder();
    for (StatePair pair = last; pair.before != null; pair = pair.before) {
      text.insert(0, Character.toChars(pair.read));
    }
    return text.toString();
  }

  /** Returns a character for each pair of columns, one that can be typed if there is one. */
  private static List<Integer> letters(Dfa a, Dfa b) {
    NavigableMap<Integer, Integer> inA = columnsOf(a);
    NavigableMap<Integer, Integer> inB = columnsOf(b);
    Set<Integer> candidates = new LinkedHashSet<>();
    for (String range : List.of("az", "09", "AZ", "!~", "  ")) {
      IntStream.rangeClosed(range.charAt(0), range.charAt(1)).forEach(candidates::add);
    }
    Stream.concat(inA.keySet().stream(), inB.keySet().stream())
        .filter(Character::isValidCodePoint)
        .sorted(Comparator.comparing(Printable::isUnsafe))
        .forEach(candidates::add);
    Set<List<Integer>> seen = new HashSet<>();
    return candidates.stream()
        .filter(c -> seen.add(List.of(inA.floorEntry(c).getValue(), inB.floorEntry(c).getValue())))
        .toList();
  }

  /** Returns the column from each code point on, or -1 where there is none. */
  private static NavigableMap<Integer, Integer> columnsOf(Dfa dfa) {
    NavigableMap<Integer, Integer> columns = new TreeMap<>(Map.of(0, -1));
    for (int i = 0; i < dfa.columns().size(); i++) {
      for (CharSet.Range range : dfa.columns().get(i).ranges()) {
        columns.put(range.first(), i);
        columns.putIfAbsent(range.last() + 1, -1);
      }
    }
    return columns;
  }
}
