package dev.clex.gui.look;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import javax.swing.Icon;
import javax.swing.UIManager;

/** A line icon for the toolbar, drawn on a grid of 16 so that it is sharp at any size. */
@SuppressWarnings("ImmutableEnumChecker") // No shape is changed after it is made.
public enum ToolbarIcon implements Icon {
  OPEN(new int[] {1, 2, 6, 2, 8, 4, 14, 4, 14, 13, 1, 13, 1, 2}, new int[] {1, 7, 14, 7}),
  SAVE(
      new int[] {2, 2, 11, 2, 14, 5, 14, 14, 2, 14, 2, 2},
      new int[] {5, 14, 5, 9, 11, 9, 11, 14},
      new int[] {5, 5, 9, 5}),
  ANALYSE(new int[] {4, 2, 13, 8, 4, 14, 4, 2}),
  EXPORT(
      new int[] {2, 10, 2, 14, 14, 14, 14, 10},
      new int[] {8, 10, 8, 2},
      new int[] {5, 5, 8, 2, 11, 5}),
  FIX(new int[] {2, 8, 6, 12, 14, 3});

  private final Path2D shape = new Path2D.Float();

  /** Takes strokes, each as the x and y of its corners. */
  ToolbarIcon(int[]... strokes) {
    for (int[] stroke : strokes) {
      shape.moveTo(stroke[0], stroke[1]);
      for (int i = 2; i < stroke.length; i += 2) {
        shape.lineTo(stroke[i], stroke[i + 1]);
      }
    }
  }

  @Override
  public int getIconWidth() {
    return UIScale.scale(16);
  }

  @Override
  public int getIconHeight() {
    return UIScale.scale(16);
  }

  @Override
  public void paintIcon(Component button, Graphics graphics, int x, int y) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.translate(x, y);
    UIScale.scaleGraphics(g);
    g.setColor(
        UIManager.getColor(
            button.isEnabled() ? "Component.accentColor" : "Label.disabledForeground"));
    g.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    g.draw(shape);
    g.dispose();
  }
}
