package dev.clex.gui.automaton;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import dev.clex.classroom.automata.drawing.Picture;
import dev.clex.core.output.Printable;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.PlainComponents;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Set;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** Shows a picture as large as fits, or else a few words. The current states have a ring. */
@SuppressWarnings("serial") // Never serialised.
final class PictureView extends JPanel {

  private static final double LARGEST_SCALE = 1.6;
  private static final double ZOOM_STEP = 1.4;

  private final double least;
  private final JLabel words = PlainComponents.muted("");
  private @Nullable Picture picture;
  private Set<Integer> lit = Set.of();
  private Theme theme = Theme.LIGHT;
  private double zoom = 1;

  /** Takes the least scale. A picture that does not fit at that scrolls to its lit states. */
  PictureView(String name, double least) {
    super(new BorderLayout());
    this.least = least;
    setName(name);
    words.setName(name + " words");
    words.setHorizontalAlignment(SwingConstants.CENTER);
    add(words);
  }

  void show(@Nullable Picture picture, String instead) {
    this.picture = picture;
    lit = picture == null ? Set.of() : lit;
    words.setText(Printable.of(instead));
    zoom = 1;
    resized();
  }

  /** Lights states, and brings them into view with their surroundings. */
  void light(Set<Integer> states) {
    lit = states;
    Rectangle room = getVisibleRect();
    Rectangle wanted = states.stream().map(this::ring).reduce(Rectangle::union).orElse(null);
    if (wanted != null) {
      wanted.grow(
          Math.max(0, room.width - wanted.width) * 2 / 5,
          Math.max(0, room.height - wanted.height) * 2 / 5);
      scrollRectToVisible(wanted.intersection(new Rectangle(getSize())));
    }
    repaint();
  }

  void zoom(int steps) {
    zoom = Math.max(0.2, Math.min(40, zoom * Math.pow(ZOOM_STEP, steps)));
    resized();
  }

  private void resized() {
    invalidate();
    getParent().getParent().validate();
    light(lit);
  }

  void restyle(Theme theme) {
    this.theme = theme;
    setBackground(theme.background());
  }

  @Nullable Picture picture() {
    return picture;
  }

  Set<Integer> lit() {
    return lit;
  }

  private double scale(Picture shown) {
    // The room is the scroll pane's, which its own bars do not change.
    Dimension room = getParent().getParent().getSize();
    double fitting =
        Math.min((room.width - 2.0) / shown.width(), (room.height - 2.0) / shown.height());
    double unit = UIScale.getUserScaleFactor();
    return zoom * Math.max(least * Math.sqrt(unit), Math.min(LARGEST_SCALE * unit, fitting));
  }

  private Point origin() {
    Dimension size = getPreferredSize();
    return new Point(
        Math.max(0, getWidth() - size.width) / 2, Math.max(0, getHeight() - size.height) / 2);
  }

  private Rectangle ring(int state) {
    if (picture == null) {
      return new Rectangle();
    }
    double scale = scale(picture);
    Rectangle ring =
        AffineTransform.getScaleInstance(scale, scale)
            .createTransformedShape(picture.boundsOf(state))
            .getBounds();
    ring.translate(origin().x, origin().y);
    return ring;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Rectangle clip = graphics.getClipBounds().intersection(getVisibleRect());
    if (picture == null || clip.isEmpty()) {
      return;
    }
    Graphics2D g = (Graphics2D) graphics.create();
    BufferedImage sheet = sheet(picture, clip, g.getTransform().getScaleX());
    g.drawImage(sheet, clip.x, clip.y, clip.width, clip.height, null);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(theme.accent());
    g.setStroke(new BasicStroke((float) (3 * scale(picture))));
    for (int state : lit) {
      Rectangle ring = ring(state);
      // An exit's box may stand in several places, so only its fill is lit.
      if (ring.width <= ring.height + 2) {
        g.drawOval(ring.x, ring.y, ring.width, ring.height);
      }
    }
    g.dispose();
  }

  /** Draws a part of the picture, and turns its black and white into the theme's colours. */
  private BufferedImage sheet(Picture shown, Rectangle part, double density) {
    int width = (int) Math.ceil(part.width * density);
    int height = (int) Math.ceil(part.height * density);
    BufferedImage sheet = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = sheet.createGraphics();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, width, height);
    g.scale(density, density);
    g.translate(origin().x - part.x, origin().y - part.y);
    shown.paint(g, scale(shown), lit);
    g.dispose();
    if (theme == Theme.DARK) {
      int[] shades = new int[256];
      Arrays.setAll(
          shades, red -> ColorFunctions.mix(theme.background(), theme.text(), red / 255f).getRGB());
      int[] pixels = ((DataBufferInt) sheet.getRaster().getDataBuffer()).getData();
      Arrays.setAll(pixels, at -> darkened(pixels[at], shades));
    }
    return sheet;
  }

  /** Inverts a colour's lightness and keeps its hue, so that an error exit stays red. */
  private static int darkened(int rgb, int[] shades) {
    int red = rgb >> 16 & 0xFF;
    int green = rgb >> 8 & 0xFF;
    int blue = rgb & 0xFF;
    int sum = Math.max(red, Math.max(green, blue)) + Math.min(red, Math.min(green, blue));
    return (shades[sum - red] & 0xFF0000)
        | (shades[sum - green] & 0xFF00)
        | (shades[sum - blue] & 0xFF);
  }

  @Override
  public Dimension getPreferredSize() {
    double scale = picture == null ? 0 : scale(picture);
    return picture == null
        ? new Dimension()
        : new Dimension((int) (picture.width() * scale), (int) (picture.height() * scale));
  }
}
