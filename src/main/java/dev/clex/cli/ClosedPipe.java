package dev.clex.cli;

/** Ends the run quietly: whoever read the output has had enough. */
final class ClosedPipe extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The exit status that the run had earned so far. */
  final int status;

  ClosedPipe() {
    this(Main.CLEAN);
  }

  ClosedPipe(int status) {
    this.status = status;
  }
}
