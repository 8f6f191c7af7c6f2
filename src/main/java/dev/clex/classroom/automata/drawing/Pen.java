package dev.clex.classroom.automata.drawing;

import java.awt.Shape;

/** What a picture is drawn with. Colours are RGB numbers, so that SVG loads no graphics library. */
interface Pen {
  /** As a colour: leaves a shape with no fill, or with no outline. */
  int NONE = -1;

  /** Puts the origin of what follows at a point of the picture. */
  void origin(double x, double y);

  void shape(Shape shape, int fill, int outline);

  /** Writes safe text with its middle at a height, and either its centre or its start at x. */
  void text(String text, double x, double y, boolean centred, int colour);
}
