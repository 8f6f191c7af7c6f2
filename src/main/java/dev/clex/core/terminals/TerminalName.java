package dev.clex.core.terminals;

import static dev.clex.core.terminals.NameTable.TABLE;

import dev.clex.core.terminals.NameTable.Sense;
import dev.clex.token.Category;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The name of a grammar's terminal, taken apart.
 *
 * @param core in capitals, without underscores and without such marks as TK or OP
 * @param word the keyword that it would be, or empty if it is no plain word
 * @param keyword whether it has a mark that sets a keyword off from a literal, as in KW_STRING
 * @param senses the tokens of C that it may stand for
 */
record TerminalName(String name, String core, String word, boolean keyword, List<Sense> senses) {
  /** From this cost on, a name may as well be a keyword. */
  private static final int FAINT = 8;

  private static final int LAST_RESORT = 12;
  private static final int LONGEST_WORD = 64;

  /** Reads a name, or what is left of it in capitals when a mark has been taken off. */
  static TerminalName of(String name, String text) {
    String upper = upper(text);
    String whole = upper.replace("_", "");
    String unmarked = withoutClearMark(upper);
    List<String> cores = new ArrayList<>(List.of(whole));
    for (int i = 0; i < cores.size() && !TABLE.is(cores.get(i), "no-token"); i++) {
      String core = cores.get(i);
      List<Sense> senses = TABLE.senses(core);
      if (!senses.isEmpty()) {
        boolean keyword = TABLE.is(whole.replace(core, "-"), "marked-as-keyword");
        return new TerminalName(name, core, core.toLowerCase(Locale.ROOT), keyword, senses);
      } else if (i == 0 && whole.length() <= LONGEST_WORD) {
        cores.addAll(cores(whole, unmarked));
      }
    }
    String core = unmarked.replace("_", "");
    boolean keyword = !unmarked.equals(upper) && TABLE.is(upper, "marked-as-keyword");
    boolean plain =
        isWord(unmarked) && (keyword || (core.equals(unmarked) && !TABLE.is(core, "no-token")));
    return new TerminalName(
        name, core, plain ? unmarked.toLowerCase(Locale.ROOT) : "", keyword, List.of());
  }

  /** Returns a name in capitals, and without underscores at its ends. */
  static String upper(String name) {
    return name.toUpperCase(Locale.ROOT).replace('_', ' ').strip().replace(' ', '_');
  }

  private static boolean isWord(String text) {
    boolean word = !text.isEmpty() && text.length() <= LONGEST_WORD && text.charAt(0) >= 'A';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      word &= c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }
    return word;
  }

  /** Takes off a mark that is one even if the rest is unknown, as in T_SHOW and SHOWTK. */
  private static String withoutClearMark(String upper) {
    int first = upper.indexOf('_');
    int last = upper.lastIndexOf('_');
    if (first > 0 && TABLE.is(upper.substring(0, first), "first-mark")) {
      return upper.substring(first + 1);
    } else if (last > 0 && TABLE.is(upper.substring(last + 1), "last-mark")) {
      return upper.substring(0, last);
    }
    for (int cut = Math.max(3, upper.length() - "TOKEN".length()); cut < upper.length(); cut++) {
      if (TABLE.is(upper.substring(cut), "glued-last-mark")) {
        return upper.substring(0, cut);
      }
    }
    boolean glued = upper.length() > 4 && TABLE.is(upper.substring(0, 2), "glued-first-mark");
    return glued ? upper.substring(2) : upper;
  }

  /** Returns what is left with ever more marks off. They count only if the rest means a token. */
  private static Set<String> cores(String whole, String unmarked) {
    StringBuilder withoutRoles = new StringBuilder();
    for (String part : unmarked.split("_", -1)) {
      withoutRoles.append(TABLE.is(part, "role") ? "" : part);
    }
    Set<String> cores =
        new LinkedHashSet<>(List.of(whole, unmarked.replace("_", ""), withoutRoles.toString()));
    for (int round = 0; round < 2; round++) {
      for (String core : List.copyOf(cores)) {
        for (int kept = 1; kept < core.length(); kept++) {
          // One letter is not always a mark: TOP and GET hold no OP and no GE.
          boolean letter = kept == core.length() - 1;
          String start = core.substring(0, kept);
          String end = core.substring(core.length() - kept);
          if (TABLE.is(core.substring(kept), "weak-last-mark")
              && (!letter || TABLE.isKeyword(start))) {
            cores.add(start);
          }
          if (TABLE.is(core.substring(0, core.length() - kept), "weak-first-mark")
              && (!letter || (kept > 1 && !List.of("OP", "HAT", "EE").contains(end)))) {
            cores.add(end);
          }
        }
      }
    }
    cores.remove(whole);
    return cores;
  }

  /** Tells whether it has lost a mark. */
  boolean isMarked() {
    return !name.replace("_", "").equalsIgnoreCase(core);
  }

  /**
   * Returns the cost of a sense. A mark lowers it: AND_OP has a better claim on {@code &&} than
   * AND. Two letters raise that of a bracket, since OP and LS may be short for something else.
   */
  int cost(Sense sense) {
    boolean initials = core.length() == 2 && sense.kinds().get(0).category() == Category.LIMIT;
    int cost = initials ? Math.max(sense.cost() + 1, FAINT) : sense.cost();
    return sense.isSpelled() && isMarked() && cost < LAST_RESORT ? cost - 1 : cost;
  }

  /** Tells whether it may stand for a class of literals, as INT may and KW_INT may not. */
  boolean mayBeLiteral() {
    return !keyword && senses.stream().anyMatch(one -> one.kinds().get(0).spellings().isEmpty());
  }

  /** Tells whether it may be a keyword if no token of C goes to it, as STRING may and TIMES not. */
  boolean mayBeWord() {
    boolean faint = true;
    for (Sense sense : senses) {
      faint &= cost(sense) >= FAINT - 1 || sense.kinds().get(0).category() == Category.KEYWORD;
    }
    return !word.isEmpty() && (keyword || faint);
  }
}
