package dev.clex.classroom.automata.drawing;

import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.working.Trace;
import dev.clex.core.output.Printable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stages in Graphviz's language. */
public final class DotView {
  private static final String STYLE =
      """
        rankdir=LR; nodesep=0.35; ranksep=0.4; pad=0.15; fontname="Helvetica"; labeljust=l; labelloc=t;
        node [shape=circle, fontname="Helvetica", fontsize=12, style=filled, fillcolor=white, margin=0.03];
        edge [fontname="Helvetica", fontsize=12, arrowsize=0.7];
      """;

  private DotView() {}

  /** Draws stages one above the other, and shades the states that a run went through. */
  public static String of(AutomatonStages automaton, List<Stage> stages, @Nullable Trace trace) {
    StringBuilder out = new StringBuilder("digraph automaton {\n").append(STYLE);
    // Graphviz stacks clusters from the bottom up.
    for (int i = stages.size() - 1; i >= 0; i--) {
      Stage stage = stages.get(i);
      String title = automaton.caption(stage);
      out.append(
          "  subgraph cluster_" + stage + " {\n    peripheries=0; label=" + quote(title) + ";\n");
      Set<Integer> visited = trace == null || trace.stage() != stage ? Set.of() : trace.visited();
      draw(StateGraph.of(automaton, stage), visited, out);
      out.append("  }\n");
    }
    return out.append("}\n").toString();
  }

  private static void draw(StateGraph graph, Set<Integer> visited, StringBuilder out) {
    String id = graph.stage().toString();
    out.append("    " + id + "_start [shape=point, style=invis];\n");
    out.append("    " + id + "_start -> " + id + "0;\n");
    for (StateGraph.State state : graph.states()) {
      out.append("    " + id + state.id() + " [label=" + quote(graph.stage().nameOf(state.id())));
      out.append(state.rule().isEmpty() ? "" : ", xlabel=" + quote(Printable.brief(state.rule())));
      out.append(state.accepting() ? ", shape=doublecircle" : "");
      out.append(visited.contains(state.id()) ? ", fillcolor=\"#cfe3ff\"" : "").append("];\n");
    }
    for (StateGraph.State state : graph.states()) {
      for (StateGraph.Edge edge : state.edges()) {
        out.append(
            "    "
                + id
                + state.id()
                + " -> "
                + id
                + edge.target()
                + " [label="
                + quote(edge.caption()));
        // Heavy edges from each state to the next keep a chain of states straight.
        out.append(edge.target() == state.id() + 1 ? ", weight=4" : "");
        out.append(edge.set().isEmpty() ? ", color=gray40, fontcolor=gray30" : "").append("];\n");
      }
    }
  }

  private static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
