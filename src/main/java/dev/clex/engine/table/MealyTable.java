package dev.clex.engine.table;

import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Nfa;
import dev.clex.automata.Rule;
import dev.clex.engine.PerVariant;
import dev.clex.source.Variant;
import dev.clex.token.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The Mealy table of a set of rules, packed into an int for each cell. */
final class MealyTable {
  /** The outputs that are no kinds. */
  static final int BLANKS = 0xFC;

  static final int RAW_OPENING = 0xFD;

  static final int NUMBER = 0xFE;
  static final int END = 0xFF;

  /** As a count to give back: up to the last match. */
  static final int TO_LAST_MATCH = 0xF;

  /** Set in a state of {@link #fused} that is reached right after an output. */
  static final int RESTARTED = 1 << 14;

  private static final int HAS_OUTPUT = 1 << 30;

  private static final PerVariant<MealyTable> TOKENS = new PerVariant<>();
  private static final PerVariant<MealyTable> HEADER = new PerVariant<>();

  /** By byte and state: the next state, or else an output and a count to give back. */
  final int[][] cells = new int[256][];

  /**
   * By byte and state: the next state, where a plain output and the step from state 0 on the same
   * byte are taken as one. See {@link #restarts} and {@link #stop}.
   */
  final char[][] fused = new char[256][];

  /** For each state, the output that it gives if no step goes on. */
  final int[] outputs;

  /** In {@link #fused}: the output needs a closer look. */
  final int stop;

  private final Mealy machine;

  private MealyTable(List<Rule> rules) {
    machine = Mealy.of(Dfa.of(Nfa.of(rules)).minimal());
    stop = machine.size();
    outputs = new int[stop];
    for (int state = 0; state < stop; state++) {
      outputs[state] = machine.cell(state, Mealy.END).rule().map(MealyTable::outputOf).orElse(END);
    }
    Map<Integer, Integer> firstOfClass = new HashMap<>();
    for (int b = 0; b < cells.length; b++) {
      int first = firstOfClass.merge(classOf(b), b, Math::min);
      cells[b] = first < b ? cells[first] : pack(b);
      fused[b] = first < b ? fused[first] : fuse(cells[b]);
    }
  }

  static MealyTable tokens(Variant variant) {
    MealyTable built = TOKENS.get(variant);
    return built != null ? built : TOKENS.keep(variant, new MealyTable(TableRules.tokens(variant)));
  }

  static MealyTable header(Variant variant) {
    MealyTable built = HEADER.get(variant);
    return built != null
        ? built
        : HEADER.keep(variant, new MealyTable(TableRules.header(variant.dialect())));
  }

  static boolean hasOutput(int cell) {
    return cell >= HAS_OUTPUT;
  }

  static int output(int cell) {
    return cell & 0xFF;
  }

  static int giveBack(int cell) {
    return cell >> 8 & TO_LAST_MATCH;
  }

  /** Returns 1 if a state of {@link #fused} was reached right after an output, else 0. */
  static int restarts(int state) {
    return state / RESTARTED;
  }

  boolean isAtMatch(int state) {
    return machine.isAtMatch(state);
  }

  private int classOf(int b) {
    int column = 0;
    while (column < machine.columns().size() && !machine.columns().get(column).contains(b)) {
      column++;
    }
    return column;
  }

  private int[] pack(int b) {
    int[] column = new int[stop];
    for (int state = 0; state < stop; state++) {
      Mealy.Cell cell = machine.cell(state, b);
      boolean quiet = cell.output() == Mealy.Output.NOTHING;
      column[state] =
          quiet
              ? cell.next()
              : HAS_OUTPUT | (cell.giveBack() & TO_LAST_MATCH) << 8 | outputs[state];
    }
    return column;
  }

  private char[] fuse(int[] column) {
    char[] next = new char[stop];
    for (int state = 0; state < stop; state++) {
      int cell = column[state];
      boolean plain =
          giveBack(cell) == 1 && output(cell) <= BLANKS && output(cell) != Kind.HASH.ordinal();
      next[state] = (char) (!hasOutput(cell) ? cell : plain ? RESTARTED | column[0] : stop);
    }
    return next;
  }

  private static int outputOf(Rule rule) {
    return switch (rule.name()) {
      case TableRules.BLANKS -> BLANKS;
      case TableRules.NUMBER -> NUMBER;
      case TableRules.RAW_OPENING -> RAW_OPENING;
      case TableRules.END -> END;
      default -> Kind.valueOf(rule.name().toUpperCase(Locale.ROOT)).ordinal();
    };
  }
}
