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
import dev.clex.engine.table.LanguageRules;
import dev.clex.engine.table.TableRules;
import dev.clex.io.Causes;
import dev.clex.language.Lexicon;
import dev.clex.run.Refusal;
import dev.clex.run.Run;
import dev.clex.source.Variant;
import dev.clex.text.Excerpt;
import dev.clex.text.Json;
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
  private final Run run;
  private final String format;
  private final boolean everyStage;
  private final Stage stage;

  AutomatonCommand(Call call, Run run) {
    this.call = call;
    this.run = run;
    this.format = call.choice(Flag.PICTURE_FORMAT, String.class, "text");
    this.everyStage = !call.has(Flag.STAGE) && !call.has(Flag.MATCH);
    this.stage = call.choice(Flag.STAGE, Stage.class, Stage.MIN);
  }

  void run() {
    int subjects =
        call.operands.size() + (call.has(Flag.RULE) ? 1 : 0) + (call.has(Flag.RULES) ? 1 : 0);
    if (subjects > 1 || (call.language == null ? subjects == 0 : !call.operands.isEmpty())) {
      throw call.wrong("give one expression in quotes, or --language FILE, --rule NAME or --rules");
    } else if (stage == Stage.POSTFIX
        && (call.has(Flag.MATCH) || format.equals("dot") || format.equals("svg"))) {
      throw call.wrong("the postfix form cannot be drawn or run; choose another --stage");
    }
    call.redirect(run, List.of());
    if (call.has(Flag.RULES)) {
      Table table = new Table("");
      rules().forEach(rule -> table.row(rule.name(), rule.regex()));
      List<Json> objects =
          rules().stream()
              .map(rule -> new Json().with("name", rule.name()).with("expression", rule.regex()))
              .toList();
      run.out()
          .add(format.equals("json") ? new Json().with("rules", objects) + "\n" : table.toString());
      return;
    }
    try {
      show(
          call.language == null || call.has(Flag.RULE)
              ? new Chain(chosen())
              : new Chain(call.language.toString(), rules()));
    } catch (RegexException wrong) {
      String caret = "";
      if (wrong.index().isPresent() && !call.operands.isEmpty()) {
        int at = wrong.index().getAsInt();
        caret =
            new Excerpt(call.operands.get(0), at, at)
                .render("", Style.RED, call.medium(run.err).colour());
      }
      throw new Refusal(String.valueOf(wrong.getMessage()), caret);
    } catch (IOException noPicture) {
      throw new Refusal(Causes.of(noPicture));
    }
  }

  private void show(Chain chain) throws IOException {
    String text = call.value(Flag.MATCH);
    if (text != null && text.length() > LONGEST_MATCH) {
      throw call.wrong("the text of --match is over the limit of " + LONGEST_MATCH + " characters");
    }
    Trace trace = text == null ? null : Trace.of(chain, stage, text);
    if (format.equals("text")) {
      String tables = everyStage ? TextView.all(chain) : TextView.of(chain, stage);
      run.out().add(tables + (trace == null ? "" : "\n" + TextView.of(trace)));
    } else if (format.equals("json")) {
      Json object = everyStage ? JsonView.all(chain) : JsonView.of(chain, stage);
      run.out().add((trace == null ? object : object.with("run", JsonView.of(trace))) + "\n");
    } else {
      String dot =
          DotView.of(
              chain, everyStage ? List.of(Stage.NFA, Stage.DFA, Stage.MIN) : List.of(stage), trace);
      run.out().add(format.equals("dot") ? dot : Graphviz.svg(dot));
    }
    if (trace != null && !trace.accepted()) {
      run.foundFault();
    }
  }

  private Rule chosen() {
    String name = call.value(Flag.RULE);
    if (name == null) {
      Syntax syntax = call.choice(Flag.SYNTAX, Syntax.class, Syntax.USUAL);
      return new Rule("match", Regex.parse(call.operands.get(0), syntax));
    }
    String full = name.equals("comment") ? "block_comment" : name.replace('-', '_');
    return rules().stream()
        .filter(rule -> rule.name().equalsIgnoreCase(full) || rule.name().equals(name))
        .findFirst()
        .orElseThrow(() -> call.wrong("there is no rule '" + name + "'; --rules lists them"));
  }

  private List<Rule> rules() {
    Lexicon lexicon = call.lexicon();
    if (lexicon != null) {
      return LanguageRules.visible(lexicon);
    }
    Dialect dialect = call.options().dialect();
    List<Rule> rules = new ArrayList<>(TableRules.tokens(Variant.of(dialect), spelling -> true));
    rules.addAll(TableRules.header(dialect));
    return rules;
  }
}
