package dev.clex.classroom.automata.tokens;

import static java.util.stream.Collectors.joining;

import dev.clex.classroom.automata.tokens.Outcome.Action;
import dev.clex.classroom.automata.tokens.SourceTrace.TracedToken;
import dev.clex.classroom.automata.working.JsonView;
import dev.clex.core.output.Json;
import dev.clex.core.output.Printable;
import dev.clex.core.output.TextTable;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A token's diagram, its run and a source's trace, as text and as JSON. */
public final class TokenView {
  /** From so many times on, a state that repeats is written once with a count. */
  private static final int MIN_COUNTED = 4;

  private TokenView() {}

  /** Shows a row for each edge, and one for each exit that accepts. */
  public static String text(TokenDiagram diagram) {
    TextTable table = new TextTable("").row("state", "on", "goes to");
    for (Node node : diagram.nodes) {
      String state =
          diagram.stateName(node.id)
              + (node.panelTitle.isEmpty() ? "" : " (" + node.panelTitle + ")");
      for (Node.Edge edge : node.edges) {
        table.row(state, diagram.label(node, edge), described(diagram, edge.target().id));
        state = "";
      }
    }
    return diagram.title()
        + "\n"
        + table
        + diagram.legend().stream().map(line -> line + "\n").collect(joining());
  }

  /** Shows a run over a text, and whether all of the text is one token. */
  public static String text(TokenRun run, String text) {
    TextTable table = new TextTable("").row("read", "state", "");
    for (TokenRun.Step step : run.steps()) {
      String note = step.givesBack() ? "given back" : "";
      table.row(step.read(), described(run.diagram(), step.state()), note);
    }
    String rest = Printable.quote(text.substring(run.length()));
    String verdict =
        run.diagram().matches(text)
            ? "accepted"
            : run.accepted()
                ? "rejected: the token ends before " + rest
                : run.result().isEmpty() && run.length() < text.length()
                    ? "rejected: no edge for " + rest
                    : "rejected";
    return "Run\n" + table + verdict + "\n";
  }

  /** Shows a row for each token. */
  public static String text(SourceTrace trace) {
    TextTable table =
        new TextTable("").row("at", "text", "token", "diagram", "gives back", "states");
    for (TracedToken each : trace.tokens()) {
      TokenRun run = each.run();
      table.row(
          each.token().start(),
          brief(each.token().text()),
          each.name(),
          run == null ? "-" : run.diagram().name(),
          run == null || run.givenBack().isEmpty() ? "" : "'" + brief(run.givenBack()) + "'",
          run == null ? "" : path(run));
    }
    return table.toString();
  }

  /** Returns the states with their edges. An edge to an exit with no number leads to -1. */
  public static Json json(TokenDiagram diagram) {
    List<Json> states = new ArrayList<>();
    for (Node node : diagram.nodes.stream().filter(Node::isNumbered).toList()) {
      Json state = new Json().with("id", node.id).with("accepting", node.exit != null);
      if (node.exit != null) {
        state.with("rule", node.result()).with("give_back", node.giveBack);
      }
      states.add(
          state.with("edges", node.edges.stream().map(edge -> json(diagram, node, edge)).toList()));
    }
    return new Json().with("token", diagram.name()).with("start", 0).with("states", states);
  }

  /** Returns a run over a text. */
  public static Json json(TokenRun run, String text) {
    List<Json> steps = new ArrayList<>();
    for (TokenRun.Step step : run.steps()) {
      steps.add(new Json().with("read", step.read()).with("states", List.of(number(run, step))));
    }
    return new Json()
        .with("accepted", run.diagram().matches(text))
        .with("steps", steps)
        .with("exit", run.result())
        .with("given_back", run.givenBack());
  }

  /** Returns the tokens of a source. */
  public static Json json(SourceTrace trace) {
    return new Json().with("tokens", trace.tokens().stream().map(TokenView::json).toList());
  }

  private static Json json(TracedToken each) {
    Position start = each.token().start();
    Json object = new Json().with("line", start.line()).with("column", start.column());
    object.with("text", each.token().text()).with("name", each.name());
    TokenRun run = each.run();
    if (run != null) {
      object.with("diagram", run.diagram().name());
      object.with("states", run.steps().stream().map(step -> number(run, step)).toList());
      object.with("exit", run.result()).with("given_back", run.givenBack());
    }
    return object;
  }

  private static Json json(TokenDiagram diagram, Node from, Node.Edge edge) {
    Node target = edge.target();
    Json object = new Json().with("label", diagram.label(from, edge)).with("to", number(target));
    object
        .with("ranges", JsonView.ranges(edge.set()))
        .with("at_end", edge.atEnd())
        .with("give_back", edge.giveBack());
    return target.isNumbered()
        ? object
        : object.with(target.is(Action.ERROR) ? "error" : "see", target.result());
  }

  private static int number(TokenRun run, TokenRun.Step step) {
    return number(run.diagram().nodes.get(step.state()));
  }

  private static int number(Node node) {
    return node.isNumbered() ? node.id : -1;
  }

  private static String described(TokenDiagram diagram, int state) {
    Node node = diagram.nodes.get(state);
    return (node.is(Action.ERROR) ? "error: " : "")
        + diagram.stateName(state)
        + (node.is(Action.TOKEN) ? " " + node.result() : "");
  }

  /** Returns the states passed, as in {@code 0 1×5 2*}. */
  private static String path(TokenRun run) {
    StringJoiner path = new StringJoiner(" ");
    List<TokenRun.Step> steps = run.steps();
    for (int i = 0, count; i < steps.size(); i += count < MIN_COUNTED ? 1 : count) {
      int state = steps.get(i).state();
      count = 1;
      while (i + count < steps.size() && steps.get(i + count).state() == state) {
        count++;
      }
      path.add(run.diagram().stateName(state) + (count < MIN_COUNTED ? "" : "×" + count));
    }
    return path.toString();
  }

  private static String brief(String text) {
    return Printable.brief(text.replace("\r", "\\r").replace("\n", "\\n").replace("\t", "\\t"));
  }
}
