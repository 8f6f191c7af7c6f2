package dev.clex.core.engine.table;

import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Nfa;
import dev.clex.automata.Rule;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.text.DialectVariant;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;

/** The Mealy table of a set of rules, packed into an int for each cell. */
final class MealyTable {
  /** The outputs that are no kinds. All but the first need a closer look. */
  static final int BLANKS = 0xFB;

  static final int RAW_OPENING = 0xFC;
  static final int NUMBER = 0xFD;
  static final int OF_LANGUAGE = 0xFE;
  private static final int NOTHING = 0xFF;

  /** Set in a state of {@link #fused} that is reached right after an output. */
  static final int RESTARTED = 1 << 14;

  private static final int HAS_OUTPUT = 1 << 30;

  /** By {@link DialectVariant#index}. */
  private static final Map<Integer, MealyTable> TOKENS = new ConcurrentHashMap<>();

  private static final Map<Dialect, MealyTable> HEADER = new ConcurrentHashMap<>();

  /** By byte and state: the next state, or else {@link #HAS_OUTPUT} and a count to give back. */
  private final int[][] cells = new int[256][];

  /**
   * By byte and state: the next state, where a plain output and the step from state 0 on the same
   * byte are taken as one. See {@link #RESTARTED} and {@link #stop}.
   */
  final char[][] fused = new char[256][];

  /** For each state, the output that it gives if no step goes on. */
  final int[] outputs;

  /** In {@link #fused}: the output needs a closer look. */
  final int stop;

  private final Mealy machine;

  /** Whether the rules match characters, and {@link #cells} serves only ASCII and the end. */
  private final boolean byCharacters;

  private final boolean[] atMatch;

  MealyTable(Dfa dfa, boolean byCharacters, ToIntFunction<Rule> outputOf) {
    this.byCharacters = byCharacters;
    machine = Mealy.of(dfa);
    stop = machine.size();
    outputs = new int[stop];
    atMatch = new boolean[stop];
    for (int state = 0; state < stop; state++) {
      outputs[state] =
          machine.cell(state, Mealy.END).rule().map(outputOf::applyAsInt).orElse(NOTHING);
      atMatch[state] = machine.isAtMatch(state);
    }
    char[] stops = new char[stop];
    Arrays.fill(stops, (char) stop);
    Map<Integer, Integer> firstOfClass = new HashMap<>();
    for (int b = 0; b < cells.length; b++) {
      boolean sentinel = (byte) b == InputBytes.SENTINEL;
      int first = sentinel ? b : firstOfClass.merge(classOf(b), b, Math::min);
      cells[b] = first < b ? cells[first] : pack(sentinel ? Mealy.END : b);
      fused[b] =
          sentinel || (byCharacters && b > 0x7F)
              ? stops
              : first < b ? fused[first] : fuse(cells[b]);
    }
  }

  private MealyTable(List<Rule> rules) {
    this(Dfa.of(Nfa.of(rules)).minimal(), false, MealyTable::outputOf);
  }

  static MealyTable tokens(DialectVariant variant) {
    return TOKENS.computeIfAbsent(
        variant.index(), unused -> new MealyTable(TableRules.tokens(variant, spelling -> true)));
  }

  static MealyTable header(Dialect dialect) {
    return HEADER.computeIfAbsent(dialect, key -> new MealyTable(TableRules.header(key)));
  }

  static boolean hasOutput(int cell) {
    return cell >= HAS_OUTPUT;
  }

  /** Returns the cell for the character at an offset. */
  int step(int state, byte[] text, int at) {
    return width(text[at]) == 1
        ? cells[text[at] & 0xFF][state]
        : packed(state, Utf8.codePointAt(text, at));
  }

  /** Returns how many bytes a step takes that begins with the given one. */
  int width(byte first) {
    return first < 0 && byCharacters && first != InputBytes.SENTINEL ? Utf8.width(first) : 1;
  }

  /** Returns the rule that a state matches. */
  Rule rule(int state) {
    return machine.cell(state, Mealy.END).rule().orElseThrow();
  }

  boolean isAtMatch(int state) {
    return atMatch[state];
  }

  private int classOf(int b) {
    int column = 0;
    while (column < machine.columns().size() && !machine.columns().get(column).contains(b)) {
      column++;
    }
    return column;
  }

  private int[] pack(int c) {
    int[] column = new int[stop];
    Arrays.setAll(column, state -> packed(state, c));
    return column;
  }

  private int packed(int state, int c) {
    Mealy.Cell cell = machine.cell(state, c);
    return cell.output() == Mealy.Output.NOTHING
        ? cell.next()
        : HAS_OUTPUT | (char) cell.giveBack();
  }

  private char[] fuse(int[] column) {
    char[] next = new char[stop];
    for (int state = 0; state < stop; state++) {
      int cell = column[state];
      boolean plain =
          cell == (HAS_OUTPUT | 1)
              && outputs[state] <= BLANKS
              && outputs[state] != Kind.HASH.ordinal();
      next[state] = (char) (!hasOutput(cell) ? cell : plain ? RESTARTED | column[0] : stop);
    }
    return next;
  }

  /** Returns the output of one of {@link TableRules}. */
  static int outputOf(Rule rule) {
    return switch (rule.name()) {
      case TableRules.BLANKS -> BLANKS;
      case TableRules.NUMBER -> NUMBER;
      case TableRules.RAW_OPENING -> RAW_OPENING;
      case TableRules.END -> NOTHING;
      default -> Kind.valueOf(rule.name().toUpperCase(Locale.ROOT)).ordinal();
    };
  }
}
