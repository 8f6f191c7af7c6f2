package dev.clex.drawing;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Regex;
import dev.clex.text.Printable;
import dev.clex.text.Table;
import java.util.ArrayList;
import java.util.List;

/** The stages as tables for a person. */
public final class TextView {
  private TextView() {}

  /** Shows every stage, each under its title. */
  public static String all(Chain chain) {
    StringBuilder out = new StringBuilder();
    out.append("Expression\n").append(chain.lines(Regex::toString)).append("\n\n");
    out.append(Stage.POSTFIX.title).append('\n').append(of(chain, Stage.POSTFIX));
    for (Stage stage : List.of(Stage.NFA, Stage.DFA, Stage.MIN, Stage.MEALY)) {
      out.append('\n').append(of(chain, stage));
    }
    return out.toString();
  }

  /** Shows one stage. */
  public static String of(Chain chain, Stage stage) {
    return switch (stage) {
      case POSTFIX -> chain.lines(Regex::postfix) + "\n";
      case NFA -> nfa(Graph.of(chain, stage));
      case DFA, MIN -> dfa(chain, stage);
      case MEALY -> mealy(chain.mealy());
    };
  }

  /** Shows a run, and its verdict. */
  public static String of(Trace trace) {
    Table table = new Table("").row("read", "state", trace.stage() == Stage.MEALY ? "output" : "");
    for (Trace.Step step : trace.steps()) {
      List<Integer> states = step.states();
      String name = trace.stage().nameOf(states.isEmpty() ? Dfa.NONE : states.get(0));
      table.row(
          step.read(), trace.stage() == Stage.NFA ? set(states, Stage.NFA) : name, step.output());
    }
    return "Run\n" + table + (trace.accepted() ? "accepted\n" : "rejected\n");
  }

  static String set(List<Integer> states, Stage stage) {
    return states.stream().map(stage::nameOf).collect(joining(",", "{", "}"));
  }

  private static String nfa(Graph graph) {
    Table table = new Table("rr").row("", "state", "edges");
    for (Graph.Vertex state : graph.states()) {
      String edges =
          state.edges().stream()
              .map(edge -> edge.label() + " -> " + edge.target())
              .collect(joining("   "));
      table.row(marks(state.id(), state.accepting(), state.rule()), state.id(), edges);
    }
    return title(Stage.NFA, graph.states().size(), "> starts, * accepts") + table;
  }

  private static String dfa(Chain chain, Stage stage) {
    Dfa dfa = chain.dfa(stage);
    boolean minimal = stage == Stage.MIN;
    List<Object> head = new ArrayList<>(List.of("", "state"));
    head.addAll(dfa.columns());
    head.add(minimal ? "merged from" : "NFA states");
    Table table = new Table("r").row(head);
    for (int state = 0; state < dfa.size(); state++) {
      List<String> row = new ArrayList<>();
      row.add(marks(state, dfa.accepts(state).isPresent(), chain.nameOf(dfa.accepts(state))));
      row.add(stage.nameOf(state));
      for (CharSet column : dfa.columns()) {
        row.add(stage.nameOf(dfa.next(state, Graph.sample(column))));
      }
      row.add(set(dfa.origins(state), minimal ? Stage.DFA : Stage.NFA));
      table.row(row);
    }
    return title(stage, dfa.size(), "> starts, * accepts") + table;
  }

  private static String mealy(Mealy mealy) {
    List<Object> head = new ArrayList<>(List.of("", "state"));
    head.addAll(mealy.columns());
    head.add("other");
    Table table = new Table("r").row(head);
    for (int state = 0; state < mealy.size(); state++) {
      List<String> row =
          new ArrayList<>(List.of(marks(state, false, ""), Stage.MEALY.nameOf(state)));
      for (CharSet column : mealy.columns()) {
        row.add(cell(mealy.cell(state, Graph.sample(column))));
      }
      row.add(cell(mealy.cell(state, Mealy.END)));
      table.row(row);
    }
    String legend = "next state / output, characters to give back; * is all since the last match";
    return title(Stage.MEALY, mealy.size(), legend) + table;
  }

  private static String cell(Mealy.Cell cell) {
    String output = Graph.output(cell);
    return Stage.MEALY.nameOf(cell.next()) + (output.isEmpty() ? "" : " / " + output);
  }

  private static String marks(int state, boolean accepting, String rule) {
    return (rule.isEmpty() ? "" : rule + " ") + (state == 0 ? ">" : "") + (accepting ? "*" : "");
  }

  private static String title(Stage stage, int size, String legend) {
    return stage.title + ": " + Printable.count(size, "state") + " (" + legend + ")\n";
  }
}
