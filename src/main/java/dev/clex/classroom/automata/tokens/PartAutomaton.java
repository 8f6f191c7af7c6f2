package dev.clex.classroom.automata.tokens;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Rule;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.EdgeNames;
import dev.clex.classroom.automata.NfaBuilder;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.tokens.Part.ClassedOutcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The minimal automaton of a part, as one class of tokens sees it. Where only other classes can
 * follow, it ends in an exit to their diagram: that of {@code /} has one for a comment.
 */
final class PartAutomaton {
  final Part part;
  final Dfa dfa;
  final Mealy mealy;
  private final List<Outcome> outcomes = new ArrayList<>();

  /** Takes the class to keep, or "" to keep all rules. */
  PartAutomaton(Part part, String tokenClass) {
    this.part = part;
    Dfa all = part.dfa();
    List<Map<Integer, CharSet>> edges =
        IntStream.range(0, all.size())
            .mapToObj(state -> CharSets.byCell(all.columns(), c -> all.next(state, c)))
            .toList();
    BitSet own = leadingTo(tokenClass, edges);
    NfaBuilder cut = new NfaBuilder();
    cut.start("0");
    for (int state = 0; state < all.size(); state++) {
      ClassedOutcome entry = part.entryAt(state);
      if (entry != null) {
        cut.accept(Integer.toString(state), numberOf(outcome(entry, tokenClass)));
      }
      boolean ends = entry != null && (part.endsAtFirstMatch || !own.get(state));
      for (Map.Entry<Integer, CharSet> edge : edges.get(state).entrySet()) {
        int target = edge.getKey();
        if (!ends
            && target != Dfa.NONE
            && (own.get(target) || isShown(state, target, tokenClass))) {
          cut.edge(Integer.toString(state), edge.getValue(), Integer.toString(target));
        }
      }
    }
    AutomatonStages stages = cut.stages("", EdgeNames.NONE, false);
    this.dfa = stages.dfa(Stage.MIN);
    this.mealy = stages.mealy();
  }

  /** Returns what a rule of {@link #dfa} or {@link #mealy} gives, or null for no rule. */
  @Nullable Outcome outcome(Optional<Rule> rule) {
    return rule.map(found -> outcomes.get(Integer.parseInt(found.name()))).orElse(null);
  }

  /**
   * Tells whether to draw an edge into another class. Left out are edges from the start, the second
   * dot of {@code ..} in a number's diagram, and the quote of {@code L'a'} in a name's.
   */
  private boolean isShown(int from, int to, String tokenClass) {
    ClassedOutcome before = part.entryAt(from);
    ClassedOutcome after = part.entryAt(to);
    if (after == null) {
      return from != 0 && (before == null || before.isOf(tokenClass));
    }
    return from != 0
        && !(tokenClass.equals("identifier") && (after.isOf("char") || after.isOf("string")));
  }

  private Outcome outcome(ClassedOutcome entry, String tokenClass) {
    if (tokenClass.isEmpty() || entry.isOf(tokenClass) || entry.isOf("invalid")) {
      return entry.outcome();
    }
    boolean sibling =
        part.entries.stream().anyMatch(one -> one.isOf(tokenClass) && one.isOf("number"));
    return Outcome.see(entry.isOf("number") && !sibling ? "number" : entry.tokenClass());
  }

  private String numberOf(Outcome outcome) {
    if (!outcomes.contains(outcome)) {
      outcomes.add(outcome);
    }
    return Integer.toString(outcomes.indexOf(outcome));
  }

  /** Returns the states from which a rule of a class can still match. */
  private BitSet leadingTo(String tokenClass, List<Map<Integer, CharSet>> edges) {
    BitSet found = new BitSet();
    for (int before = -1; before < found.cardinality(); ) {
      before = found.cardinality();
      for (int state = edges.size() - 1; state >= 0; state--) {
        ClassedOutcome entry = part.entryAt(state);
        if (tokenClass.isEmpty()
            || (entry != null && entry.isOf(tokenClass))
            || edges.get(state).keySet().stream().anyMatch(next -> next >= 0 && found.get(next))) {
          found.set(state);
        }
      }
    }
    return found;
  }
}
