package dev.clex.core.terminals;

import dev.clex.core.terminals.NameTable.Sense;
import dev.clex.token.Category;
import java.util.List;
import java.util.Set;

/**
 * The name of a grammar's terminal, taken apart.
 *
 * @param core in capitals, without underscores and without such marks as TK or OP
 * @param marks the number of letters that it has lost, beside a prefix that all names share
 * @param word the keyword that it would be, or empty if it is no plain word
 * @param keyword whether it has a mark that sets a keyword off from a literal, as in KW_STRING
 * @param symbols the classes and phrases of the table that its core matches
 * @param senses the tokens of C that it may stand for
 */
record TerminalName(
    String name,
    String core,
    int marks,
    String word,
    boolean keyword,
    Set<String> symbols,
    List<Sense> senses) {
  /** From this cost on, a name may as well be a keyword. */
  private static final int FAINT = 8;

  /** Returns the cost of a sense. Two letters, such as OP or LS, may be short for no bracket. */
  int cost(Sense sense) {
    boolean initials = core.length() == 2 && sense.is(Category.LIMIT);
    return initials ? Math.max(sense.cost() + 1, FAINT) : sense.cost();
  }

  /** Tells whether it may be a keyword if no token of C goes to it, as STRING may and TIMES not. */
  boolean mayBeWord() {
    boolean faint = true;
    for (Sense sense : senses) {
      faint &= cost(sense) >= FAINT || sense.is(Category.KEYWORD);
    }
    return !word.isEmpty() && (keyword || faint);
  }
}
