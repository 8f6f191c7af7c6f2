package dev.clex.classroom.automata.working;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.core.output.Printable;
import java.util.ArrayList;
import java.util.List;

/**
 * A stage as rows of text, not yet made safe to print.
 *
 * @param title the stage, its size and a legend
 * @param head the name of each column
 * @param rows a row for each state, in the order of their numbers; else for each line
 */
public record StageTable(String title, List<String> head, List<List<String>> rows) {
  private static final String MARKS = "> starts, * accepts";

  /** Builds a stage's table. */
  public static StageTable of(AutomatonStages stages, Stage stage) {
    return switch (stage) {
      case POSTFIX ->
          new StageTable(
              stage.title,
              List.of("expression", "postfix"),
              stages.expressions().stream()
                  .map(rule -> List.of(rule.regex().toString(), rule.regex().postfix()))
                  .toList());
      case NFA -> nfa(stages);
      case DFA, MIN -> dfa(stages, stage);
      case MEALY -> mealy(stages);
      case GRAMMAR -> lines(stage, "production", GrammarWriter.lines(stages));
      case REGEX -> lines(stage, "expression", List.of(StateElimination.expression(stages)));
    };
  }

  private static StageTable lines(Stage stage, String head, List<String> lines) {
    return new StageTable(stage.title, List.of(head), lines.stream().map(List::of).toList());
  }

  private static StageTable nfa(AutomatonStages stages) {
    List<List<String>> rows = new ArrayList<>();
    for (StateGraph.State state : StateGraph.of(stages, Stage.NFA).states()) {
      String edges =
          state.edges().stream()
              .map(edge -> edge.label() + " -> " + stages.nameOf(Stage.NFA, edge.target()))
              .collect(joining("   "));
      String marks = marks(rows.size(), state.role() == StateGraph.Role.ACCEPTING, state.rule());
      rows.add(List.of(marks, state.name(), edges));
    }
    return titled(Stage.NFA, MARKS, List.of("", "state", "edges"), rows);
  }

  private static StageTable dfa(AutomatonStages stages, Stage stage) {
    Dfa dfa = stages.dfa(stage);
    List<List<String>> rows = new ArrayList<>();
    for (int state = 0; state < dfa.size(); state++) {
      List<String> row = new ArrayList<>();
      row.add(marks(state, dfa.accepts(state).isPresent(), stages.ruleName(dfa.accepts(state))));
      row.add(stages.nameOf(stage, state));
      for (CharSet column : dfa.columns()) {
        row.add(stages.nameOf(stage, dfa.next(state, CharSets.sample(column))));
      }
      row.add(stages.setOf(stage.madeFrom(), dfa.origins(state)));
      rows.add(row);
    }
    return titled(
        stage, MARKS, head(stages, stage, stage == Stage.MIN ? "merged from" : "NFA states"), rows);
  }

  private static StageTable mealy(AutomatonStages stages) {
    Mealy mealy = stages.mealy();
    List<List<String>> rows = new ArrayList<>();
    for (int state = 0; state < mealy.size(); state++) {
      List<String> row =
          new ArrayList<>(List.of(marks(state, false, ""), stages.nameOf(Stage.MEALY, state)));
      for (CharSet column : mealy.columns()) {
        row.add(cell(stages, mealy.cell(state, CharSets.sample(column))));
      }
      row.add(cell(stages, mealy.cell(state, Mealy.END)));
      rows.add(row);
    }
    String legend = "next state / output, characters to give back; * is all since the last match";
    return titled(Stage.MEALY, legend, head(stages, Stage.MEALY, "other"), rows);
  }

  private static List<String> head(AutomatonStages stages, Stage stage, String last) {
    List<String> head = new ArrayList<>(List.of("", "state"));
    head.addAll(stages.headings(stage));
    head.add(last);
    return head;
  }

  private static String cell(AutomatonStages stages, Mealy.Cell cell) {
    String output = StateGraph.output(cell);
    return stages.nameOf(Stage.MEALY, cell.next()) + (output.isEmpty() ? "" : " / " + output);
  }

  private static String marks(int state, boolean accepting, String rule) {
    return (rule.isEmpty() ? "" : rule + " ") + (state == 0 ? ">" : "") + (accepting ? "*" : "");
  }

  private static StageTable titled(
      Stage stage, String legend, List<String> head, List<List<String>> rows) {
    String size = Printable.count(rows.size(), "state");
    return new StageTable(stage.title + ": " + size + " (" + legend + ")", head, rows);
  }
}
