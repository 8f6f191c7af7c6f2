package dev.clex.classroom.automata.working;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.CharSet;
import dev.clex.automata.Mealy;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.core.output.Json;
import java.util.List;
import java.util.Locale;

/** The stages as JSON. */
public final class JsonView {
  private JsonView() {}

  /** Returns the minimal DFA, with the other stages as members. */
  public static Json all(AutomatonStages stages) {
    Json object = of(stages, Stage.MIN);
    for (Stage stage : List.of(Stage.NFA, Stage.DFA, Stage.MEALY)) {
      object.with(stage.toString(), of(stages, stage));
    }
    return object;
  }

  /** Returns one stage. */
  public static Json of(AutomatonStages stages, Stage stage) {
    Json object = new Json().with("expression", stages.title);
    if (stages.hasExpression() || stage == Stage.POSTFIX) {
      object.with(
          "postfix",
          stages.expressions().stream().map(rule -> rule.regex().postfix()).collect(joining("\n")));
    }
    object.with("stage", stage);
    if (stage == Stage.GRAMMAR) {
      return object.with("grammar", GrammarWriter.lines(stages));
    } else if (stage == Stage.REGEX) {
      return object.with("regex", StateElimination.expression(stages));
    }
    List<StateGraph.State> states = StateGraph.of(stages, stage).states();
    return object
        .with("start", 0)
        .with("states", states.stream().map(state -> state(stages, stage, state)).toList());
  }

  /** Returns the first and last code point of each range of a set. */
  public static List<List<Integer>> ranges(CharSet set) {
    return set.ranges().stream().map(range -> List.of(range.first(), range.last())).toList();
  }

  /** Returns a run. */
  public static Json of(Trace trace) {
    List<Json> steps = trace.steps().stream().map(JsonView::step).toList();
    Json run = new Json().with("accepted", trace.accepted()).with("steps", steps);
    List<Json> tokens = trace.tokens().stream().map(JsonView::token).toList();
    return tokens.isEmpty() ? run : run.with("tokens", tokens);
  }

  /** Returns the working of the subset construction, and beyond that stage of the minimisation. */
  public static Json working(AutomatonStages stages, Stage stage) {
    Json object = new Json().with("start", stages.dfa(Stage.DFA).origins(0));
    object.with("moves", new SubsetWorking(stages).json());
    return stage == Stage.DFA
        ? object
        : object.with("rounds", new PartitionWorking(stages).partitions());
  }

  private static Json token(Trace.TracedToken token) {
    Json object = new Json().with("text", token.text());
    token.rule().ifPresent(rule -> object.with("rule", rule));
    return object.with("given_back", token.givenBack());
  }

  private static Json step(Trace.Step step) {
    Json object = new Json().with("read", step.read()).with("states", step.states());
    return step.output().isEmpty() ? object : object.with("output", step.output());
  }

  private static Json state(AutomatonStages stages, Stage stage, StateGraph.State state) {
    int id = state.ids().get(0);
    Json object = new Json().with("id", id);
    if (!stages.hasExpression()) {
      object.with("name", state.name());
    }
    object.with("accepting", state.role() == StateGraph.Role.ACCEPTING);
    if (!state.rule().isEmpty()) {
      object.with("rule", state.rule());
    }
    if (stage == Stage.DFA || stage == Stage.MIN) {
      object.with(stage == Stage.DFA ? "nfa_states" : "merged", stages.dfa(stage).origins(id));
    }
    return object.with("edges", state.edges().stream().map(JsonView::edge).toList());
  }

  /** Programs rely on the label being the characters, so a label in words is the edge's name. */
  private static Json edge(StateGraph.Edge edge) {
    String characters = edge.set().map(CharSet::toString).orElse(edge.label());
    Json object = new Json().with("label", characters);
    if (!characters.equals(edge.label())) {
      object.with("name", edge.label());
    }
    object.with("to", edge.target()).with("ranges", ranges(edge.set().orElse(CharSets.NONE)));
    if (edge.cell().isPresent()) {
      Mealy.Cell cell = edge.cell().get();
      object.with("output", cell.output().name().toLowerCase(Locale.ROOT));
      object.with("give_back", cell.giveBack());
    }
    return object;
  }
}
