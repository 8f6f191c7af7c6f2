package dev.clex.classroom.automata.tokens;

import static java.util.Objects.requireNonNull;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.tokens.Node.Edge;
import dev.clex.classroom.automata.tokens.Outcome.Action;
import dev.clex.fault.FaultCode;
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
  private static final int MAX_NODES = 1000;
  private static final int MAX_IN_ONE_PANEL = 24;

  /** A state of a part, with what happens there if no edge fits. */
  private record Key(String part, int state, @Nullable Outcome fallback, int giveBack) {}

  private record Exit(Outcome outcome, int giveBack) {}

  private final TokenRules rules;
  private final Map<String, PartAutomaton> automata = new HashMap<>();
  private final Map<Object, Node> nodes = new HashMap<>();
  private final Map<Node, Integer> lengths = new HashMap<>();
  private final Deque<Runnable> unfinished = new ArrayDeque<>();
  private final boolean isLiteral;

  /** The exit for a token that breaks off in its first part. */
  private final Outcome unfinishedToken;

  DiagramBuilder(TokenRules rules, String tokenClass) {
    this.rules = rules;
    this.isLiteral = tokenClass.equals("char") || tokenClass.equals("string");
    FaultCode unclosed =
        tokenClass.equals("char") ? FaultCode.UNCLOSED_CHAR : FaultCode.UNCLOSED_STRING;
    this.unfinishedToken = Outcome.error(isLiteral ? unclosed : FaultCode.STRAY_CHARACTER);
  }

  /** Returns the nodes in the order of their numbers: panel by panel, and then the boxes. */
  List<Node> build(PartAutomaton first) {
    automata.put(first.part.name, first);
    Node start = node(first, 0, 0);
    while (!unfinished.isEmpty()) {
      unfinished.remove().run();
      if (nodes.size() > MAX_NODES) {
        throw new AutomatonException(
            "the diagram would pass the limit of " + MAX_NODES + " states");
      }
    }
    List<Node> panels = new ArrayList<>(List.of(start));
    if (nodes.size() > MAX_IN_ONE_PANEL) {
      rules.panels.forEach((text, title) -> beginPanel(start, text, title, panels));
    }
    List<Node> ordered = new ArrayList<>();
    for (int i = 0; i < panels.size(); i++) {
      longestPath(panels.get(i));
      number(panels.get(i), panels.get(i), ordered, panels);
    }
    ordered.sort(Comparator.comparing(node -> !node.isNumbered()));
    for (int id = 0; id < ordered.size(); id++) {
      ordered.get(id).id = id;
    }
    return ordered;
  }

  private static void beginPanel(Node start, String text, String title, List<Node> panels) {
    Node node = start;
    for (int c : text.codePoints().toArray()) {
      Edge edge = node.edgeFor(c);
      if (edge == null || edge.atEnd()) {
        return;
      }
      node = edge.target();
    }
    if (node.exit == null && !panels.contains(node)) {
      node.panelTitle = title;
      panels.add(node);
    }
  }

  /** Lists a panel depth first, the longest path first, which is how its picture reads. */
  private void number(Node node, Node panel, List<Node> ordered, List<Node> panels) {
    node.id = ordered.size();
    node.panel = panel;
    ordered.add(node);
    Comparator<Edge> longestThenWidest =
        Comparator.<Edge>comparingInt(edge -> -lengths.getOrDefault(edge.target(), 0))
            .thenComparingInt(edge -> edge.atEnd() ? 0 : -CharSets.size(edge.set()));
    for (Edge edge : node.edges.stream().sorted(longestThenWidest).toList()) {
      Node target = edge.target();
      if (target.id < 0 && target.panelTitle.isEmpty()) {
        number(target, panel, ordered, panels);
      } else if (target.id < 0 && !panels.contains(target)) {
        panels.add(target);
      }
    }
  }

  /** Notes the length of the longest path from a node that has no cycle and stays in its panel. */
  private int longestPath(Node node) {
    if (lengths.putIfAbsent(node, 0) == null) {
      int longest = 0;
      for (Edge edge : node.edges) {
        int beyond = edge.target().panelTitle.isEmpty() ? longestPath(edge.target()) : 0;
        longest = Math.max(longest, 1 + beyond);
      }
      lengths.put(node, longest);
    }
    return lengths.getOrDefault(node, 0);
  }

  /** Returns the node for a state of a part's DFA. A new node gets its edges later. */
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
    Outcome otherwise = key.fallback;
    boolean midLine =
        CharSets.size(CharSets.complement(CharSets.union(sets.values()))) > "\r\n".length();
    if (isLiteral && midLine && unfinishedToken.equals(otherwise)) {
      // In a language of its own, a literal that breaks off is invalid if its line closes it.
      otherwise =
          new Outcome(Action.ERROR, unfinishedToken.name() + " or " + FaultCode.INVALID_TOKEN);
    }
    Node fallback = otherwise == null ? null : after(otherwise, key.giveBack);
    if (key.giveBack == 0) {
      sets.remove(fallback);
    }
    sets.forEach((target, set) -> node.edges.add(new Edge(set, false, 0, target)));
    if (fallback != null) {
      node.edges.add(new Edge(CharSets.complement(node.taken()), true, key.giveBack, fallback));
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
