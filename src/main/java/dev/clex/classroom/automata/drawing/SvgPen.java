package dev.clex.classroom.automata.drawing;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;

/** Draws as SVG, in which labels stay text. */
final class SvgPen implements Pen {
  private final StringBuilder out = new StringBuilder();
  private double left;
  private double top;

  SvgPen(int width, int height, String title) {
    out.append(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"")
        .append(" width=\"" + width + "\" height=\"" + height + "\"")
        .append(" viewBox=\"0 0 " + width + " " + height + "\" xml:space=\"preserve\"")
        .append(
            " font-family=\"Helvetica, Arial, sans-serif\""
                + attribute("font-size", TextMetrics.SIZE))
        .append(">\n<title>" + escape(title) + "</title>\n")
        .append("<rect width=\"" + width + "\" height=\"" + height + "\" fill=\"#ffffff\"/>\n");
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
  public void oval(Rectangle2D box, int fill, int outline) {
    out.append("<ellipse")
        .append(attribute("cx", left + box.getCenterX()) + attribute("cy", top + box.getCenterY()))
        .append(attribute("rx", box.getWidth() / 2) + attribute("ry", box.getHeight() / 2))
        .append(colour("fill", fill) + colour("stroke", outline) + "/>\n");
  }

  @Override
  public void box(Rectangle2D box, int fill, int outline) {
    out.append("<rect" + attribute("x", left + box.getX()) + attribute("y", top + box.getY()))
        .append(attribute("width", box.getWidth()) + attribute("height", box.getHeight()))
        .append(colour("fill", fill) + colour("stroke", outline) + "/>\n");
  }

  @Override
  public void line(Path2D path, int colour) {
    out.append("<path d=\"" + data(path) + "\" fill=\"none\"" + colour("stroke", colour) + "/>\n");
  }

  @Override
  public void fill(Path2D path, int colour) {
    out.append("<path d=\"" + data(path) + "\"" + colour("fill", colour) + "/>\n");
  }

  @Override
  public void text(String text, double x, double y, boolean centred, int colour) {
    out.append("<text" + attribute("x", left + x) + attribute("y", top + y + TextMetrics.DROP))
        .append(centred ? " text-anchor=\"middle\"" : "")
        .append(colour("fill", colour) + ">" + escape(text) + "</text>\n");
  }

  private String data(Path2D path) {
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
    return " " + name + "=\"#" + Integer.toHexString(0x1000000 | rgb).substring(1) + "\"";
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
