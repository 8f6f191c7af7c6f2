package dev.clex.classroom.automata.drawing;

import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.StateGraph.Role;
import dev.clex.classroom.automata.drawing.PlacedGraph.EdgeShape;
import dev.clex.classroom.automata.drawing.PlacedGraph.StateShape;
import dev.clex.classroom.automata.tokens.TokenDiagram;
import dev.clex.core.output.Printable;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Graphs laid out one above the other, once. It can then be drawn any number of times, on any
 * thread, with any states lit.
 */
public final class Picture {
  /** A larger picture cannot be read. */
  private static final int MAX_PARTS = 1000;

  private static final double MAX_PIXELS = 32e6;
  private static final double LONGEST_SIDE = 32_000;
  private static final double LEAST_SCALE = 0.5;

  /** Panels stand in one column up to this height, and else side by side up to this width. */
  private static final int PAGE_HEIGHT = 1200;

  private static final int PAGE_WIDTH = 1050;

  private static final int MARGIN = 12;
  private static final int HEADING = 28;
  private static final int LINE = 19;
  private static final int RING = 4;
  private static final int INK = 0x000000;
  private static final int RED = 0xA01818;
  private static final int FAINT = 0x5A5A5A;
  private static final int PAPER = 0xFFFFFF;
  private static final int LIT = 0xCFE3FF;

  /** A diagram, and where its origin and its heading lie in the picture. */
  private record Panel(PlacedGraph graph, double x, double y, Rectangle2D room) {}

  private final List<Panel> panels = new ArrayList<>();
  private final List<String> legend;
  private final double legendTop;
  private final int width;
  private final int height;

  /** Puts the diagrams below each other, or side by side as far as they fit a width. */
  private Picture(List<PlacedGraph> diagrams, List<String> legend, double widthToFill) {
    Rectangle2D all =
        new Rectangle2D.Double(
            0, 0, legend.stream().mapToDouble(TextMetrics::width).max().orElse(0) + MARGIN, 0);
    for (PlacedGraph diagram : diagrams) {
      Rectangle2D bounds = diagram.bounds();
      int heading = diagram.title().isEmpty() ? 0 : HEADING;
      double wide = Math.max(bounds.getWidth(), TextMetrics.width(diagram.title()));
      Rectangle2D room = freeRoom(wide, heading + bounds.getHeight(), widthToFill);
      all.add(room);
      panels.add(
          new Panel(
              diagram, room.getX() - bounds.getX(), room.getY() + heading - bounds.getY(), room));
    }
    this.legend = legend;
    this.legendTop = all.getMaxY() + 2 * MARGIN;
    this.width = (int) Math.ceil(all.getMaxX()) + MARGIN;
    this.height = (int) Math.ceil(legendTop) + (legend.isEmpty() ? -MARGIN : LINE * legend.size());
  }

  /** Returns the highest place beside or below the panels so far, and not above the last. */
  private Rectangle2D freeRoom(double wide, double high, double widthToFill) {
    double highest = panels.isEmpty() ? MARGIN : panels.get(panels.size() - 1).room.getY();
    Set<Double> tops = new TreeSet<>(List.of(highest));
    Set<Double> lefts = new TreeSet<>(List.of((double) MARGIN));
    for (Panel panel : panels) {
      tops.add(Math.max(highest, panel.room.getMaxY() + 2 * MARGIN));
      lefts.add(panel.room.getMaxX() + 2 * MARGIN);
    }
    lefts.removeIf(left -> left > MARGIN && left + wide > widthToFill);
    for (double top : tops) {
      for (double left : lefts) {
        Rectangle2D room = new Rectangle2D.Double(left, top, wide, high);
        if (panels.stream()
            .map(Panel::room)
            .noneMatch(LabelNudger.grown(room, MARGIN)::intersects)) {
          return room;
        }
      }
    }
    throw new AssertionError("there is always room below all panels");
  }

  /**
   * Lays out stages, which can take seconds. A title of null is the usual one, and "" is none.
   *
   * @throws AutomatonException if the picture would be too large, or a stage is no automaton
   */
  public static Picture of(AutomatonStages automaton, List<Stage> stages, @Nullable String title) {
    List<StateGraph> graphs = StateGraph.of(automaton, stages, title);
    requireSmall(graphs, stages.equals(List.of(Stage.MIN)) ? "use" : "try the minimal DFA, or");
    return new Picture(graphs.stream().map(GraphLayout::of).toList(), List.of(), 0);
  }

  /**
   * Lays out a token's diagram with its legend. A title of null is the usual one, and "" is none.
   */
  public static Picture of(TokenDiagram diagram, @Nullable String title) {
    List<StateGraph> graphs = StateGraph.titled(diagram.panels(), title);
    requireSmall(graphs, "use");
    List<PlacedGraph> panels = graphs.stream().map(TreeLayout::of).toList();
    Picture column = new Picture(panels, diagram.legend(), 0);
    return column.height <= PAGE_HEIGHT
        ? column
        : new Picture(panels, diagram.legend(), PAGE_WIDTH);
  }

  private static void requireSmall(List<StateGraph> graphs, String verb) {
    Stream<StateGraph.State> states = graphs.stream().flatMap(graph -> graph.states().stream());
    if (states.mapToInt(state -> 1 + state.edges().size()).sum() > MAX_PARTS) {
      throw undrawable(
          "the picture would pass the limit of " + MAX_PARTS + " states and edges", verb);
    }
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

  /** Returns where a state is first drawn, at scale 1. */
  public Rectangle2D boundsOf(int state) {
    for (Panel panel : panels) {
      for (StateShape shape : panel.graph.shapes()) {
        if (shape.state().ids().contains(state)) {
          Rectangle2D box = shape.box();
          return new Rectangle2D.Double(
              panel.x + box.getX(), panel.y + box.getY(), box.getWidth(), box.getHeight());
        }
      }
    }
    throw new IllegalArgumentException("no state " + state);
  }

  /** Returns an SVG document. */
  public String svg(Set<Integer> lit) {
    SvgPen pen = new SvgPen(width, height, panels.get(0).graph.title());
    draw(pen, lit);
    return pen.finish();
  }

  /** Paints on white, with the top left corner at the origin. It changes the graphics' settings. */
  public void paint(Graphics2D graphics, double scale, Set<Integer> lit) {
    draw(new PixelPen(graphics, scale, width, height), lit);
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
    for (Panel panel : panels) {
      pen.origin(panel.room.getX(), panel.room.getY());
      if (!panel.graph.title().isEmpty()) {
        pen.text(panel.graph.title(), 0, TextMetrics.SIZE / 2, false, INK);
      }
      pen.origin(panel.x, panel.y);
      panel.graph.edgeShapes().forEach(edgeShape -> draw(pen, edgeShape));
      for (StateShape shape : panel.graph.shapes()) {
        draw(pen, shape, shape.state().ids().stream().anyMatch(lit::contains) ? LIT : PAPER);
      }
    }
    pen.origin(MARGIN, legendTop);
    for (int i = 0; i < legend.size(); i++) {
      pen.text(legend.get(i), 0, LINE * i, false, FAINT);
    }
  }

  private static void draw(Pen pen, StateShape shape, int fill) {
    Rectangle2D box = shape.box();
    StateGraph.State state = shape.state();
    int ink = state.role() == Role.ERROR ? RED : INK;
    pen.shape(state.role().isBox() ? box : oval(box), fill, ink);
    if (state.role() == Role.ACCEPTING) {
      pen.shape(oval(LabelNudger.grown(box, -RING)), fill, ink);
    }
    boolean named = !state.rule().isEmpty() && !shape.ruleBeside();
    double nameY = box.getCenterY() - (named ? 9 : 0);
    pen.text(Printable.brief(state.name()), box.getCenterX(), nameY, true, ink);
    if (named) {
      pen.text(Printable.brief(state.rule()), box.getCenterX(), box.getCenterY() + 6, true, ink);
    } else if (!state.rule().isEmpty()) {
      pen.text(state.rule(), box.getMaxX() + PlacedGraph.BESIDE, box.getCenterY() + 2, false, ink);
    }
    if (!state.stars().isEmpty()) {
      pen.text(state.stars(), shape.starsAt().getX(), shape.starsAt().getY(), false, ink);
    }
  }

  private static void draw(Pen pen, EdgeShape edgeShape) {
    int colour = edgeShape.faint() ? FAINT : INK;
    Point2D base = edgeShape.line().getCurrentPoint();
    Point2D tip = edgeShape.tip();
    double sideX = 0.33 * (tip.getY() - base.getY());
    double sideY = 0.33 * (base.getX() - tip.getX());
    Path2D head = new Path2D.Double();
    head.moveTo(tip.getX(), tip.getY());
    head.lineTo(base.getX() + sideX, base.getY() + sideY);
    head.lineTo(base.getX() - sideX, base.getY() - sideY);
    head.closePath();
    pen.shape(edgeShape.line(), Pen.NONE, colour);
    pen.shape(head, colour, Pen.NONE);
    if (!edgeShape.label().isEmpty()) {
      pen.text(
          edgeShape.label(), edgeShape.centre().getX(), edgeShape.centre().getY(), true, colour);
    }
  }

  private static Shape oval(Rectangle2D box) {
    return new Ellipse2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight());
  }
}
