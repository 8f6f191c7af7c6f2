package dev.clex.gui.automaton;

import dev.clex.automata.RegexException;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Controls;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.reading.ExpressionReader;
import dev.clex.classroom.automata.working.StageTable;
import dev.clex.classroom.automata.working.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One stage of what was typed, as far as it could be built. Building is slow.
 *
 * @param notes doubts about the reading, in the window's words
 * @param failure why one of the parts is missing
 */
record BuiltStage(
    AutomatonInput typed,
    Stage stage,
    @Nullable AutomatonStages chain,
    List<String> notes,
    @Nullable StageTable table,
    @Nullable Trace trace,
    @Nullable RuntimeException failure) {

  /** Builds a stage and runs it over a text. The stages of an unchanged expression are reused. */
  static BuiltStage of(
      AutomatonInput typed, Stage stage, String text, @Nullable BuiltStage before) {
    AutomatonStages chain = null;
    List<String> notes = List.of();
    StageTable table = null;
    try {
      List<String> expressions = AutomatonInput.lines(typed.expressions());
      if (before != null && before.chain != null && before.typed.equals(typed)) {
        chain = before.chain;
        notes = before.notes;
      } else if (expressions.isEmpty()) {
        return new BuiltStage(typed, stage, null, notes, null, null, null);
      } else {
        List<String> definitions =
            AutomatonInput.lines(typed.definitions()).stream()
                .filter(line -> !line.isBlank())
                .toList();
        ExpressionReader reader = new ExpressionReader(typed.syntax(), definitions);
        chain = reader.read(expressions);
        notes =
            reader.notes().stream()
                .map(note -> reworded(note.wordedFor(Controls.OPTIONS)))
                .toList();
      }
      table = StageTable.of(chain, stage);
      Trace trace = stage == Stage.POSTFIX ? null : Trace.of(chain, stage, text);
      return new BuiltStage(typed, stage, chain, notes, table, trace, null);
    } catch (AutomatonException | RegexException wrong) {
      return new BuiltStage(typed, stage, chain, notes, table, null, wrong);
    }
  }

  /** Names the page's controls where a message names the command's options. */
  static String reworded(@Nullable String message) {
    return String.valueOf(message)
        .replaceAll("add --syntax", "choose the syntax")
        .replace("--syntax", "the syntax")
        .replace("--define", "the definition")
        .replaceFirst("; (use|try --stage min, or) --format dot$", "");
  }
}
