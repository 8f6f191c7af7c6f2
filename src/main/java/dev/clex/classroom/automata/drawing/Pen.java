package dev.clex.classroom.automata.drawing;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** What a picture is drawn with. Colours are RGB numbers, so that SVG loads no graphics library. */
interface Pen {
  /** Puts the origin of what follows at a point of the picture. */
  void origin(double x, double y);

  void oval(Rectangle2D box, int fill, int outline);

  void box(Rectangle2D box, int fill, int outline);

  void line(Path2D path, int colour);

  void fill(Path2D path, int colour);

  /** Writes safe text with its middle at a height, and either its centre or its start at x. */
  void text(String text, double x, double y, boolean centred, int colour);
}
