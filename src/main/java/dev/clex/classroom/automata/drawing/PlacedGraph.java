package dev.clex.classroom.automata.drawing;

import dev.clex.classroom.automata.StateGraph;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** One graph, laid out: the geometry from which both SVG and pixels are made. */
record PlacedGraph(String title, List<StateShape> shapes, List<EdgeShape> edgeShapes) {
  /** The room between a state and a rule beside it. */
  static final double BESIDE = 8;

  /** A state, where it lies, and whether its rule is written beside it and not inside. */
  record StateShape(Rectangle2D box, StateGraph.State state, boolean ruleBeside) {
    double right() {
      return box.getMaxX()
          + (ruleBeside && !state.rule().isEmpty() ? BESIDE + TextMetrics.width(state.rule()) : 0);
    }

    /** Returns where the stars begin: outside the outline, at the top right. */
    Point2D starsAt() {
      return new Point2D.Double(box.getCenterX() + 0.38 * box.getWidth() + 2, box.getY() + 4);
    }
  }

  /** An edge: a line, the tip of the arrow that follows it, and its label with its centre. */
  record EdgeShape(Path2D line, Point2D tip, String label, Point2D centre, boolean faint) {
    Rectangle2D labelBox() {
      return TextMetrics.box(label, centre);
    }
  }

  /** Returns the room that all but the title takes. */
  Rectangle2D bounds() {
    Rectangle2D bounds = shapes.get(0).box.getBounds2D();
    for (StateShape shape : shapes) {
      bounds.add(shape.box);
      bounds.add(shape.right(), shape.box.getY());
      bounds.add(
          shape.starsAt().getX() + 1.4 * TextMetrics.width(shape.state.stars()), shape.box.getY());
    }
    for (EdgeShape edgeShape : edgeShapes) {
      bounds.add(edgeShape.line.getBounds2D());
      bounds.add(edgeShape.labelBox());
    }
    return bounds;
  }
}
