package dev.clex.cli;

import dev.clex.automata.RegexException;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Controls;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.drawing.DotView;
import dev.clex.classroom.automata.drawing.Picture;
import dev.clex.classroom.automata.reading.ExpressionReader;
import dev.clex.classroom.automata.working.Equivalence;
import dev.clex.classroom.automata.working.JsonView;
import dev.clex.classroom.automata.working.TextView;
import dev.clex.classroom.automata.working.Trace;
import dev.clex.cli.run.Run;
import dev.clex.cli.run.UsageException;
import dev.clex.core.engine.table.LanguageRules;
import dev.clex.core.engine.table.TableRules;
import dev.clex.core.language.Lexicon;
import dev.clex.core.output.AnsiStyle;
import dev.clex.core.output.CaretExcerpt;
import dev.clex.core.output.Json;
import dev.clex.core.output.TextTable;
import dev.clex.core.text.DialectVariant;
import dev.clex.token.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code clex automaton}: the stages of an expression, or of a scanner of several. */
final class AutomatonCommand {
  private static final List<String> PICTURES = List.of("dot", "svg", "png");

  private final ParsedCommandLine call;
  private final Run run;
  private final String format;
  private final boolean everyStage;
  private final Stage stage;

  AutomatonCommand(ParsedCommandLine call, Run run) {
    this.call = call;
    this.run = run;
    this.format = call.choice(Flag.PICTURE_FORMAT, String.class, formatOf(call.value(Flag.OUTPUT)));
    this.everyStage = !call.has(Flag.STAGE) && !call.has(Flag.MATCH);
    this.stage = call.choice(Flag.STAGE, Stage.class, Stage.MIN);
  }

  /** A file named as an image gets one. */
  private static String formatOf(@Nullable String file) {
    String name = file == null ? "" : file.toLowerCase(Locale.ROOT);
    return name.endsWith(".svg") ? "svg" : name.endsWith(".png") ? "png" : "text";
  }

  void run() {
    checkOptions();
    call.redirect(run, List.of());
    if (call.has(Flag.RULES)) {
      TextTable table = new TextTable("");
      rules().forEach(rule -> table.row(rule.name(), rule.regex()));
      List<Json> objects =
          rules().stream()
              .map(rule -> new Json().with("name", rule.name()).with("expression", rule.regex()))
              .toList();
      run.out()
          .add(format.equals("json") ? new Json().with("rules", objects) + "\n" : table.toString());
      return;
    }
    if (format.equals("png") && run.out().terminal) {
      throw call.wrong("a PNG cannot be shown on a terminal; add -o FILE.png");
    }
    try {
      Syntax syntax =
          call.has(Flag.SYNTAX) ? call.choice(Flag.SYNTAX, Syntax.class, Syntax.USUAL) : null;
      ExpressionReader reader = new ExpressionReader(syntax, call.all(Flag.DEFINE));
      AutomatonStages automaton = call.operands.isEmpty() ? builtIn() : reader.read(call.operands);
      String otherText = call.value(Flag.EQUALS);
      AutomatonStages other = otherText == null ? null : reader.read(List.of(otherText));
      // The notes come last, where they are not scrolled away, and also if a limit is passed.
      try {
        show(automaton, other == null ? null : new Equivalence(automaton, other));
      } finally {
        reader.notes().forEach(note -> run.complain("note: " + note.wordedFor(Controls.OPTIONS)));
      }
    } catch (AutomatonException wrong) {
      throw refusal(wrong, wrong.text(), wrong.index());
    } catch (RegexException large) {
      boolean known = call.operands.size() == 1 && !call.has(Flag.EQUALS);
      throw refusal(large, known ? call.operands.get(0) : "", large.index());
    }
  }

  private void checkOptions() {
    int subjects =
        (call.operands.isEmpty() ? 0 : 1)
            + (call.has(Flag.RULE) ? 1 : 0)
            + (call.has(Flag.RULES) ? 1 : 0);
    boolean picture = PICTURES.contains(format);
    if (subjects > 1 || (call.language == null ? subjects == 0 : !call.operands.isEmpty())) {
      throw call.wrong("give expressions in quotes, or --language FILE, --rule NAME or --rules");
    } else if (stage == Stage.POSTFIX && (call.has(Flag.MATCH) || picture)) {
      throw call.wrong("the postfix form cannot be drawn or run; choose another --stage");
    } else if (call.has(Flag.STEPS) && (stage == Stage.POSTFIX || stage == Stage.NFA)) {
      throw call.wrong("--steps shows how the DFAs are made; choose --stage dfa or min, or none");
    } else if (call.has(Flag.EQUALS) && call.operands.size() > 1) {
      throw call.wrong("--equals compares OTHER with one expression; put each in quotes");
    }
    for (Flag flag : List.of(Flag.STEPS, Flag.EQUALS)) {
      if (call.has(flag) && (picture || call.has(Flag.RULES))) {
        throw call.wrong(flag.name + " cannot go with " + (picture ? "a picture" : "--rules"));
      }
    }
  }

  private UsageException refusal(RuntimeException wrong, String text, OptionalInt index) {
    String caret = "";
    if (index.isPresent() && !text.isEmpty()) {
      CaretExcerpt line = new CaretExcerpt(text, index.getAsInt(), index.getAsInt());
      caret = line.render("", AnsiStyle.RED, call.medium(run.err).colour());
    }
    return new UsageException(String.valueOf(wrong.getMessage()), caret);
  }

  private void show(AutomatonStages automaton, @Nullable Equivalence verdict) {
    String text = call.value(Flag.MATCH);
    Trace trace = text == null ? null : Trace.of(automaton, stage, text);
    boolean verdictAlone = verdict != null && everyStage && !call.has(Flag.STEPS);
    if (format.equals("text")) {
      run.out().add(verdictAlone ? "" : tables(automaton, trace) + (verdict == null ? "" : "\n"));
      run.out().add(verdict == null ? "" : verdict.text());
    } else if (format.equals("json")) {
      Json object = verdictAlone ? new Json() : json(automaton, trace);
      run.out().add((verdict == null ? object : verdict.addTo(object)) + "\n");
    } else {
      draw(automaton, trace);
    }
    if ((trace != null && !trace.accepted())
        || (verdict != null && verdict.witness().isPresent())) {
      run.foundFault();
    }
  }

  private String tables(AutomatonStages automaton, @Nullable Trace trace) {
    if (everyStage) {
      return TextView.all(automaton, call.has(Flag.STEPS));
    }
    String working = "";
    if (call.has(Flag.STEPS)) {
      working = TextView.working(automaton, Stage.DFA);
      working += stage == Stage.DFA ? "" : TextView.working(automaton, Stage.MIN);
    }
    return working
        + TextView.of(automaton, stage)
        + (trace == null ? "" : "\n" + TextView.of(trace));
  }

  private Json json(AutomatonStages automaton, @Nullable Trace trace) {
    Json object = everyStage ? JsonView.all(automaton) : JsonView.of(automaton, stage);
    if (call.has(Flag.STEPS)) {
      object.with("steps", JsonView.working(automaton, stage));
    }
    return trace == null ? object : object.with("run", JsonView.of(trace));
  }

  private void draw(AutomatonStages automaton, @Nullable Trace trace) {
    List<Stage> stages = everyStage ? List.of(Stage.NFA, Stage.DFA, Stage.MIN) : List.of(stage);
    Set<Integer> lit = trace == null ? Set.of() : trace.visited();
    if (format.equals("dot")) {
      run.out().add(DotView.of(automaton, stages, trace));
    } else if (format.equals("svg")) {
      run.out().add(Picture.of(automaton, stages).svg(lit));
    } else {
      // Otherwise Java opens the display that the environment names, and fails if it is gone.
      System.setProperty("java.awt.headless", "true");
      run.out().add(Picture.of(automaton, stages).png(lit));
    }
  }

  private AutomatonStages builtIn() {
    String name = call.value(Flag.RULE);
    return name == null
        ? new AutomatonStages(String.valueOf(call.language), rules())
        : new AutomatonStages(rule(name));
  }

  private Rule rule(String name) {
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
    List<Rule> rules =
        new ArrayList<>(TableRules.tokens(DialectVariant.of(dialect), spelling -> true));
    rules.addAll(TableRules.header(dialect));
    return rules;
  }
}
