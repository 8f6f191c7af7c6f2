package dev.clex.gui.automaton;

/** The steps that a token's run has taken so far, as rows of a table. */
record TraceRows(TokenRun run, int size) implements Cells {
  static final List<TableColumnSpec> COLUMNS =
      List.of(new TableColumnSpec("Read", 0, TableColumnSpec.Content.CODE), TableColumnSpec.whole("State"), TableColumnSpec.words("Action", 100));

  @Override
  public String text(int row, int column) {
    TokenRun.Step step = run.steps().get(row);
    return switch (column) {
      case 0 -> step.read();
      case 1 -> run.diagram().stateName(step.state());
      default -> row == 0 ? "start" : row == run.steps().size() - 1 ? outcome(run) : "";
    };
  }

  /** Returns what a run ends with, such as {@code IDENTIFIER; give back '('}. */
  static String outcome(TokenRun run) {
    return (run.accepted() ? "" : "error: ") + run.result()
        + (run.givenBack().isEmpty() ? "" : "; give back " + Printable.quote(run.givenBack()));
  }

  @Override
  public Color colour(int row, int column, Theme theme) {
    return column == 2 && row > 0 ? theme.verdict(run.accepted()) : theme.text();
  }
}
