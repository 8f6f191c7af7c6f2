package dev.clex.classroom.automata.drawing;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;

/** Draws as SVG, in which labels stay text. */
final class SvgPen implements Pen {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
      xml:space="preserve" font-family="Helvetica, Arial, sans-serif" font-size="%3$s">
      <title>%4$s</title>
      <rect width="%1$s" height="%2$s" fill="#ffffff"/>
      """;

  private final StringBuilder out = new StringBuilder();
  private double left;
  private double top;

  SvgPen(int width, int height, String title) {
    out.append(HEAD.formatted(width, height, number(TextMetrics.SIZE), escape(title)));
  }

  String finish() {
    return out + "</svg>\n";
  }

  @Override
  public void origin(double x, double y) {
    left = x;
    top = y;
  }

  @Override
  public void shape(Shape shape, int fill, int outline) {
    if (shape instanceof Ellipse2D box) {
      out.append("<ellipse")
          .append(
              attribute("cx", left + box.getCenterX()) + attribute("cy", top + box.getCenterY()))
          .append(attribute("rx", box.getWidth() / 2) + attribute("ry", box.getHeight() / 2));
    } else if (shape instanceof Rectangle2D box) {
      out.append("<rect" + attribute("x", left + box.getX()) + attribute("y", top + box.getY()))
          .append(attribute("width", box.getWidth()) + attribute("height", box.getHeight()));
    } else {
      out.append("<path d=\"" + data(shape) + "\"");
    }
    out.append(fill == NONE ? " fill=\"none\"" : colour("fill", fill));
    out.append(outline == NONE ? "" : colour("stroke", outline)).append("/>\n");
  }

  @Override
  public void text(String text, double x, double y, boolean centred, int colour) {
    out.append("<text" + attribute("x", left + x) + attribute("y", top + y + TextMetrics.DROP))
        .append(centred ? " text-anchor=\"middle\"" : "")
        .append(colour("fill", colour) + ">" + escape(text) + "</text>\n");
  }

  private String data(Shape path) {
    StringBuilder data = new StringBuilder();
    double[] points = new double[6];
    for (PathIterator part = path.getPathIterator(null); !part.isDone(); part.next()) {
      int type = part.currentSegment(points);
      data.append("MLQCZ".charAt(type));
      int count = type == PathIterator.SEG_CLOSE ? 0 : Math.max(1, type);
      for (int i = 0; i < count; i++) {
        data.append(i == 0 ? "" : " ").append(number(left + points[2 * i]));
        data.append(',').append(number(top + points[2 * i + 1]));
      }
    }
    return data.toString();
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }

  private static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  private static String colour(String name, int rgb) {
    return " %s=\"#%06x\"".formatted(name, rgb);
  }

  /** Safe text has no controls, but may have the two other characters that XML forbids. */
  private static String escape(String text) {
    return text.replace("\uFFFE", "<U+FFFE>")
        .replace("\uFFFF", "<U+FFFF>")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
