package dev.clex.gui.automaton;

import dev.clex.classroom.automata.tokens.TokenRun;
import dev.clex.core.output.Printable;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.Column;
import java.awt.Color;
import java.util.List;

/** A step of a token's run, as a row of a table. */
record TraceRow(TokenRun run, int index) {
  static final List<Column<TraceRow>> COLUMNS =
      List.of(
          Column.code("Read", 0, row -> row.step().read(), Column.TEXT),
          Column.words("State", 0, TraceRow::state, Column.TEXT),
          Column.words("Action", 100, TraceRow::action, TraceRow::colourOfAction));

  TokenRun.Step step() {
    return run.steps().get(index);
  }

  boolean isLast() {
    return index == run.steps().size() - 1;
  }

  String state() {
    return run.diagram().stateName(step().state());
  }

  /** Returns the character in quotes, or else its name, such as {@code space}. */
  String character() {
    String read = step().read();
    return read.codePoints().count() == 1 ? "'" + read + "'" : read;
  }

  /** Says what the last step gives back, which must be something. */
  String giveBack() {
    boolean one = run.givenBack().codePoints().count() == 1;
    return "give back " + (one ? character() : Printable.quote(run.givenBack()));
  }

  private String action() {
    if (index == 0 || !isLast()) {
      return index == 0 ? "start" : "";
    }
    return !run.accepted() ? "error" : run.givenBack().isEmpty() ? "accept" : giveBack();
  }

  private Color colourOfAction(Theme theme) {
    return index > 0 ? theme.verdict(run.accepted()) : theme.text();
  }
}
