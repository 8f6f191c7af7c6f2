package dev.clex.classroom.automata.drawing;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * One stage, laid out: the geometry from which both SVG and pixels are made.
 *
 * @param shapes the states, in the order of their numbers
 */
record Diagram(String title, List<StateShape> shapes, List<Connector> connectors) {
  /** A state, with the rule that it accepts if there are several. */
  record StateShape(Rectangle2D box, String name, String rule, boolean accepting) {}

  /** An edge: a line, the tip of the arrow that follows it, and its label with its centre. */
  record Connector(Path2D line, Point2D tip, String label, Point2D centre, boolean faint) {
    Rectangle2D labelBox() {
      return TextMetrics.box(label, centre);
    }
  }

  /** Returns the room that all but the title takes. */
  Rectangle2D bounds() {
    Rectangle2D bounds = shapes.get(0).box.getBounds2D();
    shapes.forEach(shape -> bounds.add(shape.box));
    for (Connector connector : connectors) {
      bounds.add(connector.line.getBounds2D());
      bounds.add(connector.labelBox());
    }
    return bounds;
  }
}
