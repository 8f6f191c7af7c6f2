package dev.clex.classroom.automata.working;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Rule;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.CharSets;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.StateGraph;
import dev.clex.classroom.automata.working.Trace.Step;
import dev.clex.classroom.automata.working.Trace.TracedToken;
import dev.clex.core.layout.Layout;
import dev.clex.token.Category;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Runs one stage over one text, step by step. Positions count code points until a step is made. */
final class Tracer {
  /** Bounds the states in all steps: a scanner may read the rest of the text for each token. */
  private static final int MAX_ENTRIES = 200_000;

  private final AutomatonStages stages;
  private final Stage stage;
  private final String text;
  private final int[] input;
  private final List<Step> steps = new ArrayList<>();
  private final List<TracedToken> tokens = new ArrayList<>();
  private int entries;

  Tracer(AutomatonStages stages, Stage stage, String text) {
    this.stages = stages;
    this.stage = stage;
    this.text = text;
    this.input = text.codePoints().toArray();
  }

  Trace run() {
    boolean faultless = true;
    if (stage == Stage.MEALY) {
      addStep(List.of(0), "", 0, 0);
    }
    if (stages.language != null) {
      faultless = scan(stages.language);
    } else if (input.length > 0 && (stages.splits || stage == Stage.MEALY)) {
      for (int start = 0; start < input.length; ) {
        start = readToken(start);
      }
    }
    if (steps.isEmpty()) {
      matchWhole(stages.splits ? 0 : input.length);
    }
    boolean accepted =
        stages.splits
            ? faultless && tokens.stream().allMatch(token -> token.rule().isPresent())
            : stages.matches(text);
    return new Trace(stages, stage, steps, accepted, tokens);
  }

  /**
   * Runs the automaton from each token that the language's scanner finds, so that blanks and
   * comments are skipped. Where the two differ, as on a header name, the scanner is right.
   *
   * @return whether the scanner found no error
   */
  private boolean scan(Language language) {
    Lexer lexer = Lexer.of(text, Options.DEFAULT.withLanguage(language).withComments(true));
    for (Token token : lexer) {
      boolean malformed = Layout.isMalformed(token.kind());
      if (malformed || token.category() != Category.COMMENT) {
        int end = readToken(text.codePointCount(0, token.start().offset()));
        if (malformed || index(end) != token.end().offset()) {
          Optional<String> name = malformed ? Optional.empty() : Optional.of(language.name(token));
          tokens.set(
              tokens.size() - 1, new TracedToken(token.text(), name, "", List.of(), List.of()));
        }
      }
    }
    return lexer.faults().errors() == 0;
  }

  /** Reads one token, and returns its end. */
  private int readToken(int start) {
    return stage == Stage.MEALY ? followTable(stages.mealy(), start) : longestMatch(start);
  }

  private void matchWhole(int end) {
    List<List<Integer>> sets = stage == Stage.NFA ? stages.nfa().trace(text) : List.of();
    for (int at = 0, state = 0; at <= end; at++) {
      if (stage != Stage.NFA && at > 0) {
        state = stages.dfa(stage).next(state, input[at - 1]);
      }
      addStep(stage == Stage.NFA ? sets.get(at) : shown(state), "", 0, at);
    }
  }

  /** Reads until no edge is left, and returns the token's end. Errors end as in a Mealy table. */
  private int longestMatch(int start) {
    Dfa dfa = stages.dfa(stage == Stage.NFA ? Stage.DFA : stage);
    Optional<Rule> rule = Optional.empty();
    int end = start;
    int at = start;
    for (int state = 0; state != Dfa.NONE; at++) {
      addStep(stage == Stage.NFA ? dfa.origins(state) : shown(state), "", start, at);
      if (at > start && dfa.accepts(state).isPresent()) {
        rule = dfa.accepts(state);
        end = at;
      }
      state = at < input.length ? dfa.next(state, input[at]) : Dfa.NONE;
    }
    end = rule.isPresent() ? end : Math.max(start + 1, at - 1);
    String name = rule.map(Rule::name).orElse("error");
    addStep(List.of(), name + ", back " + (at - end) + ": " + slice(start, end), start, at);
    addToken(rule, start, end, at);
    return end;
  }

  private int followTable(Mealy mealy, int start) {
    for (int at = start + 1, match = start, state = 0; ; at++) {
      Mealy.Cell cell = mealy.cell(state, at <= input.length ? input[at - 1] : Mealy.END);
      state = cell.next();
      match = mealy.isAtMatch(state) ? at : match;
      if (cell.output() != Mealy.Output.NOTHING) {
        int end = cell.giveBack() == Mealy.TO_LAST_MATCH ? match : at - cell.giveBack();
        addStep(List.of(state), StateGraph.output(cell) + ": " + slice(start, end), start, at);
        if (stages.splits) {
          addToken(cell.rule(), start, end, at);
        }
        return Math.max(end, start + 1);
      }
      addStep(List.of(state), "", start, at);
    }
  }

  private void addToken(Optional<Rule> rule, int start, int end, int read) {
    List<List<Integer>> sets = stages.nfa().trace(slice(start, end));
    Set<String> later = rulesIn(sets.subList(sets.size() - 1, sets.size()));
    Set<String> shorter = rulesIn(sets.subList(1, sets.size() - 1));
    shorter.removeAll(later);
    rule.ifPresent(winner -> later.remove(winner.name()));
    tokens.add(
        new TracedToken(
            slice(start, end),
            rule.map(Rule::name),
            slice(end, Math.min(read, input.length)),
            List.copyOf(later),
            List.copyOf(shorter)));
  }

  private Set<String> rulesIn(List<List<Integer>> sets) {
    Set<String> names = new LinkedHashSet<>();
    for (List<Integer> states : sets) {
      states.forEach(
          state -> stages.nfa().accepts(state).ifPresent(rule -> names.add(rule.name())));
    }
    return names;
  }

  /** Adds the step that has read up to a position, which is beyond the text after its end. */
  private void addStep(List<Integer> states, String output, int start, int at) {
    entries += states.size();
    if (stages.splits && entries > MAX_ENTRIES) {
      throw new AutomatonException(
          "the run would pass the limit of " + MAX_ENTRIES + " states; try a shorter text");
    }
    String read =
        at == start ? "" : at > input.length ? "end" : CharSets.of(input[at - 1]).toString();
    steps.add(new Step(read, states, output, index(start), index(Math.min(at, input.length))));
  }

  private int index(int position) {
    return input.length == text.length() ? position : text.offsetByCodePoints(0, position);
  }

  private String slice(int from, int to) {
    return new String(input, from, to - from);
  }

  private static List<Integer> shown(int state) {
    return state == Dfa.NONE ? List.of() : List.of(state);
  }
}
