package dev.clex.core.output;

/** A terminal colour, by its SGR parameters. Red, blue and magenta are bold. */
public enum AnsiStyle {
  PLAIN(""),
  BOLD("1"),
  FAINT("2"),
  RED("1;31"),
  GREEN("32"),
  YELLOW("33"),
  BLUE("1;34"),
  MAGENTA("1;35"),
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
