package dev.clex.classroom.cup;

import dev.clex.classroom.cup.ActionReader.Effect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jflex.core.Action;
import jflex.core.LexScan;
import jflex.core.NFA;
import jflex.core.unicode.CharClasses;
import jflex.state.StateSet;
import org.jspecify.annotations.Nullable;

/** The DFA of an old lexer, through which texts are run to see which action wins. */
final class FlexAutomaton {
  /** The state after a text that no rule can match, however it goes on. */
  static final int DEAD = 0;

  static final String INITIAL = "YYINITIAL";

  private static final int MOST_STATES = 20_000;

  private final LexScan header;
  private final CharClasses classes;
  private final List<StateSet> sets = new ArrayList<>();
  private final Map<StateSet, Integer> numbers = new HashMap<>();
  private final List<int[]> table = new ArrayList<>();
  private final List<Effect> effects = new ArrayList<>();
  private final int[] entries;

  /** A character of each class, the printable ones of ASCII first. */
  private final Map<Integer, Integer> samples = new LinkedHashMap<>();

  /** Makes the subsets of JFlex's NFA. JFlex's own construction has no limit on their number. */
  FlexAutomaton(NFA nfa, LexScan header, ActionReader actions) throws UnreadableLexer {
    this.header = header;
    classes = header.getCharClasses();
    nfa.epsilonFill();
    number(new StateSet());
    entries = IntStream.range(0, nfa.numEntryStates()).map(i -> number(nfa.epsilon(i))).toArray();
    for (int state = 0; state < sets.size(); state++) {
      if (state > MOST_STATES) {
        throw new UnreadableLexer("its automaton has more than " + MOST_STATES + " states");
      }
      int[] row = new int[nfa.numInput()];
      for (int input = 0; input < row.length; input++) {
        StateSet targets = new StateSet();
        for (int member : sets.get(state)) {
          StateSet next = nfa.reachableStates(member, input);
          if (next != null) {
            next.forEach(target -> targets.add(nfa.epsilon(target)));
          }
        }
        row[input] = number(targets);
      }
      table.add(row);
      Action winner = nfa.getAction(sets.get(state));
      effects.add(winner == null ? Effect.NONE : actions.read(winner));
    }
    IntStream.rangeClosed('!', '~').forEach(c -> samples.putIfAbsent(classes.getClassCode(c), c));
    Stream.of(classes.getIntervals()).forEach(one -> samples.putIfAbsent(one.charClass, one.start));
  }

  private int number(StateSet set) {
    if (numbers.putIfAbsent(set, sets.size()) == null) {
      sets.add(set);
    }
    return numbers.getOrDefault(set, DEAD);
  }

  /** Returns the start of a lexical state, at a line's start, where the rules with ^ hold too. */
  int entry(String lexicalState) {
    boolean known = header.stateNames().contains(lexicalState);
    return known ? entries[2 * header.getStateNumber(lexicalState) + 1] : DEAD;
  }

  /** Returns the start of the initial state inside a line, where the rules with ^ do not hold. */
  int insideLine() {
    return entries[2 * header.getStateNumber(INITIAL)];
  }

  int after(int state, String text) {
    int reached = state;
    for (int c : text.codePoints().toArray()) {
      reached = c > classes.getMaxCharCode() ? DEAD : table.get(reached)[classes.getClassCode(c)];
    }
    return reached;
  }

  /** Returns the action that wins if the match ends in a state. */
  Effect effect(int state) {
    return effects.get(state);
  }

  /** Returns the action that wins if the match goes on from a state, and ends after a text. */
  Effect effect(int from, String text) {
    return effects.get(after(from, text));
  }

  /** Returns a regular expression for the line ends that a wanted action takes, or nothing. */
  String lineEnds(int from, Predicate<Effect> wanted) {
    Predicate<String> takes = text -> wanted.test(effect(from, text.translateEscapes()));
    List<String> ends = Stream.of("\\r\\n", "\\n", "\\r").filter(takes).toList();
    String run = ""; // What one match may go on with, as far as a later line end.
    for (String c : List.of("\\r", "\\n", " ", "\\t")) {
      run +=
          ends.stream().map(end -> end + (end.contains(c) ? "" : c) + end).anyMatch(takes) ? c : "";
    }
    String one = ends.isEmpty() ? "" : "(" + String.join("|", ends) + ")";
    return run.isEmpty() ? one : one + "[" + run + "]*";
  }

  /** Returns the actions that may win if the match goes on from a state, or ends there. */
  Stream<Effect> reachable(int from) {
    return paths(from).keySet().stream().map(effects::get).filter(Effect::exists);
  }

  /** Returns each live state that can be reached, with a shortest text, the nearest first. */
  Map<Integer, String> paths(int from) {
    Map<Integer, String> paths = new LinkedHashMap<>(Map.of(from, ""));
    List<Integer> queue = new ArrayList<>(List.of(from));
    for (int i = 0; i < queue.size(); i++) {
      int state = queue.get(i);
      samples.forEach(
          (input, c) -> {
            int next = table.get(state)[input];
            if (next != DEAD && !paths.containsKey(next)) {
              paths.put(next, paths.get(state) + Character.toString(c));
              queue.add(next);
            }
          });
    }
    return paths;
  }

  /** Returns a shortest text after which a wanted action wins, or null. */
  @Nullable String shortest(int from, Predicate<Effect> wanted) {
    return paths(from).entrySet().stream()
        .filter(path -> wanted.test(effect(path.getKey())))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(null);
  }
}
