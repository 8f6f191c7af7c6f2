package dev.clex.core.terminals;

import dev.clex.core.terminals.NameTable.Sense;
import dev.clex.token.Category;
import java.util.List;
import java.util.Set;

/**
 * The name of a grammar's terminal, taken apart.
 *
 * @param core in capitals, without underscores and without such marks as TK or OP
 * @param word the keyword that it would be, or empty if it is no plain word
 * @param keyword whether it has a mark that sets a keyword off from a literal, as in KW_STRING
 * @param symbols the classes and phrases of the table that its core matches
 * @param senses the tokens of C that it may stand for
 */
record TerminalName(
    String name,
    String core,
    String word,
    boolean keyword,
    Set<String> symbols,
    List<Sense> senses) {
  /** From this cost on, a name may as well be a keyword. */
  private static final int FAINT = 8;

  private static final int LAST_RESORT = 12;

  /** Tells whether it has lost a mark. */
  boolean isMarked() {
    return !name.replace("_", "").equalsIgnoreCase(core);
  }

  /**
   * Returns the cost of a sense. A mark lowers it: AND_OP has a better claim on {@code &&} than
   * AND. Two letters raise that of a bracket, since OP and LS may be short for something else.
   */
  int cost(Sense sense) {
    boolean initials = core.length() == 2 && sense.is(Category.LIMIT);
    int cost = initials ? Math.max(sense.cost() + 1, FAINT) : sense.cost();
    return !sense.isClass() && isMarked() && cost < LAST_RESORT ? cost - 1 : cost;
  }

  /** Tells whether it may be a keyword if no token of C goes to it, as STRING may and TIMES not. */
  boolean mayBeWord() {
    boolean faint = true;
    for (Sense sense : senses) {
      faint &= cost(sense) >= FAINT - 1 || sense.is(Category.KEYWORD);
    }
    return !word.isEmpty() && (keyword || faint);
  }
}
