package dev.clex.gui.look;

import dev.clex.fault.Severity;
import dev.clex.token.Category;
import java.awt.Color;

/** The colours of the window, each in a light and a dark version. */
public enum Theme {
  LIGHT,
  DARK;

  public Color background() {
    return pick(0xFFFFFF, 0x1E1F22);
  }

  public Color panel() {
    return pick(0xF5F6F8, 0x2B2D30);
  }

  public Color text() {
    return pick(0x1F2328, 0xDFE1E5);
  }

  public Color muted() {
    return pick(0x666E7A, 0x969BA5);
  }

  public Color accent() {
    return pick(0x2F6FEB, 0x548AF7);
  }

  public Color selection() {
    return pick(0xCFE0FF, 0x2E436E);
  }

  public Color currentLine() {
    return pick(0xF3F6FC, 0x26282E);
  }

  /** Returns the colour behind what a search has found. */
  public Color found() {
    return pick(0xFFE9A3, 0x5A4A1C);
  }

  /** Returns the colour behind a piece of text that is wrong. */
  public Color mistake() {
    return pick(0xFFB8BD, 0x8A2F36);
  }

  /** Returns the tint that is laid over a line with an error. */
  public Color errorLine() {
    return new Color(255, 40, 50, this == LIGHT ? 30 : 40);
  }

  /** Returns the colour behind a row of a table that has an error. */
  public Color errorRow() {
    return pick(0xFFE6E7, 0x412025);
  }

  /** Returns green for a good result, and red for a bad one. */
  public Color verdict(boolean good) {
    return good ? of(Category.STRING) : of(Severity.ERROR);
  }

  public Color of(Severity severity) {
    return switch (severity) {
      case ERROR -> pick(0xCF222E, 0xFF7B80);
      case WARNING -> pick(0x9A6700, 0xE8B851);
      case NOTE -> accent();
    };
  }

  public Color of(Category category) {
    return switch (category) {
      case KEYWORD -> pick(0x7A35D1, 0xC9A0FF);
      case IDENTIFIER -> text();
      case NUMBER -> pick(0x0550AE, 0x79C0FF);
      case CHAR -> pick(0x0B7285, 0x56D4DD);
      case STRING, HEADER -> pick(0x15772F, 0x86CF8B);
      case OPERATOR -> pick(0xA84B00, 0xF2A866);
      case LIMIT -> pick(0x4B5563, 0xB4B9C2);
      case DIRECTIVE -> pick(0xB02A78, 0xF592C5);
      case COMMENT -> muted();
      case INVALID -> of(Severity.ERROR);
    };
  }

  private Color pick(int light, int dark) {
    return new Color(this == LIGHT ? light : dark);
  }
}
