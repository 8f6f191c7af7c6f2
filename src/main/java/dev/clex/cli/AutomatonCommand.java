package dev.clex.cli;

import dev.clex.automata.Regex;
import dev.clex.automata.RegexException;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import dev.clex.drawing.Chain;
import dev.clex.drawing.DotView;
import dev.clex.drawing.Graphviz;
import dev.clex.drawing.JsonView;
import dev.clex.drawing.Stage;
import dev.clex.drawing.TextView;
import dev.clex.drawing.Trace;
import dev.clex.engine.TableRules;
import dev.clex.io.Causes;
import dev.clex.text.Excerpt;
import dev.clex.text.Json;
import dev.clex.text.Printable;
import dev.clex.text.Style;
import dev.clex.text.Table;
import dev.clex.token.Dialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code clex automaton}: an expression's stages. */
final class AutomatonCommand {
  private static final int LONGEST_MATCH = 1000;

  private final Call call;
  private final Console console;
  private final String format;
  private final boolean everyStage;
  private final Stage stage;

  AutomatonCommand(Call call, Console console) {
    this.call = call;
    this.console = console;
    this.format = call.choice(Flag.PICTURE_FORMAT, String.class, "text");
    this.everyStage = !call.has(Flag.STAGE) && !call.has(Flag.MATCH);
    this.stage = call.choice(Flag.STAGE, Stage.class, Stage.MIN);
  }

  int run() {
    if (call.operands.size() + (call.has(Flag.RULE) ? 1 : 0) + (call.has(Flag.RULES) ? 1 : 0)
        != 1) {
      throw call.wrong("give one expression in quotes, or --rule NAME, or --rules");
    } else if (stage == Stage.POSTFIX
        && (call.has(Flag.MATCH) || format.equals("dot") || format.equals("svg"))) {
      throw call.wrong("the postfix form cannot be drawn or run; choose another --stage");
    }
    console.redirect(call, List.of());
    if (call.has(Flag.RULES)) {
      Table table = new Table("");
      rules().forEach(rule -> table.row(rule.name(), rule.regex()));
      List<Json> objects =
          rules().stream()
              .map(rule -> new Json().with("name", rule.name()).with("expression", rule.regex()))
              .toList();
      console.out.print(
          format.equals("json") ? new Json().with("rules", objects) + "\n" : table.toString());
      return Main.CLEAN;
    }
    try {
      return show(new Chain(rule()));
    } catch (RegexException wrong) {
      String caret = "";
      if (wrong.index().isPresent()) {
        int at = wrong.index().getAsInt();
        caret =
            new Excerpt(call.operands.get(0), at, at)
                .render("", Style.RED, Console.colours(console.err, call));
      }
      console.complain("clex: " + Printable.of(String.valueOf(wrong.getMessage())) + "\n" + caret);
      console.keepOldFile();
      return Main.FAILED;
    } catch (IOException noPicture) {
      throw new Refusal(Causes.of(noPicture));
    }
  }

  private int show(Chain chain) throws IOException {
    String text = call.value(Flag.MATCH);
    if (text != null && text.length() > LONGEST_MATCH) {
      throw call.wrong("the text of --match is over the limit of " + LONGEST_MATCH + " characters");
    }
    Trace trace = text == null ? null : Trace.of(chain, stage, text);
    if (format.equals("text")) {
      String tables = everyStage ? TextView.all(chain) : TextView.of(chain, stage);
      console.out.print(tables + (trace == null ? "" : "\n" + TextView.of(trace)));
    } else if (format.equals("json")) {
      Json object = everyStage ? JsonView.all(chain) : JsonView.of(chain, stage);
      console.out.print((trace == null ? object : object.with("run", JsonView.of(trace))) + "\n");
    } else {
      String dot =
          DotView.of(
              chain, everyStage ? List.of(Stage.NFA, Stage.DFA, Stage.MIN) : List.of(stage), trace);
      console.out.print(format.equals("dot") ? dot : Graphviz.svg(dot));
    }
    return trace == null || trace.accepted() ? Main.CLEAN : Main.FAULTY;
  }

  private Rule rule() {
    String name = call.value(Flag.RULE);
    if (name == null) {
      Syntax syntax = call.choice(Flag.SYNTAX, Syntax.class, Syntax.USUAL);
      return new Rule("match", Regex.parse(call.operands.get(0), syntax));
    }
    String full = name.equals("comment") ? "block_comment" : name.replace('-', '_');
    return rules().stream()
        .filter(rule -> rule.name().equalsIgnoreCase(full))
        .findFirst()
        .orElseThrow(() -> call.wrong("there is no rule '" + name + "'; --rules lists them"));
  }

  private List<Rule> rules() {
    Dialect dialect = call.options().dialect();
    List<Rule> rules = new ArrayList<>(TableRules.code(dialect));
    rules.addAll(TableRules.header(dialect));
    return rules;
  }
}
