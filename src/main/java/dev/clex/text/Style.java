package dev.clex.text;

/** A terminal colour. */
public enum Style {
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

  private final String code;

  Style(String code) {
    this.code = code;
  }

  /** Returns the text in this style if colour is on, else as it is. */
  public String apply(String text, boolean colour) {
    return colour && this != PLAIN ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
