package dev.clex.classroom.automata.drawing;

import dev.clex.classroom.automata.StateGraph;
import dev.clex.core.output.Printable;
import java.util.List;
import java.util.Set;

/** State graphs in Graphviz's language. */
public final class DotView {
  private static final String STYLE =
      """
        rankdir=LR; nodesep=0.35; ranksep=0.4; pad=0.15; fontname="Helvetica"; labeljust=l; labelloc=t;
        node [shape=circle, fontname="Helvetica", fontsize=12, style=filled, fillcolor=white, margin=0.03];
        edge [fontname="Helvetica", fontsize=12, arrowsize=0.7];
      """;

  private DotView() {}

  /** Draws graphs one above the other with a legend below, and shades the states that are lit. */
  public static String of(List<StateGraph> graphs, List<String> legend, Set<Integer> lit) {
    StringBuilder out = new StringBuilder("digraph automaton {\n").append(STYLE);
    // Graphviz stacks clusters from the bottom up.
    for (int i = graphs.size() - 1; i >= 0; i--) {
      StateGraph graph = graphs.get(i);
      out.append("  subgraph cluster_" + graph.key() + " {\n");
      out.append("    peripheries=0; label=" + quote(graph.title()) + ";\n");
      draw(graph, lit, out);
      out.append("  }\n");
    }
    if (!legend.isEmpty()) {
      String lines = quote(String.join("\n", legend) + "\n").replace("\n", "\\l");
      out.append("  labelloc=b; label=" + lines + ";\n");
    }
    return out.append("}\n").toString();
  }

  private static void draw(StateGraph graph, Set<Integer> lit, StringBuilder out) {
    String id = graph.key();
    out.append("    " + id + "_start [shape=point, style=invis];\n");
    out.append("    " + id + "_start -> " + id + "0;\n");
    for (int i = 0; i < graph.states().size(); i++) {
      StateGraph.State state = graph.states().get(i);
      out.append(
          "    " + id + i + " [label=" + quote(Printable.brief(state.name()) + state.stars()));
      out.append(state.rule().isEmpty() ? "" : ", xlabel=" + quote(Printable.brief(state.rule())));
      out.append(
          switch (state.role()) {
            case PLAIN -> "";
            case ACCEPTING -> ", shape=doublecircle";
            case ERROR -> ", shape=box, height=0.3, color=firebrick, fontcolor=firebrick";
            case LINK -> ", shape=box, height=0.3";
          });
      out.append(state.ids().stream().anyMatch(lit::contains) ? ", fillcolor=\"#cfe3ff\"" : "")
          .append("];\n");
    }
    for (int i = 0; i < graph.states().size(); i++) {
      for (StateGraph.Edge edge : graph.states().get(i).edges()) {
        out.append(
            "    " + id + i + " -> " + id + edge.target() + " [label=" + quote(edge.caption()));
        // Heavy edges from each state to the next keep a chain of states straight.
        out.append(edge.target() == i + 1 ? ", weight=4" : "");
        out.append(edge.set().isEmpty() ? ", color=gray40, fontcolor=gray30" : "").append("];\n");
      }
    }
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
