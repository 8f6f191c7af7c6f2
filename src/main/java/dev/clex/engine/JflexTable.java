package dev.clex.engine;

import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/**
 * JFlex's automaton for one dialect, packed so that one load takes one step, even from the last
 * byte of a match to the first of the next.
 *
 * <p>Where a match ends, the step leads to a <em>copy</em> of the state in which the next match
 * goes on. The copies are numbered last, so a comparison tells that a match has ended. The step
 * leads to {@link #stop} where that would not do: the automaton must back up, or the action needs a
 * closer look.
 */
final class JflexTable {
  /** Every state's number fits in so many bits. */
  static final int STATE_BITS = 11;

  private static final PerDialect<JflexTable> BUILT = new PerDialect<>();

  /**
   * The next state, by byte and then by state. In this order the only load that waits for the step
   * before is the last, with no addition on the way. Bytes of one class share their array.
   */
  final char[][] next = new char[256][];

  final int[] actions;
  final int tokenStart;
  final int headerStart;

  /** Comes after JFlex's own states, and before the copies. */
  final int stop;

  private JflexTable(Dialect dialect) {
    int classes = 0;
    for (int b = 0; b < next.length; b++) {
      classes = Math.max(classes, JflexRules.classOf(b) + 1);
    }
    tokenStart = JflexRules.startState(lexicalState(dialect));
    headerStart = JflexRules.startState(JflexRules.HEADER);
    stop = JflexRules.stateCount();
    actions = actions(dialect, tokenStart, stop + 1 + classes);
    if (actions.length > 1 << STATE_BITS) {
      throw new IllegalStateException("c.flex has outgrown STATE_BITS");
    }
    char[][] byClass = new char[classes][actions.length];
    int plain = plainFlags(dialect);
    for (int state = 0; state < stop; state++) {
      fill(byClass, state, state, plain);
    }
    for (int c = 0; c < classes; c++) {
      fill(byClass, stop + 1 + c, byClass[c][tokenStart], plain);
    }
    for (int b = 0; b < next.length; b++) {
      next[b] = byClass[JflexRules.classOf(b)];
      next[b][stop] = (char) stop;
    }
    // Block comments are long, and quicker to match one at a time: a twentieth less time in all.
    next['*'][stop + 1 + JflexRules.classOf('/')] = (char) stop;
  }

  static JflexTable of(Dialect dialect) {
    JflexTable built = BUILT.get(dialect);
    return built != null ? built : BUILT.keep(dialect, new JflexTable(dialect));
  }

  private void fill(char[][] byClass, int state, int original, int plain) {
    actions[state] = actions[original];
    boolean goesOn = (actions[state] & ~plain) == 0;
    int[] successors = JflexRules.successors(original, byClass.length);
    for (int c = 0; c < successors.length; c++) {
      byClass[c][state] =
          (char) (successors[c] >= 0 ? successors[c] : goesOn ? stop + 1 + c : stop);
    }
  }

  private static int lexicalState(Dialect dialect) {
    if (dialect.has(Feature.CLASSROOM_RULES)) {
      return JflexRules.LAB;
    } else if (dialect.has(Feature.DIGIT_SEPARATORS)) {
      return JflexRules.C23;
    }
    return dialect.has(Feature.LINE_COMMENTS) ? JflexRules.YYINITIAL : JflexRules.C89;
  }

  /** Returns the bits that an action may have and still need no closer look in a dialect. */
  private static int plainFlags(Dialect dialect) {
    return JflexActions.KIND
        | JflexActions.SKIP
        | (dialect.has(Feature.BINARY_NUMBERS) ? JflexActions.NUMBER : 0)
        | (dialect.has(Feature.UTF8_CHARS) ? JflexActions.LITERAL : 0);
  }

  /** Returns each state's action, with the kinds of the dialect's keywords and punctuators. */
  private static int[] actions(Dialect dialect, int start, int size) {
    int[] actions = new int[size];
    for (int state = 0; state < JflexRules.stateCount(); state++) {
      actions[state] = JflexRules.action(state);
    }
    for (Kind kind : Kind.values()) {
      for (String spelling : kind.spellings()) {
        int state = start;
        for (int i = 0; i < spelling.length() && state >= 0; i++) {
          state = JflexRules.successor(state, JflexRules.classOf(spelling.charAt(i)));
        }
        if (state < 0 || (actions[state] & JflexActions.SPELLED) == 0) {
          throw new IllegalStateException("c.flex has no state of its own for " + spelling);
        }
        actions[state] =
            Dialects.has(dialect, kind, spelling)
                ? kind.ordinal() | (actions[state] & JflexActions.PAUSE)
                : lacking(kind, spelling);
      }
    }
    return actions;
  }

  /** Without a punctuator, the automaton backs up to a shorter one, if there can be one. */
  private static int lacking(Kind kind, String spelling) {
    if (kind.category() == Category.KEYWORD) {
      return Kind.IDENTIFIER.ordinal();
    }
    return spelling.length() == 1 ? Kind.STRAY.ordinal() : JflexActions.NO_MATCH;
  }
}
