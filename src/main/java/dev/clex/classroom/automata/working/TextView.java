package dev.clex.classroom.automata.working;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.CharSet;
import dev.clex.automata.Regex;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.core.output.Printable;
import dev.clex.core.output.TextTable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The stages as tables for a person. */
public final class TextView {
  private TextView() {}

  /** Shows every stage, each under its title, and if asked the working before both DFAs. */
  public static String all(AutomatonStages stages, boolean working) {
    StringBuilder out = new StringBuilder();
    if (stages.hasExpression()) {
      out.append("Expression\n").append(stages.lines(Regex::toString)).append("\n\n");
      out.append(Stage.POSTFIX.title).append('\n').append(of(stages, Stage.POSTFIX));
    }
    for (Stage stage : List.of(Stage.NFA, Stage.DFA, Stage.MIN, Stage.MEALY)) {
      out.append(out.isEmpty() ? "" : "\n")
          .append(working ? working(stages, stage) : "")
          .append(of(stages, stage));
    }
    return out.toString();
  }

  /** Shows how a stage comes from the one before it, and an empty line; "" if it is no DFA. */
  public static String working(AutomatonStages stages, Stage stage) {
    return switch (stage) {
      case DFA -> new SubsetWorking(stages).text() + "\n";
      case MIN -> new PartitionWorking(stages).text() + "\n";
      default -> "";
    };
  }

  /** Shows one stage. */
  public static String of(AutomatonStages stages, Stage stage) {
    if (stage == Stage.POSTFIX) {
      return stages.lines(Regex::postfix) + "\n";
    }
    StageTable rows = StageTable.of(stages, stage);
    if (!stage.isAutomaton()) {
      return rows.rows().stream().map(row -> Printable.of(row.get(0)) + "\n").collect(joining());
    }
    TextTable table = new TextTable(stage == Stage.NFA ? "rr" : "r").row(rows.head());
    rows.rows().forEach(table::row);
    return rows.title() + "\n" + table + legend(stages, stage);
  }

  /** Returns a line for each label in words, which lets the table be read back. */
  private static String legend(AutomatonStages stages, Stage stage) {
    Map<String, CharSet> sets = new LinkedHashMap<>();
    if (stage == Stage.NFA) {
      for (StateGraph.State state : StateGraph.of(stages, stage).states()) {
        state.edges().forEach(edge -> edge.set().ifPresent(set -> sets.put(edge.label(), set)));
      }
    } else {
      Iterator<CharSet> columns = stages.dfa(stage).columns().iterator();
      stages.headings(stage).forEach(heading -> sets.put(heading, columns.next()));
    }
    StringBuilder lines = new StringBuilder();
    sets.entrySet().removeIf(named -> named.getKey().equals(named.getValue().toString()));
    sets.forEach(
        (name, set) -> lines.append(Printable.of(name) + " = " + CharSets.inBrackets(set) + "\n"));
    return lines.toString();
  }

  /** Shows a run, a scanner's tokens, and the verdict. */
  public static String of(Trace trace) {
    boolean outputs = trace.stage() == Stage.MEALY || !trace.tokens().isEmpty();
    TextTable table = new TextTable("").row("read", "state", outputs ? "output" : "");
    for (Trace.Step step : trace.steps()) {
      table.row(step.read(), trace.stateAt(step), step.output());
    }
    return "Run\n" + table + tokens(trace) + (trace.accepted() ? "accepted\n" : "rejected\n");
  }

  private static String tokens(Trace trace) {
    if (trace.tokens().isEmpty()) {
      return "";
    }
    TextTable table = new TextTable("").row("text", "rule", "gives back", "wins over");
    for (Trace.TracedToken token : trace.tokens()) {
      List<String> losers = new ArrayList<>();
      token.later().forEach(rule -> losers.add(rule + " (listed later)"));
      token.shorter().forEach(rule -> losers.add(rule + " (shorter)"));
      table.row(
          "'" + token.text() + "'",
          token.rule().orElse("error"),
          token.givenBack().isEmpty() ? "" : Printable.quote(token.givenBack()),
          String.join(", ", losers));
    }
    return "\nTokens\n" + table;
  }
}
