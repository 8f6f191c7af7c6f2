package cparser;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java_cup.runtime.Symbol;
import java_cup.runtime.lr_parser;

/**
 * Finds the terminals that a parser could shift next. An LALR table also reduces on terminals that
 * fail later, so each is tried on the tables, with no action run and the stack left as it is.
 */
final class NextTerminals {
  private NextTerminals() {}

  static BitSet of(lr_parser parser, List<?> stack) {
    BitSet terminals = new BitSet();
    for (int terminal = 0; terminal < Terminals.terminalNames.length; terminal++) {
      terminals.set(terminal, isShifted(parser, stack, terminal));
    }
    return terminals;
  }

  private static boolean isShifted(lr_parser parser, List<?> stack, int terminal) {
    int kept = stack.size();
    Deque<Integer> pushed = new ArrayDeque<>();
    while (true) {
      int action = entry(parser.action_table()[top(parser, stack, kept, pushed)], terminal);
      if (action >= 0) {
        return action > 0;
      }
      short[] production = parser.production_table()[-action - 1];
      for (int length = production[1]; length > 0; length--) {
        if (pushed.poll() == null) {
          kept--;
        }
      }
      pushed.push(entry(parser.reduce_table()[top(parser, stack, kept, pushed)], production[0]));
    }
  }

  private static int top(lr_parser parser, List<?> stack, int kept, Deque<Integer> pushed) {
    if (!pushed.isEmpty()) {
      return pushed.element();
    }
    return kept == 0 ? parser.start_state() : ((Symbol) stack.get(kept - 1)).parse_state;
  }

  /** A row is pairs of symbol and entry. The last pair holds the default. */
  private static int entry(short[] row, int symbol) {
    int at = 0;
    while (at < row.length - 2 && row[at] != symbol) {
      at += 2;
    }
    return row[at + 1];
  }
}
