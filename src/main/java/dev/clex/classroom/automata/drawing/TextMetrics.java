package dev.clex.classroom.automata.drawing;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.graphper.api.attributes.FontStyle;
import org.graphper.def.FlatPoint;
import org.graphper.layout.FontSelector;
import org.graphper.layout.MeasureText;

/**
 * The room that a text gets in a picture, judged from its characters alone. The layout library
 * loads this class as a service in place of its own, so that a layout needs no fonts and is the
 * same on every machine.
 */
public final class TextMetrics implements MeasureText, FontSelector {
  static final double SIZE = 13;

  /** From the middle of a line down to its baseline. */
  static final double DROP = 0.35 * SIZE;

  /** For the service loader. */
  public TextMetrics() {}

  /** Returns a width that is enough in the common sans-serif fonts. */
  static double width(String text) {
    return SIZE * text.codePoints().mapToDouble(TextMetrics::ems).sum();
  }

  static Rectangle2D box(String text, Point2D centre) {
    double width = width(text);
    return new Rectangle2D.Double(centre.getX() - width / 2, centre.getY() - SIZE / 2, width, SIZE);
  }

  private static double ems(int c) {
    if (c > 0x7F) {
      return c < 0x500 ? 0.75 : 1.05;
    } else if (" !'(),-./:;I[\\]fijlrt|".indexOf(c) >= 0) {
      return 0.38;
    }
    return "%@MWmw".indexOf(c) >= 0
        ? 0.95
        : Character.isLowerCase(c) || Character.isDigit(c) ? 0.63 : 0.78;
  }

  @Override
  public FlatPoint measure(String text, String font, double size, FontStyle... styles) {
    return new FlatPoint(SIZE + 4, width(text) + 6);
  }

  @Override
  public int order() {
    return Integer.MIN_VALUE;
  }

  @Override
  public boolean envSupport() {
    return true;
  }

  @Override
  public String defaultFont() {
    return "sans-serif";
  }
}
