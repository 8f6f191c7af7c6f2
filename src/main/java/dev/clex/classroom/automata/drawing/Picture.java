package dev.clex.classroom.automata.drawing;

import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.drawing.Diagram.Connector;
import dev.clex.classroom.automata.drawing.Diagram.StateShape;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Stages laid out one above the other, once. It can then be drawn any number of times, on any
 * thread, with any states of the first stage lit.
 */
public final class Picture {
  /** A larger picture cannot be read. */
  private static final int MAX_PARTS = 1000;

  private static final double MAX_PIXELS = 32e6;
  private static final double LONGEST_SIDE = 32_000;
  private static final double LEAST_SCALE = 0.5;
  private static final int MARGIN = 12;
  private static final int HEADING = 28;
  private static final int RING = 4;
  private static final int INK = 0x000000;
  private static final int FAINT = 0x5A5A5A;
  private static final int PAPER = 0xFFFFFF;
  private static final int LIT = 0xCFE3FF;

  /** A diagram, and where its origin and its heading lie in the picture. */
  private record Panel(Diagram diagram, double x, double y, double top) {}

  private final List<Panel> panels = new ArrayList<>();
  private final int width;
  private final int height;

  private Picture(List<Diagram> diagrams) {
    double widest = 0;
    double top = MARGIN;
    for (Diagram diagram : diagrams) {
      Rectangle2D bounds = diagram.bounds();
      panels.add(new Panel(diagram, MARGIN - bounds.getX(), top + HEADING - bounds.getY(), top));
      widest = Math.max(widest, Math.max(bounds.getWidth(), TextMetrics.width(diagram.title())));
      top += HEADING + bounds.getHeight() + 2 * MARGIN;
    }
    this.width = (int) Math.ceil(widest) + 2 * MARGIN;
    this.height = (int) Math.ceil(top) - MARGIN;
  }

  /**
   * Lays out one or more stages, which can take seconds.
   *
   * @throws AutomatonException if the picture would be too large, or a stage is the postfix form
   */
  public static Picture of(AutomatonStages automaton, List<Stage> stages) {
    if (stages.contains(Stage.POSTFIX)) {
      throw new AutomatonException("the postfix form cannot be drawn");
    }
    List<StateGraph> graphs =
        stages.stream().map(stage -> StateGraph.of(automaton, stage)).toList();
    int parts =
        graphs.stream()
            .flatMap(graph -> graph.states().stream())
            .mapToInt(state -> 1 + state.edges().size())
            .sum();
    if (parts > MAX_PARTS) {
      throw undrawable(
          "the picture would pass the limit of " + MAX_PARTS + " states and edges",
          stages.equals(List.of(Stage.MIN)) ? "use" : "try the minimal DFA, or");
    }
    return new Picture(
        graphs.stream()
            .map(graph -> GraphLayout.of(graph, automaton.caption(graph.stage())))
            .toList());
  }

  static AutomatonException undrawable(String cause, String verb) {
    return new AutomatonException(
        ui -> cause + (ui.dot().isEmpty() ? "" : "; " + verb + " " + ui.dot()), "", -1);
  }

  /** Returns the width at scale 1. */
  public int width() {
    return width;
  }

  /** Returns the height at scale 1. */
  public int height() {
    return height;
  }

  /** Returns where a state of the first stage is, at scale 1. */
  public Rectangle2D boundsOf(int state) {
    Panel panel = panels.get(0);
    Rectangle2D box = panel.diagram.shapes().get(state).box();
    return new Rectangle2D.Double(
        panel.x + box.getX(), panel.y + box.getY(), box.getWidth(), box.getHeight());
  }

  /** Returns an SVG document. */
  public String svg(Set<Integer> lit) {
    SvgPen pen = new SvgPen(width, height, panels.get(0).diagram.title());
    draw(pen, lit);
    return pen.finish();
  }

  /** Paints on white, with the top left corner at the origin. The graphics stay as they were. */
  public void paint(Graphics2D graphics, double scale, Set<Integer> lit) {
    Graphics2D own = (Graphics2D) graphics.create();
    try {
      draw(new PixelPen(own, scale, width, height), lit);
    } finally {
      own.dispose();
    }
  }

  /**
   * Returns a PNG file at twice the size, or at less if that would be too many pixels.
   *
   * @throws AutomatonException if it would be too small to read, or Java cannot draw
   */
  public byte[] png(Set<Integer> lit) {
    double fitting =
        Math.min(Math.sqrt(MAX_PIXELS / width / height), LONGEST_SIDE / Math.max(width, height));
    if (fitting < LEAST_SCALE) {
      throw new AutomatonException(
          "the picture is over the limit for a PNG that can be read; use SVG");
    }
    double scale = Math.min(2, fitting);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      BufferedImage image =
          new BufferedImage(
              (int) (width * scale), (int) (height * scale), BufferedImage.TYPE_3BYTE_BGR);
      Graphics2D graphics = image.createGraphics();
      paint(graphics, scale, lit);
      graphics.dispose();
      ImageIO.write(image, "png", out);
    } catch (IOException | LinkageError | InternalError | RuntimeException noFonts) {
      throw new AutomatonException(
          "this Java cannot draw a PNG, probably for lack of fonts (" + noFonts + "); use SVG");
    }
    return bytes.toByteArray();
  }

  private void draw(Pen pen, Set<Integer> lit) {
    for (int i = 0; i < panels.size(); i++) {
      Panel panel = panels.get(i);
      pen.origin(MARGIN, panel.top);
      pen.text(panel.diagram.title(), 0, TextMetrics.SIZE / 2, false, INK);
      pen.origin(panel.x, panel.y);
      panel.diagram.connectors().forEach(connector -> draw(pen, connector));
      List<StateShape> shapes = panel.diagram.shapes();
      for (int state = 0; state < shapes.size(); state++) {
        draw(pen, shapes.get(state), i == 0 && lit.contains(state) ? LIT : PAPER);
      }
    }
  }

  private static void draw(Pen pen, StateShape shape, int fill) {
    Rectangle2D box = shape.box();
    pen.oval(box, fill, INK);
    if (shape.accepting()) {
      Rectangle2D inner = new Rectangle2D.Double();
      inner.setFrameFromCenter(
          box.getCenterX(), box.getCenterY(), box.getX() + RING, box.getY() + RING);
      pen.oval(inner, fill, INK);
    }
    boolean named = !shape.rule().isEmpty();
    pen.text(shape.name(), box.getCenterX(), box.getCenterY() - (named ? 9 : 0), true, INK);
    if (named) {
      pen.text(shape.rule(), box.getCenterX(), box.getCenterY() + 6, true, INK);
    }
  }

  private static void draw(Pen pen, Connector connector) {
    int colour = connector.faint() ? FAINT : INK;
    Point2D base = connector.line().getCurrentPoint();
    Point2D tip = connector.tip();
    double sideX = 0.33 * (tip.getY() - base.getY());
    double sideY = 0.33 * (base.getX() - tip.getX());
    Path2D head = new Path2D.Double();
    head.moveTo(tip.getX(), tip.getY());
    head.lineTo(base.getX() + sideX, base.getY() + sideY);
    head.lineTo(base.getX() - sideX, base.getY() - sideY);
    head.closePath();
    pen.line(connector.line(), colour);
    pen.fill(head, colour);
    if (!connector.label().isEmpty()) {
      pen.text(
          connector.label(), connector.centre().getX(), connector.centre().getY(), true, colour);
    }
  }
}
