package dev.clex.classroom.automata.tokens;

import static java.util.Objects.requireNonNull;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.tokens.Node.Edge;
import dev.clex.classroom.automata.tokens.Outcome.Action;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Joins the automata of parts into one diagram. Where a part's Mealy table has an output, the
 * diagram has an edge "other" to an exit or to the next part, which gives back as the table does.
 */
final class DiagramBuilder {
  /** A state of a part, with what happens there if no edge fits. */
  private record Key(String part, int state, @Nullable Outcome fallback, int giveBack) {}

  private record Exit(Outcome outcome, int giveBack) {}

  private final TokenRules rules;
  private final Map<String, PartAutomaton> automata = new HashMap<>();
  private final Map<Object, Node> nodes = new HashMap<>();
  private final Deque<Runnable> unfinished = new ArrayDeque<>();
  private final Outcome unfinishedToken;

  /** Takes the exit for a token that breaks off in its first part. */
  DiagramBuilder(TokenRules rules, Outcome unfinishedToken) {
    this.rules = rules;
    this.unfinishedToken = unfinishedToken;
  }

  /** Returns the nodes in the order of their numbers: panel by panel, and then the boxes. */
  List<Node> build(PartAutomaton first) {
    automata.put(first.part.name, first);
    Node start = node(first, 0, 0);
    while (!unfinished.isEmpty()) {
      unfinished.remove().run();
    }
    List<Node> ordered = new ArrayList<>();
    List<Node> panels = new ArrayList<>(List.of(start));
    for (int i = 0; i < panels.size(); i++) {
      number(panels.get(i), ordered, panels);
    }
    ordered.sort(Comparator.comparing(node -> !node.isNumbered()));
    for (int id = 0; id < ordered.size(); id++) {
      ordered.get(id).id = id;
    }
    return ordered;
  }

  /** Lists a panel breadth first, with its exits last. */
  private static void number(Node start, List<Node> ordered, List<Node> panels) {
    List<Node> found = new ArrayList<>(List.of(start));
    start.id = 0;
    for (int i = 0; i < found.size(); i++) {
      for (Edge edge : found.get(i).edges) {
        Node target = edge.target();
        if (target.id < 0) {
          target.id = 0;
          target.panel = target.panelTitle.isEmpty() ? start : target;
          (target.panelTitle.isEmpty() ? found : panels).add(target);
        }
      }
    }
    found.sort(Comparator.comparing(node -> node.exit != null));
    ordered.addAll(found);
  }

  private Node node(PartAutomaton in, int state, int mealyState) {
    Outcome accepted = in.outcome(in.dfa.accepts(state));
    Mealy.Cell stuck = in.mealy.cell(mealyState, Mealy.END);
    Outcome matched = accepted != null ? accepted : in.outcome(stuck.rule());
    boolean inFirst = in.part == rules.first;
    Outcome fallback =
        matched != null
            ? matched
            : !inFirst ? in.part.otherwise : mealyState == 0 ? null : unfinishedToken;
    boolean givesBack =
        matched != null
            && (matched.action() == Action.TOKEN || matched.action() == Action.CONTINUE);
    int giveBack = !givesBack ? 0 : accepted != null ? 1 : stuck.giveBack();
    return nodes.computeIfAbsent(
        new Key(in.part.name, state, fallback, giveBack),
        key -> {
          Node node = new Node(null, 0);
          node.panelTitle = state == 0 && in.part.hasPanel ? in.part.name : "";
          unfinished.add(() -> addEdges(node, in, mealyState, (Key) key));
          return node;
        });
  }

  private void addEdges(Node node, PartAutomaton in, int mealyState, Key key) {
    Map<Node, CharSet> sets = new LinkedHashMap<>();
    for (CharSet column : in.dfa.columns()) {
      int c = CharSets.sample(column);
      int next = in.dfa.next(key.state, c);
      if (next != Dfa.NONE) {
        Outcome outcome = in.outcome(in.dfa.accepts(next));
        boolean last =
            in.dfa.columns().stream()
                .allMatch(one -> in.dfa.next(next, CharSets.sample(one)) == Dfa.NONE);
        Node target =
            last && outcome != null
                ? after(outcome, 0)
                : node(in, next, in.mealy.cell(mealyState, c).next());
        sets.merge(target, column, CharSets::union);
      }
    }
    Node fallback = key.fallback == null ? null : after(key.fallback, key.giveBack);
    if (key.giveBack == 0) {
      sets.remove(fallback);
    }
    sets.forEach((target, set) -> node.edges.add(new Edge(set, false, 0, target)));
    if (fallback != null) {
      node.edges.add(
          new Edge(
              CharSets.complement(CharSets.union(sets.values())), true, key.giveBack, fallback));
    }
  }

  /** Returns the exit for an outcome, or the start of the part that follows. */
  private Node after(Outcome outcome, int giveBack) {
    if (outcome.action() != Action.CONTINUE) {
      return nodes.computeIfAbsent(
          new Exit(outcome, giveBack), unused -> new Node(outcome, giveBack));
    }
    PartAutomaton next =
        automata.computeIfAbsent(
            outcome.name(), name -> new PartAutomaton(requireNonNull(rules.parts.get(name)), ""));
    return node(next, 0, 0);
  }
}
