package dev.clex.classroom.automata.drawing;

import dev.clex.classroom.automata.drawing.PlacedGraph.EdgeShape;
import dev.clex.classroom.automata.drawing.PlacedGraph.StateShape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves each label to the nearest place that is clear of all else, and closer to its own line than
 * to another. The layout keeps room for a label, but often bends a line through it.
 */
final class LabelNudger {
  private static final int REACH = 27;
  private static final int STEP = 3;

  /** The gap that looks right between a label and its line. */
  private static final double GAP = 2;

  private static final double COLLISION = 1000;

  private final List<StateShape> shapes;
  private final List<EdgeShape> edgeShapes;
  private final List<List<Line2D>> lines;

  private LabelNudger(PlacedGraph diagram) {
    this.shapes = diagram.shapes();
    this.edgeShapes = new ArrayList<>(diagram.edgeShapes());
    this.lines = edgeShapes.stream().map(LabelNudger::pieces).toList();
  }

  static PlacedGraph tidy(PlacedGraph diagram) {
    LabelNudger nudger = new LabelNudger(diagram);
    for (int i = 0; i < nudger.edgeShapes.size(); i++) {
      if (!nudger.edgeShapes.get(i).label().isEmpty()) {
        nudger.nudge(i);
      }
    }
    return new PlacedGraph(diagram.title(), diagram.shapes(), List.copyOf(nudger.edgeShapes));
  }

  private void nudge(int index) {
    EdgeShape edgeShape = edgeShapes.get(index);
    Rectangle2D box = edgeShape.labelBox();
    Rectangle2D near = grown(box, 2 * REACH);
    List<Line2D> own = new ArrayList<>();
    List<Line2D> others = new ArrayList<>();
    List<Rectangle2D> solids = new ArrayList<>(shapes.stream().map(StateShape::box).toList());
    for (int i = 0; i < edgeShapes.size(); i++) {
      lines.get(i).stream().filter(near::intersectsLine).forEach((i == index ? own : others)::add);
      EdgeShape other = edgeShapes.get(i);
      Point2D base = other.line().getCurrentPoint();
      solids.add(grown(new Line2D.Double(base, other.tip()).getBounds2D(), 1));
      if (i != index && !other.label().isEmpty()) {
        solids.add(grown(other.labelBox(), GAP));
      }
    }
    solids.removeIf(solid -> !solid.intersects(near));
    double least = Double.MAX_VALUE;
    Point2D best = edgeShape.centre();
    for (int x = -REACH; x <= REACH; x += STEP) {
      for (int y = -REACH; y <= REACH; y += STEP) {
        Rectangle2D tried =
            new Rectangle2D.Double(box.getX() + x, box.getY() + y, box.getWidth(), box.getHeight());
        double cost = Math.hypot(x, y);
        cost += cost < least ? cost(tried, own, others, solids) : 0;
        if (cost < least) {
          least = cost;
          best = new Point2D.Double(tried.getCenterX(), tried.getCenterY());
        }
      }
    }
    edgeShapes.set(
        index,
        new EdgeShape(
            edgeShape.line(), edgeShape.tip(), edgeShape.label(), best, edgeShape.faint()));
  }

  private static double cost(
      Rectangle2D box, List<Line2D> own, List<Line2D> others, List<Rectangle2D> solids) {
    double toOwn = distance(box, own);
    double toOther = distance(box, others);
    long hits = solids.stream().filter(box::intersects).count();
    hits += (toOwn < 1 ? 1 : 0) + (toOther < 1 ? 1 : 0);
    return hits * COLLISION
        + 3 * Math.abs(toOwn - GAP)
        + 6 * Math.max(0, toOwn + 2 * GAP - toOther);
  }

  private static double distance(Rectangle2D box, List<Line2D> pieces) {
    double least = 2 * REACH;
    for (Line2D piece : pieces) {
      if (box.intersectsLine(piece)) {
        return 0;
      }
      for (int corner = 0; corner < 4; corner++) {
        double x = corner < 2 ? box.getMinX() : box.getMaxX();
        least =
            Math.min(least, piece.ptSegDist(x, corner % 2 == 0 ? box.getMinY() : box.getMaxY()));
      }
      double beside = Math.max(0, Math.abs(piece.getX2() - box.getCenterX()) - box.getWidth() / 2);
      double above = Math.max(0, Math.abs(piece.getY2() - box.getCenterY()) - box.getHeight() / 2);
      least = Math.min(least, Math.sqrt(beside * beside + above * above));
    }
    return least;
  }

  /** Returns an edge's curve as straight pieces. */
  static List<Line2D> pieces(EdgeShape edgeShape) {
    List<Line2D> pieces = new ArrayList<>();
    double[] point = new double[6];
    Point2D last = null;
    for (PathIterator part = edgeShape.line().getPathIterator(null, 0.5);
        !part.isDone();
        part.next()) {
      part.currentSegment(point);
      Point2D next = new Point2D.Double(point[0], point[1]);
      if (last != null) {
        pieces.add(new Line2D.Double(last, next));
      }
      last = next;
    }
    return pieces;
  }

  static Rectangle2D grown(Rectangle2D box, double by) {
    return new Rectangle2D.Double(
        box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
  }
}
