package dev.clex.core.output;

/** A terminal colour. */
public enum AnsiStyle {
  /** No colour. */
  PLAIN(""),
  /** Bold. */
  BOLD("1"),
  /** Faint. */
  FAINT("2"),
  /** Bold red. */
  RED("1;31"),
  /** Green. */
  GREEN("32"),
  /** Yellow. */
  YELLOW("33"),
  /** Bold blue. */
  BLUE("1;34"),
  /** Bold magenta. */
  MAGENTA("1;35"),
  /** Cyan. */
  CYAN("36");

  private final String parameters;

  AnsiStyle(String parameters) {
    this.parameters = parameters;
  }

  /** Returns the text in this style if colour is on, else as it is. */
  public String apply(String text, boolean colour) {
    return on(colour) + text + off(colour);
  }

  /** Returns what turns this style on, if colour is on. */
  public String on(boolean colour) {
    return colour && this != PLAIN ? "\033[" + parameters + "m" : "";
  }

  /** Returns what turns this style off, if colour is on. */
  public String off(boolean colour) {
    return colour && this != PLAIN ? "\033[0m" : "";
  }
}
