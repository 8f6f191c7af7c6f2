package dev.clex.gui;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import dev.clex.gui.files.WindowSettings;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsConfiguration;
import java.awt.Rectangle;
import javax.swing.JFrame;

/** Sizes the window for its text, and keeps it within the screen that it is on. */
final class FrameSize {
  private static final Dimension USUAL = new Dimension(1280, 780);
  private static final Dimension LEAST = new Dimension(640, 400);

  private FrameSize() {}

  /** Centres a new window, in the size that it last had. */
  static void start(JFrame frame, WindowSettings last) {
    Rectangle screen = screen(frame);
    frame.setMinimumSize(
        new Dimension(Math.min(LEAST.width, screen.width), Math.min(LEAST.height, screen.height)));
    boolean known = last.width() >= LEAST.width && last.height() >= LEAST.height;
    centre(frame, known ? new Dimension(last.width(), last.height()) : UIScale.scale(USUAL));
  }

  /** Makes room for larger text. */
  static void grow(JFrame frame) {
    Dimension usual = UIScale.scale(USUAL);
    if (frame.getExtendedState() == Frame.NORMAL) {
      int width = Math.max(usual.width, frame.getWidth());
      centre(frame, new Dimension(width, Math.max(usual.height, frame.getHeight())));
    }
  }

  private static void centre(JFrame frame, Dimension wanted) {
    Rectangle screen = screen(frame);
    int width = Math.min(wanted.width, screen.width);
    int height = Math.min(wanted.height, screen.height);
    int x = screen.x + (screen.width - width) / 2;
    frame.setBounds(x, screen.y + (screen.height - height) / 2, width, height);
  }

  private static Rectangle screen(JFrame frame) {
    GraphicsConfiguration screen = frame.getGraphicsConfiguration();
    return FlatUIUtils.subtractInsets(
        screen.getBounds(), frame.getToolkit().getScreenInsets(screen));
  }
}
