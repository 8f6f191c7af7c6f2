package dev.clex.classroom.automata.tokens;

import dev.clex.automata.CharSet;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.StateGraph.Role;
import dev.clex.classroom.automata.tokens.Node.Edge;
import dev.clex.classroom.automata.tokens.Outcome.Action;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Cuts a diagram into the panels of its picture. An edge that leaves its panel ends in a box. */
final class DiagramPanels {
  /** With more first characters, the operators take two panels, so as to fit a page. */
  private static final int MAX_START_EDGES = 12;

  private final TokenDiagram diagram;
  private final Node start;
  private final List<Edge> startEdges;
  private final List<Node> shown = new ArrayList<>();

  private DiagramPanels(TokenDiagram diagram, Node start, List<Edge> startEdges) {
    this.diagram = diagram;
    this.start = start;
    this.startEdges = startEdges;
  }

  static List<StateGraph> of(TokenDiagram diagram) {
    List<StateGraph> panels = new ArrayList<>();
    for (Node start : diagram.nodes.stream().filter(node -> node.panel == node).toList()) {
      int count = start.edges.size();
      int half = diagram.name().equals("operator") && count > MAX_START_EDGES ? count / 2 : count;
      String title = start.id == 0 ? diagram.title() : start.panelTitle;
      panels.add(new DiagramPanels(diagram, start, start.edges.subList(0, half)).graph("_", title));
      if (half < count) {
        panels.add(
            new DiagramPanels(diagram, start, start.edges.subList(half, count))
                .graph("b_", "continued"));
      }
    }
    return panels;
  }

  private StateGraph graph(String suffix, String title) {
    List<StateGraph.State> states = new ArrayList<>();
    indexOf(start);
    for (int i = 0; i < shown.size(); i++) {
      states.add(state(shown.get(i)));
    }
    return new StateGraph("panel" + start.id + suffix, title, states);
  }

  private StateGraph.State state(Node node) {
    List<Integer> ids = new ArrayList<>(List.of(node.id));
    if (!node.isNumbered()) {
      Role role = node.is(Action.ERROR) ? Role.ERROR : Role.LINK;
      return new StateGraph.State(ids, diagram.stateName(node.id), role, "", "", List.of());
    } else if (node.panel != start && node.exit == null) {
      String name =
          node.panelTitle.isEmpty() ? "to " + node.id : node.panelTitle + " (" + node.id + ")";
      return new StateGraph.State(List.of(), name, Role.LINK, "", "", List.of());
    }
    Map<Integer, StateGraph.Edge> edges = new LinkedHashMap<>();
    for (Edge edge : node == start ? startEdges : node.edges) {
      Node target = edge.target();
      int count = 1;
      for (; repeats(node, target) && edge.equals(node.edges.get(0)); count++) {
        ids.add(target.id);
        target = target.edges.get(0).target();
      }
      String label = diagram.label(node, edge) + (count > 1 ? " × " + count : "");
      int index = indexOf(target);
      StateGraph.Edge twin = edges.get(index);
      Optional<CharSet> set = Optional.of(edge.set()).filter(unused -> !edge.atEnd());
      label = twin == null ? label : twin.label() + ", " + label;
      edges.put(
          index,
          new StateGraph.Edge(label, index, twin == null ? set : twin.set(), Optional.empty()));
    }
    Role role = node.exit == null ? Role.PLAIN : Role.ACCEPTING;
    String stars = Node.stars(node.giveBack);
    return new StateGraph.State(
        ids, Integer.toString(node.id), role, node.result(), stars, List.copyOf(edges.values()));
  }

  /**
   * Tells whether a state only counts, as for the four digits of a universal name: one edge enters
   * it, and its edges are those of the state before. An edge labelled "× 4" replaces such states.
   */
  private boolean repeats(Node before, Node node) {
    Stream<Edge> all = diagram.nodes.stream().flatMap(one -> one.edges.stream());
    return node != before
        && before.edges.size() == 2
        && node.edges.size() == 2
        && node.edges.get(0).set().equals(before.edges.get(0).set())
        && node.edges.get(1).equals(before.edges.get(1))
        && node.edges.get(1).target().is(Action.ERROR)
        && all.filter(edge -> edge.target() == node).count() == 1;
  }

  private int indexOf(Node node) {
    if (!shown.contains(node)) {
      shown.add(node);
    }
    return shown.indexOf(node);
  }
}
