package dev.clex.classroom.automata.drawing;

import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.StateGraph.Edge;
import dev.clex.classroom.automata.StateGraph.Role;
import dev.clex.classroom.automata.StateGraph.State;
import dev.clex.classroom.automata.drawing.PlacedGraph.EdgeShape;
import dev.clex.classroom.automata.drawing.PlacedGraph.StateShape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a token's diagram as textbooks do, with no crossings: the longest path is a straight
 * row, and each other edge branches down to a row of its own. An exit is drawn anew for each edge.
 * An edge to a state that stands elsewhere is an arc within a row, or else ends in a box "to 5".
 */
final class TreeLayout {
  private static final double RADIUS = 15;
  private static final double BOX_HEIGHT = 20;
  private static final double ARROW = 8;
  private static final double CORNER = 10;

  /** How far above its row a loop reaches, and an arc; each with its label. */
  private static final double LOOP = 47;

  private static final double ARC = 50;

  private final List<State> states;

  /** For each state that has edges, the one from which a depth-first search reaches it; else -1. */
  private final int[] parents;

  /** For each state in a row, the x of its centre. */
  private final double[] centres;

  private final List<StateShape> shapes = new ArrayList<>();
  private final List<EdgeShape> edgeShapes = new ArrayList<>();
  private double bottom;

  private TreeLayout(StateGraph graph) {
    this.states = graph.states();
    this.parents = new int[states.size()];
    this.centres = new double[states.size()];
    Arrays.fill(parents, -1);
    findParents(0);
  }

  static PlacedGraph of(StateGraph graph) {
    TreeLayout layout = new TreeLayout(graph);
    double y = layout.row(0, 26);
    layout.connect(new Point2D.Double(0, y), new Point2D.Double(26, y), null);
    return new PlacedGraph(graph.title(), layout.shapes, layout.edgeShapes);
  }

  /** Searches in the order of the states' numbers, so that those of a row are consecutive. */
  private void findParents(int state) {
    List<Integer> targets =
        new ArrayList<>(states.get(state).edges().stream().map(Edge::target).toList());
    targets.removeIf(target -> target == 0 || states.get(target).edges().isEmpty());
    targets.sort(Comparator.comparing(this::number));
    for (int target : targets) {
      if (parents[target] < 0) {
        parents[target] = state;
        findParents(target);
      }
    }
  }

  private int number(int state) {
    return states.get(state).ids().isEmpty() ? Integer.MAX_VALUE : states.get(state).ids().get(0);
  }

  /** Draws the row that begins with a state at a left edge, then its branches. Returns its y. */
  private double row(int first, double left) {
    List<Integer> row = new ArrayList<>(List.of(first));
    for (List<Edge> next = branches(first);
        !next.isEmpty() && isChild(row.get(row.size() - 1), next.get(0));
        next = branches(next.get(0).target())) {
      row.add(next.get(0).target());
    }
    Set<Edge> arcs = arcs(row);
    double above = RADIUS + 4;
    double below = RADIUS;
    double x = left + RADIUS;
    for (int state : row) {
      centres[state] = x;
      x += 2 * RADIUS + gap(state, arcs);
      for (Edge edge : states.get(state).edges()) {
        boolean arc = arcs.contains(edge);
        boolean back = row.indexOf(edge.target()) < row.indexOf(state);
        double overArc = arc && !back ? ARC + clearance(row, state, edge) : 0;
        above = Math.max(above, edge.target() == state ? LOOP : overArc);
        below = Math.max(below, arc && back ? ARC - 2 : 0);
      }
    }
    double y = bottom + above + 3;
    bottom = y + below;
    for (int i = row.size() - 1; i >= 0; i--) {
      draw(row.get(i), y, row, arcs);
    }
    return y;
  }

  private void draw(int state, double y, List<Integer> row, Set<Edge> arcs) {
    double x = centres[state];
    shapes.add(circle(states.get(state), x, y));
    for (Edge edge : states.get(state).edges()) {
      if (edge.target() == state) {
        curve(x, x, y, LOOP - 15, edge);
      } else if (arcs.contains(edge)) {
        double to = centres[edge.target()];
        curve(x, to, y, to < x ? 24 - ARC : ARC - 15 + clearance(row, state, edge), edge);
      }
    }
    double end = x + RADIUS + gap(state, arcs);
    List<Edge> branches = branches(state).stream().filter(edge -> !arcs.contains(edge)).toList();
    for (int i = 0; i < branches.size(); i++) {
      Edge edge = branches.get(i);
      double level = y;
      if (!isChild(state, edge)) {
        level = leaf(edge, end, i == 0 ? y : Double.NaN);
      } else if (i > 0) {
        level = row(edge.target(), end);
      }
      Point2D from = i == 0 ? new Point2D.Double(x + RADIUS, y) : new Point2D.Double(x, y + RADIUS);
      connect(from, new Point2D.Double(end, level), edge);
    }
  }

  /** Draws an exit, or a box for a state that stands elsewhere, at a y or else in a new row. */
  private double leaf(Edge edge, double left, double givenY) {
    State state = states.get(edge.target());
    boolean round = state.role() == Role.ACCEPTING;
    double y = Double.isNaN(givenY) ? bottom + (round ? RADIUS + 8 : BOX_HEIGHT - 4) : givenY;
    bottom = Math.max(bottom, y + (round ? RADIUS + 3 : BOX_HEIGHT / 2));
    if (round) {
      shapes.add(circle(state, left + RADIUS + 3, y));
    } else {
      State shown =
          state.role() != Role.PLAIN
              ? state
              : new State(List.of(), "to " + state.name(), Role.LINK, "", "", List.of());
      double width = TextMetrics.width(shown.name()) + 10;
      Rectangle2D box = new Rectangle2D.Double(left, y - BOX_HEIGHT / 2, width, BOX_HEIGHT);
      shapes.add(new StateShape(box, shown, false));
    }
    return y;
  }

  /** Returns the edges but loops: first those to new rows, and last those to faults. */
  private List<Edge> branches(int state) {
    return states.get(state).edges().stream()
        .filter(edge -> edge.target() != state)
        .sorted(
            Comparator.<Edge>comparingInt(
                    edge -> isChild(state, edge) ? number(edge.target()) : Integer.MAX_VALUE)
                .thenComparing(edge -> states.get(edge.target()).role() == Role.ERROR)
                .thenComparing(edge -> edge.set().isEmpty() || edge.label().equals("other")))
        .toList();
  }

  private boolean isChild(int state, Edge edge) {
    return parents[edge.target()] == state;
  }

  /** Picks the edges back to the state before, and those forward that skip a state or two. */
  private Set<Edge> arcs(List<Integer> row) {
    // Two states may have equal edges, of which only one is an arc.
    Set<Edge> arcs = Collections.newSetFromMap(new IdentityHashMap<>());
    int covered = 0;
    for (int i = 0; i < row.size(); i++) {
      for (Edge edge : states.get(row.get(i)).edges()) {
        int to = row.indexOf(edge.target());
        boolean near = to == i + 2 || (to == i + 3 && clearance(row, row.get(i), edge) == 0);
        if ((to >= 0 && to == i - 1) || (near && i >= covered)) {
          arcs.add(edge);
          covered = Math.max(covered, to);
        }
      }
    }
    return arcs;
  }

  /** Returns how much higher an arc must be to pass over a loop. */
  private double clearance(List<Integer> row, int from, Edge arc) {
    boolean overLoop =
        row.subList(row.indexOf(from) + 1, row.indexOf(arc.target())).stream()
            .anyMatch(
                state -> states.get(state).edges().stream().anyMatch(e -> e.target() == state));
    return overLoop ? 28 : 0;
  }

  /** Returns the length of the edges that leave a state: room for the widest label. */
  private double gap(int state, Set<Edge> arcs) {
    double widest = 0;
    for (Edge edge : states.get(state).edges()) {
      double width = TextMetrics.width(edge.caption());
      boolean curved = edge.target() == state || arcs.contains(edge);
      widest = Math.max(widest, curved ? width / 2 - RADIUS : width);
    }
    return Math.max(arcs.isEmpty() ? 44 : 64, widest + 2 * ARROW + 2);
  }

  private static StateShape circle(State state, double x, double y) {
    double radius = RADIUS + (state.role() == Role.ACCEPTING ? 3 : 0);
    return new StateShape(
        new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), state, true);
  }

  /** Adds a line that goes down if it must, and then right to its tip. */
  private void connect(Point2D from, Point2D tip, @Nullable Edge edge) {
    Path2D line = new Path2D.Double();
    line.moveTo(from.getX(), from.getY());
    double left = from.getX();
    if (tip.getY() > from.getY()) {
      line.lineTo(left, tip.getY() - CORNER);
      line.quadTo(left, tip.getY(), left + CORNER, tip.getY());
      left += RADIUS;
    }
    line.lineTo(tip.getX() - ARROW, tip.getY());
    Point2D centre = new Point2D.Double((left + tip.getX() - ARROW / 2) / 2, tip.getY() - 10);
    edgeShapes.add(new EdgeShape(line, tip, edge == null ? "" : edge.caption(), centre, false));
  }

  /**
   * Adds a loop, or an arc between two states of a row that rises to a height; below if negative.
   */
  private void curve(double fromX, double toX, double y, double height, Edge edge) {
    boolean loop = fromX == toX;
    double side = Math.signum(height);
    double acrossX = loop ? -0.45 : Math.signum(toX - fromX) * 0.7;
    double acrossY = -side * Math.sqrt(1 - acrossX * acrossX);
    double startY = y + RADIUS * acrossY;
    Point2D tip = new Point2D.Double(toX - RADIUS * acrossX, startY);
    Point2D base = new Point2D.Double(tip.getX() - ARROW * acrossX, startY + ARROW * acrossY);
    // A cubic curve rises three quarters of the way to its control points.
    double rise = (y - height - startY) / 0.75;
    double lean = Math.abs(rise / acrossY) * acrossX;
    Path2D line = new Path2D.Double();
    double startX = fromX + RADIUS * acrossX;
    double top = startY + rise;
    line.moveTo(startX, startY);
    line.curveTo(startX + lean, top, tip.getX() - lean, top, base.getX(), base.getY());
    Point2D centre = new Point2D.Double((fromX + toX) / 2, y - height - 10 * side);
    edgeShapes.add(new EdgeShape(line, tip, edge.caption(), centre, false));
  }
}
