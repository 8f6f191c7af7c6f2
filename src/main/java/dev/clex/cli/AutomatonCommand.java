package dev.clex.cli;

import dev.clex.automata.RegexException;
import dev.clex.automata.Rule;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.drawing.DotView;
import dev.clex.classroom.automata.drawing.Picture;
import dev.clex.classroom.automata.tokens.SourceTrace;
import dev.clex.classroom.automata.tokens.TokenDiagram;
import dev.clex.classroom.automata.tokens.TokenDiagrams;
import dev.clex.classroom.automata.tokens.TokenRun;
import dev.clex.classroom.automata.tokens.TokenView;
import dev.clex.classroom.automata.working.Equivalence;
import dev.clex.classroom.automata.working.JsonView;
import dev.clex.classroom.automata.working.TextView;
import dev.clex.classroom.automata.working.Trace;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import dev.clex.core.output.Json;
import dev.clex.core.output.TextTable;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code clex automaton}: an automaton's stages, a token's diagram, or a source's trace. */
final class AutomatonCommand {
  private static final List<String> PICTURES = List.of("dot", "svg", "png");

  private final ParsedCommandLine call;
  private final Run run;
  private final String format;
  private final boolean everyStage;
  private final boolean steps;
  private final Stage stage;

  /** How many automata are named beyond the first. */
  private final int others;

  AutomatonCommand(ParsedCommandLine call, Run run) {
    this.call = call;
    this.run = run;
    this.format = call.choice(Flag.PICTURE_FORMAT, String.class, formatOf(call.value(Flag.OUTPUT)));
    this.everyStage = !call.has(Flag.STAGE) && !call.has(Flag.MATCH);
    this.steps = call.has(Flag.STEPS);
    this.stage = call.choice(Flag.STAGE, Stage.class, Stage.MIN);
    int named = call.all(Flag.FROM).size() + call.all(Flag.TOKEN).size();
    this.others = Math.max(0, named - 1) + call.all(Flag.EQUALS).size();
  }

  /** A file named as an image gets one. */
  private static String formatOf(@Nullable String file) {
    String name = file == null ? "" : file.toLowerCase(Locale.ROOT);
    return name.endsWith(".svg") ? "svg" : name.endsWith(".png") ? "png" : "text";
  }

  void run() {
    checkSubject();
    checkOptions();
    try {
      AutomatonInputs inputs = new AutomatonInputs(call, run);
      call.redirect(run, inputs.files());
      if (format.equals("png") && run.out().terminal) {
        throw call.usageError("a PNG cannot be shown on a terminal; add -o FILE.png");
      }
      // The notes come last, where they are not scrolled away, and also if a limit is passed.
      try {
        show(inputs);
      } finally {
        inputs.printNotes();
      }
    } catch (AutomatonException wrong) {
      throw refusal(wrong, wrong.text(), wrong.index());
    } catch (RegexException large) {
      boolean known = call.operands.size() == 1 && others == 0;
      throw refusal(large, known ? call.operands.get(0) : "", large.index());
    }
  }

  private void checkSubject() {
    boolean typed = !call.operands.isEmpty();
    boolean named = call.has(Flag.FROM) || call.has(Flag.TOKEN) || call.has(Flag.TRACE);
    long subjects =
        Stream.of(typed, named, call.has(Flag.RULE), call.has(Flag.RULES)).filter(is -> is).count();
    boolean ownAutomaton = typed || (call.has(Flag.FROM) && !call.has(Flag.TOKEN));
    if (subjects > 1 || (call.language == null ? subjects == 0 : ownAutomaton)) {
      throw call.usageError(
          "give expressions in quotes, or one of --token CLASS, --from FILE, --trace FILE, --language FILE,"
              + " --rule NAME and --rules");
    } else if (others > 1 || (others == 1 && call.operands.size() > 1)) {
      throw call.usageError(
          "only two can be compared, each one expression, file or class of tokens");
    }
    for (Flag flag : List.of(Flag.MATCH, Flag.TRACE)) {
      if (call.all(flag).size() > 1) {
        throw call.usageError("give " + flag.name + " once");
      }
    }
  }

  private void checkOptions() {
    boolean picture = PICTURES.contains(format);
    if (!stage.isAutomaton() && (call.has(Flag.MATCH) || picture)) {
      throw call.usageError(
          "the " + stage + " form cannot be drawn or run; choose another --stage");
    } else if (steps && (!stage.isAutomaton() || stage == Stage.NFA)) {
      throw call.usageError(
          "--steps shows how the DFAs are made; choose --stage dfa or min, or none");
    } else if ((steps || others > 0) && (picture || call.has(Flag.RULES))) {
      throw call.usageError(
          (steps ? "--steps" : "a comparison")
              + " cannot go with "
              + (picture ? "a picture" : "--rules"));
    } else if (call.has(Flag.TITLE) && !picture) {
      throw call.usageError("--title heads a picture; add -o FILE.png or --format svg");
    } else if (call.has(Flag.TRACE)
        && (picture || others > 0 || !everyStage || steps || call.has(Flag.FROM))) {
      throw call.usageError(
          "--trace lists a source's way through the diagrams of --token; to run or draw one text, use --match");
    }
  }

  private UsageException refusal(RuntimeException wrong, String text, OptionalInt index) {
    String message = String.valueOf(wrong.getMessage());
    return AutomatonInputs.refusal(message, text, index, "", call.outputTarget(run.err).colour());
  }

  private void show(AutomatonInputs inputs) {
    String source = call.value(Flag.TRACE);
    String tokenClass = call.value(Flag.TOKEN);
    if (call.has(Flag.RULES)) {
      listRules(inputs.rules());
    } else if (source != null) {
      TokenDiagrams diagrams = inputs.diagrams();
      SourceTrace trace = SourceTrace.of(diagrams, inputs.source(source, call.options()));
      showTrace(tokenClass == null ? trace : trace.only(diagrams.diagram(tokenClass)));
    } else if (tokenClass != null && others == 0 && !call.has(Flag.STAGE) && !steps) {
      showDiagram(inputs.diagrams().diagram(tokenClass));
    } else {
      List<AutomatonStages> all = inputs.automata();
      showStages(all.get(0), others == 0 ? null : new Equivalence(all.get(0), all.get(1)));
    }
  }

  private void listRules(List<Rule> rules) {
    TextTable table = new TextTable("");
    rules.forEach(rule -> table.row(rule.name(), rule.regex()));
    List<Json> objects =
        rules.stream()
            .map(rule -> new Json().with("name", rule.name()).with("expression", rule.regex()))
            .toList();
    run.out()
        .add(format.equals("json") ? new Json().with("rules", objects) + "\n" : table.toString());
  }

  private void showTrace(SourceTrace trace) {
    run.out().add(format.equals("json") ? TokenView.json(trace) + "\n" : TokenView.text(trace));
    if (trace.hasErrors()) {
      run.foundFault();
    }
  }

  private void showDiagram(TokenDiagram diagram) {
    String text = call.value(Flag.MATCH);
    Set<Integer> lit = new HashSet<>();
    Json object = TokenView.json(diagram);
    String table = TokenView.text(diagram);
    if (text != null) {
      Trace.requireShort(text);
      if (!diagram.matches(text)) {
        run.foundFault();
      }
      TokenRun way = diagram.run(text);
      way.steps().forEach(step -> lit.add(step.state()));
      object.with("run", TokenView.json(way, text));
      table += "\n" + TokenView.text(way, text);
    }
    if (format.equals("dot")) {
      run.out()
          .add(DotView.of(StateGraph.titled(diagram.panels(), title()), diagram.legend(), lit));
    } else if (PICTURES.contains(format)) {
      draw(Picture.of(diagram, title()), lit);
    } else {
      run.out().add(format.equals("json") ? object + "\n" : table);
    }
  }

  private void showStages(AutomatonStages automaton, @Nullable Equivalence verdict) {
    String text = call.value(Flag.MATCH);
    Trace trace = text == null ? null : Trace.of(automaton, stage, text);
    boolean verdictAlone = verdict != null && everyStage && !steps;
    if (format.equals("text")) {
      run.out().add(verdictAlone ? "" : tables(automaton, trace) + (verdict == null ? "" : "\n"));
      run.out().add(verdict == null ? "" : verdict.text());
    } else if (format.equals("json")) {
      Json object = verdictAlone ? new Json() : json(automaton, trace);
      run.out().add((verdict == null ? object : verdict.addTo(object)) + "\n");
    } else {
      List<Stage> stages = everyStage ? List.of(Stage.NFA, Stage.DFA, Stage.MIN) : List.of(stage);
      Set<Integer> lit = trace == null ? Set.of() : trace.visited();
      if (format.equals("dot")) {
        run.out().add(DotView.of(StateGraph.of(automaton, stages, title()), List.of(), lit));
      } else {
        draw(Picture.of(automaton, stages, title()), lit);
      }
    }
    if ((trace != null && !trace.accepted())
        || (verdict != null && verdict.witness().isPresent())) {
      run.foundFault();
    }
  }

  private String tables(AutomatonStages automaton, @Nullable Trace trace) {
    if (everyStage) {
      return TextView.all(automaton, steps);
    }
    String subsets = steps ? TextView.working(automaton, Stage.DFA) : "";
    String rounds = steps && stage != Stage.DFA ? TextView.working(automaton, Stage.MIN) : "";
    String way = trace == null ? "" : "\n" + TextView.of(trace);
    return subsets + rounds + TextView.of(automaton, stage) + way;
  }

  private Json json(AutomatonStages automaton, @Nullable Trace trace) {
    Json object = everyStage ? JsonView.all(automaton) : JsonView.of(automaton, stage);
    if (steps) {
      object.with("steps", JsonView.working(automaton, stage));
    }
    return trace == null ? object : object.with("run", JsonView.of(trace));
  }

  private @Nullable String title() {
    String title = call.value(Flag.TITLE);
    return "none".equals(title) ? "" : title;
  }

  private void draw(Picture picture, Set<Integer> lit) {
    if (format.equals("svg")) {
      run.out().add(picture.svg(lit));
    } else {
      // Otherwise Java opens the display that the environment names, and fails if it is gone.
      System.setProperty("java.awt.headless", "true");
      run.out().add(picture.png(lit));
    }
  }
}
