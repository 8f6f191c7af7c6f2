package dev.clex.classroom.automata.drawing;

import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.drawing.PlacedGraph.EdgeShape;
import dev.clex.classroom.automata.drawing.PlacedGraph.StateShape;
import dev.clex.core.output.Printable;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.graphper.api.Graphviz;
import org.graphper.api.Line;
import org.graphper.api.Node;
import org.graphper.api.attributes.NodeShapeEnum;
import org.graphper.api.attributes.Rankdir;
import org.graphper.def.FlatPoint;
import org.graphper.draw.DrawGraph;
import org.graphper.draw.ExecuteException;
import org.graphper.draw.LineDrawProp;
import org.graphper.draw.NodeDrawProp;
import org.graphper.layout.dot.DotLayoutEngine;

/** Lays a stage out from left to right, with graph-support's version of Graphviz's algorithm. */
final class GraphLayout {
  private static final double POINTS_PER_INCH = 72;
  private static final int MAX_SECONDS = 30;

  /** The library's depth-first searches are recursive. */
  private static final long STACK_BYTES = 256L << 20;

  /** Beyond so many edges the exact placement takes seconds, and the quick one is used. */
  private static final int MAX_EXACT_EDGES = 60;

  private final StateGraph graph;
  private final List<Node> nodes = new ArrayList<>();
  private final List<StateGraph.Edge> edges = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final Line entry;
  private final Graphviz.GraphvizBuilder input = Graphviz.digraph();

  private GraphLayout(StateGraph graph) {
    this.graph = graph;
    input.rankdir(Rankdir.LR).nodeSep(0.3).rankSep(0.4);
    Node outside = node("start", NodeShapeEnum.ELLIPSE, 2, 2);
    graph.states().forEach(state -> nodes.add(node(state)));
    entry = Line.builder(outside, nodes.get(0)).weight(8).build();
    input.addLine(entry);
    for (int from = 0; from < nodes.size(); from++) {
      for (StateGraph.Edge edge : graph.states().get(from).edges()) {
        // Heavy edges from each state to the next keep a chain of states straight.
        Line line =
            Line.builder(nodes.get(from), nodes.get(edge.target()))
                .label(edge.caption())
                .weight(edge.target() == from + 1 ? 4 : 1)
                .build();
        edges.add(edge);
        lines.add(line);
        input.addLine(line);
      }
    }
  }

  /** Lays out on a thread of its own, for the sake of its stack and of the time limit. */
  static PlacedGraph of(StateGraph graph) {
    FutureTask<PlacedGraph> task = new FutureTask<>(() -> new GraphLayout(graph).diagram());
    Thread thread = new Thread(null, task, "layout", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(MAX_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException slow) {
      throw Picture.undrawable("the layout took over the limit of " + MAX_SECONDS + " s", "use");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw Picture.undrawable("the layout failed (" + failed.getCause() + ")", "use");
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new AutomatonException("the layout was interrupted");
    }
  }

  private Node node(StateGraph.State state) {
    String id = "s" + nodes.size();
    double name = TextMetrics.width(Printable.brief(state.name())) + 14;
    if (state.role().isBox()) {
      return node(id, NodeShapeEnum.RECT, name, 22);
    } else if (!state.rule().isEmpty()) {
      double rule = 1.25 * TextMetrics.width(Printable.brief(state.rule())) + 22;
      return node(id, NodeShapeEnum.ELLIPSE, Math.max(56, Math.max(name + 16, rule)), 56);
    }
    double across = Math.max(36, name) + (state.role() == StateGraph.Role.ACCEPTING ? 6 : 0);
    return node(id, NodeShapeEnum.ELLIPSE, across, Math.min(across, 64));
  }

  private Node node(String id, NodeShapeEnum shape, double width, double height) {
    Node node =
        Node.builder()
            .id(id)
            .shape(shape)
            .fixedSize(true)
            .width(width / POINTS_PER_INCH)
            .height(height / POINTS_PER_INCH)
            .build();
    input.addNode(node);
    return node;
  }

  private PlacedGraph diagram() throws ExecuteException {
    DrawGraph placed = new DotLayoutEngine(lines.size() > MAX_EXACT_EDGES).layout(input.build());
    List<StateShape> shapes = new ArrayList<>();
    for (StateGraph.State state : graph.states()) {
      NodeDrawProp node = placed.getNodeDrawProp(nodes.get(shapes.size()));
      Rectangle2D box =
          new Rectangle2D.Double(
              node.getLeftBorder(), node.getUpBorder(), node.getWidth(), node.getHeight());
      shapes.add(new StateShape(box, state, false));
    }
    List<EdgeShape> edgeShapes = new ArrayList<>();
    edgeShapes.add(edgeShape(placed.getLineDrawProp(entry), "", false));
    for (int i = 0; i < lines.size(); i++) {
      StateGraph.Edge edge = edges.get(i);
      edgeShapes.add(
          edgeShape(placed.getLineDrawProp(lines.get(i)), edge.caption(), edge.set().isEmpty()));
    }
    return LabelNudger.tidy(new PlacedGraph(graph.title(), shapes, edgeShapes));
  }

  private static EdgeShape edgeShape(LineDrawProp route, String label, boolean faint) {
    List<Point2D> points = new ArrayList<>(route.stream().map(GraphLayout::point).toList());
    Point2D base = point(route.getArrowHead().getAxisBegin());
    if (points.get(0).distance(base) < points.get(points.size() - 1).distance(base)) {
      Collections.reverse(points);
    }
    Path2D line = new Path2D.Double();
    line.moveTo(points.get(0).getX(), points.get(0).getY());
    for (int i = 1; i < points.size(); i++) {
      Point2D a = points.get(i);
      if (route.isBesselCurve() && i + 2 < points.size()) {
        Point2D b = points.get(++i);
        Point2D c = points.get(++i);
        line.curveTo(a.getX(), a.getY(), b.getX(), b.getY(), c.getX(), c.getY());
      } else {
        line.lineTo(a.getX(), a.getY());
      }
    }
    Point2D centre = label.isEmpty() ? base : point(route.getLabelCenter());
    return new EdgeShape(line, point(route.getArrowHead().getAxisEnd()), label, centre, faint);
  }

  private static Point2D point(FlatPoint point) {
    return new Point2D.Double(point.getX(), point.getY());
  }
}
