package dev.clex.gui.automaton;

import dev.clex.automata.RegexException;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.working.StageTable;
import dev.clex.classroom.automata.working.Trace;
import dev.clex.gui.automaton.AutomatonInput.Reading;
import org.jspecify.annotations.Nullable;

/**
 * One stage of what was typed, as far as it could be built. Building is slow.
 *
 * @param drawn the stage whose picture is shown; for the working, the one that it starts from
 * @param steps the run over the text, or the working
 * @param failure why the table or the steps are missing
 */
record BuiltStage(
    AutomatonInput typed,
    Reading first,
    Comparison comparison,
    Stage drawn,
    @Nullable StageTable table,
    Steps steps,
    @Nullable RuntimeException failure) {

  /** What the user has chosen to see: a stage with its working, or with its run over a text. */
  record View(Stage stage, boolean working, String text) {}

  /** Builds a stage. The automata of an unchanged input are reused. */
  static BuiltStage of(AutomatonInput typed, View view, @Nullable BuiltStage before) {
    BuiltStage same = before != null && before.typed.equals(typed) ? before : null;
    Reading first = same != null ? same.first : typed.read(typed.first());
    Comparison comparison =
        same != null ? same.comparison : Comparison.of(first.stages(), typed.read(typed.second()));
    AutomatonStages stages = first.stages();
    Stage stage = view.stage();
    Stage drawn = view.working() ? stage.madeFrom() : stage;
    StageTable table = null;
    try {
      Steps steps = Steps.NONE;
      if (stages != null) {
        table = StageTable.of(stages, view.working() ? Stage.DFA : stage);
        if (view.working()) {
          steps = Steps.ofWorking(stages, stage);
        } else if (stage.isAutomaton()) {
          steps = Steps.ofRun(Trace.of(stages, stage, view.text()));
        }
      }
      return new BuiltStage(typed, first, comparison, drawn, table, steps, first.failure());
    } catch (AutomatonException | RegexException wrong) {
      return new BuiltStage(typed, first, comparison, drawn, table, Steps.NONE, wrong);
    }
  }

  /** Returns a result with nothing but the cause of a failure. */
  static BuiltStage failed(String cause) {
    AutomatonInput nothing = new AutomatonInput("", "", "", null, false);
    RuntimeException failure = new IllegalStateException(cause);
    return new BuiltStage(
        nothing, Reading.EMPTY, Comparison.NONE, Stage.NFA, null, Steps.NONE, failure);
  }
}
