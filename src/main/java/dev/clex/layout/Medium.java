package dev.clex.layout;

/** What output is written for. */
public record Medium(boolean terminal, boolean colour) {
  /** A file or a pipe, without colours. */
  public static final Medium PLAIN = new Medium(false, false);
}
