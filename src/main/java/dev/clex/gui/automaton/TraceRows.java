package dev.clex.gui.automaton;

import dev.clex.classroom.automata.tokens.TokenRun;
import dev.clex.core.output.Printable;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Cells;
import dev.clex.gui.parts.TableColumnSpec;
import java.awt.Color;
import java.util.List;

/** The steps that a token's run has taken so far, as rows of a table. */
record TraceRows(TokenRun run, int size) implements Cells {
  static final List<TableColumnSpec> COLUMNS =
      List.of(
          new TableColumnSpec("Read", 0, TableColumnSpec.Content.CODE),
          TableColumnSpec.whole("State"),
          TableColumnSpec.words("Action", 100));

  @Override
  public String text(int row, int column) {
    TokenRun.Step step = run.steps().get(row);
    return switch (column) {
      case 0 -> step.read();
      case 1 -> run.diagram().stateName(step.state());
      default -> row == 0 ? "start" : row == run.steps().size() - 1 ? lastAction() : "";
    };
  }

  private String lastAction() {
    return !run.accepted() ? "error" : run.givenBack().isEmpty() ? "accept" : giveBack(run);
  }

  /** Returns a step's character in quotes, or else its name, such as {@code space}. */
  static String character(TokenRun.Step step) {
    return step.read().codePoints().count() == 1 ? "'" + step.read() + "'" : step.read();
  }

  /** Says what a run gives back, which must be something. */
  static String giveBack(TokenRun run) {
    boolean one = run.givenBack().codePoints().count() == 1;
    return "give back "
        + (one
            ? character(run.steps().get(run.steps().size() - 1))
            : Printable.quote(run.givenBack()));
  }

  @Override
  public Color colour(int row, int column, Theme theme) {
    return column == 2 && row > 0 ? theme.verdict(run.accepted()) : theme.text();
  }
}
