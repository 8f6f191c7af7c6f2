package dev.clex.classroom.automata.working;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.classroom.automata.AutomatonStages;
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
 * @param rows a row for each state, in the order of their numbers; in postfix, for each rule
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
              stages.rules.stream()
                  .map(rule -> List.of(rule.regex().toString(), rule.regex().postfix()))
                  .toList());
      case NFA -> nfa(StateGraph.of(stages, stage));
      case DFA, MIN -> dfa(stages, stage);
      case MEALY -> mealy(stages.mealy());
    };
  }

  private static StageTable nfa(StateGraph graph) {
    List<List<String>> rows = new ArrayList<>();
    for (StateGraph.State state : graph.states()) {
      String edges =
          state.edges().stream()
              .map(edge -> edge.label() + " -> " + edge.target())
              .collect(joining("   "));
      String marks = marks(state.id(), state.accepting(), state.rule());
      rows.add(List.of(marks, Stage.NFA.nameOf(state.id()), edges));
    }
    return titled(Stage.NFA, MARKS, List.of("", "state", "edges"), rows);
  }

  private static StageTable dfa(AutomatonStages stages, Stage stage) {
    Dfa dfa = stages.dfa(stage);
    boolean minimal = stage == Stage.MIN;
    List<List<String>> rows = new ArrayList<>();
    for (int state = 0; state < dfa.size(); state++) {
      List<String> row = new ArrayList<>();
      row.add(marks(state, dfa.accepts(state).isPresent(), stages.nameOf(dfa.accepts(state))));
      row.add(stage.nameOf(state));
      for (CharSet column : dfa.columns()) {
        row.add(stage.nameOf(dfa.next(state, StateGraph.sample(column))));
      }
      row.add((minimal ? Stage.DFA : Stage.NFA).setOf(dfa.origins(state)));
      rows.add(row);
    }
    return titled(stage, MARKS, head(dfa.columns(), minimal ? "merged from" : "NFA states"), rows);
  }

  private static StageTable mealy(Mealy mealy) {
    List<List<String>> rows = new ArrayList<>();
    for (int state = 0; state < mealy.size(); state++) {
      List<String> row =
          new ArrayList<>(List.of(marks(state, false, ""), Stage.MEALY.nameOf(state)));
      for (CharSet column : mealy.columns()) {
        row.add(cell(mealy.cell(state, StateGraph.sample(column))));
      }
      row.add(cell(mealy.cell(state, Mealy.END)));
      rows.add(row);
    }
    String legend = "next state / output, characters to give back; * is all since the last match";
    return titled(Stage.MEALY, legend, head(mealy.columns(), "other"), rows);
  }

  private static List<String> head(List<CharSet> columns, String last) {
    List<String> head = new ArrayList<>(List.of("", "state"));
    columns.forEach(column -> head.add(column.toString()));
    head.add(last);
    return head;
  }

  private static String cell(Mealy.Cell cell) {
    String output = StateGraph.output(cell);
    return Stage.MEALY.nameOf(cell.next()) + (output.isEmpty() ? "" : " / " + output);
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
