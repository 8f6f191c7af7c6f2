package dev.clex.core.layout;

/** What output is written for. */
public record OutputTarget(boolean terminal, boolean colour) {
  /** A file or a pipe, without colours. */
  public static final OutputTarget PLAIN = new OutputTarget(false, false);
}
