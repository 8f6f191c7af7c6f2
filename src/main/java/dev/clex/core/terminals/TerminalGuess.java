package dev.clex.core.terminals;

import static dev.clex.core.terminals.NameTable.TABLE;

import dev.clex.core.terminals.NameTable.Sense;
import dev.clex.token.Kind;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Guesses what the terminals of a grammar mean, as the cheapest assignment of tokens to their
 * names. A meaning is sure if every assignment without it costs much more.
 */
final class TerminalGuess {
  private static final int NO_TOKEN = 16;
  private static final int LAST_RESORT = 12;
  private static final int SURE_MARGIN = 11;

  /** A cost is a multiple of this, and the remainder settles ties for the earlier name. */
  private static final long UNIT = 1L << 32;

  /** The terminal of each kind, of which a keyword's is the canonical one. */
  final Map<Kind, String> kinds = new EnumMap<>(Kind.class);

  /** The terminal of each keyword that is not C's. */
  final Map<String, String> words = new HashMap<>();

  /** The phrases that some name matches, the tokens that one plainly means, and the traits. */
  private final Set<String> facts = new HashSet<>();

  /** The cost of each name's tokens. Its option to take none is the name itself after a blank. */
  private final Map<String, Map<String, Long>> options = new LinkedHashMap<>();

  /** For each token, the fewest marks on a name that may mean it. */
  private final Map<String, Integer> fewestMarks = new HashMap<>();

  private final Map<Kind, Integer> prices = new EnumMap<>(Kind.class);
  private final Set<Kind> open;
  private final Assignment assignment;
  private boolean hasBareIdentifier;

  /**
   * Makes the guesses.
   *
   * @param settled the terminals whose meaning is known
   * @param ofClasses those that a class of tokens feeds, and that can take only another class
   * @param open the kinds that may be given out
   */
  TerminalGuess(NameReader grammar, Set<String> settled, Set<String> ofClasses, Set<Kind> open) {
    this.open = open;
    Map<String, TerminalName> free = new LinkedHashMap<>(grammar.names);
    free.keySet().removeAll(settled);
    Set<String> unread = grammar.unreadBrackets(free.values());
    if (!unread.isEmpty()) {
      facts.add("unread-brackets");
    }
    noteFacts(grammar);
    for (TerminalName name : free.values()) {
      if (!ofClasses.contains(name.name()) && !name.senses().isEmpty()) {
        options.put(name.name(), costs(name, free.size() - options.size()));
      }
    }
    assignment = new Assignment(options);
    for (TerminalName name : free.values()) {
      claim(name, ofClasses.contains(name.name()));
    }
    Set<String> fed = new HashSet<>(kinds.values());
    for (TerminalName name : free.values()) {
      String terminal = name.name();
      boolean unfed = !fed.contains(terminal) && !ofClasses.contains(terminal);
      for (String symbol : name.symbols()) {
        if (symbol.startsWith("'") && (unfed || terminal.equals(kinds.get(Kind.INT)))) {
          words.put(symbol.replace("'", ""), terminal);
        }
      }
      if (unfed && name.mayBeWord() && !unread.contains(terminal)) {
        words.putIfAbsent(name.word(), terminal);
      }
    }
  }

  private void noteFacts(NameReader grammar) {
    for (TerminalName name : grammar.names.values()) {
      facts.addAll(name.symbols());
      for (Sense sense : name.senses()) {
        int fewest = fewestMarks.getOrDefault(sense.token(), name.marks());
        fewestMarks.put(sense.token(), Math.min(fewest, name.marks()));
        if (sense.present().isEmpty() && sense.absent().isEmpty()) {
          facts.add(sense.token());
          hasBareIdentifier |= sense.kinds().contains(Kind.IDENTIFIER) && name.marks() == 0;
        }
      }
    }
    for (Sense trait : TABLE.traits) {
      if (trait.holds(facts)) {
        facts.add(trait.token());
      }
    }
  }

  /** KW_STRING is no literal, and neither is STRINGTK beside an ID that has no mark. */
  private boolean fits(TerminalName name, Sense sense) {
    boolean setOff = name.marks() > 0 && hasBareIdentifier && name.symbols().contains("type-word");
    return sense.holds(facts) && !(sense.isClass() && (name.keyword() || setOff));
  }

  /** A mark counts only against a rival with less: AND_OP has a better claim on && than AND. */
  private int cost(TerminalName name, Sense sense) {
    int cost = name.cost(sense);
    boolean ahead = name.keyword() || name.marks() > fewestMarks.getOrDefault(sense.token(), 0);
    return ahead && !sense.isClass() && cost < LAST_RESORT ? cost - 1 : cost;
  }

  private Map<String, Long> costs(TerminalName name, long weight) {
    Map<String, Long> costs = new LinkedHashMap<>();
    for (Sense sense : name.senses()) {
      if (fits(name, sense) && !Collections.disjoint(open, sense.kinds())) {
        Sense need = TABLE.needs.get(sense.token());
        int gain = need != null && need.holds(facts) ? need.cost() : 0;
        long cost = cost(name, sense) * (UNIT + weight) - gain * UNIT;
        costs.put(sense.token(), Math.min(cost, costs.getOrDefault(sense.token(), cost)));
      }
    }
    costs.put(" " + name.name(), NO_TOKEN * (UNIT + weight));
    return costs;
  }

  /**
   * Gives a name its token. A group such as RELOP gets what single names leave, and a name for one
   * class also gets the others that no cheaper name wants: NUM takes 1.5 if nothing else does.
   */
  private void claim(TerminalName name, boolean settledAsClass) {
    String token = assignment.choices.get(name.name());
    boolean ofClass = settledAsClass;
    for (Sense sense : name.senses()) {
      ofClass |= sense.token().equals(token) && sense.isClass();
    }
    for (Sense sense : name.senses()) {
      boolean chosen = sense.token().equals(token);
      int price = chosen && sense.kinds().size() == 1 ? -1 : sense.cost();
      boolean claims = (chosen || (ofClass && sense.isClass())) && fits(name, sense);
      for (Kind kind : sense.kinds()) {
        if (claims && open.contains(kind) && price < prices.getOrDefault(kind, NO_TOKEN)) {
          prices.put(kind, price);
          kinds.put(kind, name.name());
        }
      }
    }
  }

  /** Returns the terminals whose token is not sure. It solves the assignment once for each. */
  Set<String> unsure() {
    Set<String> unsure = new HashSet<>(words.values());
    for (String name : new HashSet<>(kinds.values())) {
      Map<String, Long> others = new LinkedHashMap<>(options.getOrDefault(name, Map.of()));
      Long chosen = others.remove(assignment.choices.get(name));
      if (chosen != null) {
        // A name as plain as STR_LIT would hardly stand for nothing, even beside STRING.
        others.merge(" " + name, chosen < 3 * UNIT ? 6 * UNIT : 0, Long::sum);
        Map<String, Map<String, Long>> without = new LinkedHashMap<>(options);
        without.put(name, others);
        if (new Assignment(without).cost - assignment.cost < SURE_MARGIN * UNIT - UNIT / 2) {
          unsure.add(name);
        }
      }
    }
    return unsure;
  }
}
