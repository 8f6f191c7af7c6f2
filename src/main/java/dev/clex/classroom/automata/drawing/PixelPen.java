package dev.clex.classroom.automata.drawing;

import static java.util.stream.Collectors.joining;

import dev.clex.core.output.Printable;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** Draws with Java 2D, on a screen or in an image. */
final class PixelPen implements Pen {
  private final Graphics2D graphics;
  private final AffineTransform home;

  /** Takes graphics whose settings it may change, and clears the picture's area. */
  PixelPen(Graphics2D graphics, double scale, int width, int height) {
    this.graphics = graphics;
    graphics.scale(scale, scale);
    this.home = graphics.getTransform();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setStroke(new BasicStroke(1));
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, (int) TextMetrics.SIZE));
  }

  @Override
  public void origin(double x, double y) {
    graphics.setTransform(home);
    graphics.translate(x, y);
  }

  @Override
  public void shape(Shape shape, int fill, int outline) {
    if (fill != NONE) {
      graphics.setColor(new Color(fill));
      graphics.fill(shape);
    }
    if (outline != NONE) {
      graphics.setColor(new Color(outline));
      graphics.draw(shape);
    }
  }

  /** A character that no font has is written by number, and text is narrowed to fit its room. */
  @Override
  public void text(String text, double x, double y, boolean centred, int colour) {
    Font font = graphics.getFont();
    String shown =
        text.codePoints()
            .mapToObj(c -> font.canDisplay(c) ? Character.toString(c) : Printable.codePoint(c))
            .collect(joining());
    double width = font.getStringBounds(shown, graphics.getFontRenderContext()).getWidth();
    double squeeze = Math.max(0.6, Math.min(1, (TextMetrics.width(text) + 4) / width));
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y + TextMetrics.DROP);
    graphics.scale(squeeze, 1);
    graphics.setColor(new Color(colour));
    graphics.drawString(shown, centred ? (float) -width / 2 : 0, 0);
    graphics.setTransform(before);
  }
}
