package dev.clex.core.terminals;

import static dev.clex.core.terminals.NameTable.TABLE;

import dev.clex.core.terminals.NameTable.Condition;
import dev.clex.core.terminals.NameTable.Sense;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Guesses what the terminals of a grammar mean, as the cheapest assignment of tokens to their
 * names. A meaning is sure if every assignment without it costs much more.
 */
final class TerminalGuess {
  /** The cost of a name that gets no token. */
  private static final int NO_TOKEN = 16;

  /** That of a bracket for a name such as LPA beside RPA: it pays only if the bracket is needed. */
  private static final int UNKNOWN_BRACKET = 17;

  private static final int SURE_MARGIN = 11;

  /** Before a name, the option of that name to take no token. */
  private static final String NONE = "no token for ";

  /** A cost is a multiple of this, and the remainder settles ties for the earlier name. */
  private static final long UNIT = 1L << 32;

  /** Words for the two sides of a bracket, in pairs. */
  private static final List<String> SIDES = List.of("L", "R", "LEFT", "RIGHT", "OPEN", "CLOSE");

  /** The terminal of each kind, of which a keyword's is the canonical one. */
  final Map<Kind, String> kinds = new EnumMap<>(Kind.class);

  /** The terminal of each keyword that is not C's. */
  final Map<String, String> words = new HashMap<>();

  private final Set<String> cores = new HashSet<>();
  private final Set<String> unknown = new HashSet<>();

  /** Whether the grammar has a trait, a token or a phrase, as far as that has been asked. */
  private final Map<String, Boolean> facts = new HashMap<>();

  private final Map<String, Map<String, Long>> options = new LinkedHashMap<>();
  private final Assignment assignment;
  private boolean hasBareIdentifier;

  /**
   * Makes the guesses.
   *
   * @param settled the terminals whose meaning is known
   * @param ofClasses those that a class of tokens feeds, and that can take only another class
   * @param open the kinds that may be given out
   */
  TerminalGuess(
      List<TerminalName> names, Set<String> settled, Set<String> ofClasses, Set<Kind> open) {
    List<TerminalName> free = new ArrayList<>();
    for (TerminalName name : names) {
      noteFacts(name);
      if (!settled.contains(name.name())) {
        free.add(name);
      }
    }
    for (int i = 0; i < free.size(); i++) {
      if (!ofClasses.contains(free.get(i).name())) {
        addOptions(free.get(i), open, free.size() - i);
      }
    }
    assignment = new Assignment(options);

    // A group such as RELOP takes the tokens that single names have left.
    List<TerminalName> wide = new ArrayList<>();
    Set<String> unknownBrackets = new HashSet<>();
    for (TerminalName name : free) {
      String token = assignment.choices.getOrDefault(name.name(), "");
      List<Kind> chosen = TABLE.tokens.getOrDefault(token, List.of());
      if (chosen.size() == 1 && name.senses().isEmpty()) {
        unknownBrackets.add(name.name());
      } else if (chosen.size() == 1) {
        kinds.put(chosen.get(0), name.name());
      }
      if (chosen.size() > 1 || ofClasses.contains(name.name()) || takesClass(name, token)) {
        wide.add(name);
      }
    }
    widen(wide, ofClasses, open);
    Set<String> used = new HashSet<>(kinds.values());
    for (TerminalName name : free) {
      boolean known = used.contains(name.name()) || ofClasses.contains(name.name());
      boolean integer = name.core().equals("INTEGER") && name.name().equals(kinds.get(Kind.INT));
      if ((!known || integer) && !unknownBrackets.contains(name.name())) {
        addWords(name);
      }
    }
  }

  private void noteFacts(TerminalName name) {
    cores.add(name.core());
    if (name.senses().isEmpty()) {
      unknown.add(name.core());
    }
    for (Sense sense : name.senses()) {
      if (sense.condition().isAlways()) {
        facts.put(sense.token(), true);
      }
      hasBareIdentifier |= sense.kinds().contains(Kind.IDENTIFIER) && !name.isMarked();
    }
  }

  private void addOptions(TerminalName name, Set<Kind> open, int weight) {
    Map<String, Integer> costs = new LinkedHashMap<>();
    for (Sense sense : name.senses()) {
      // Of EQ and EQUALS, the one that NEQ or NOT_EQUALS is made of compares.
      boolean negated = cores.contains("N" + name.core()) || cores.contains("NOT" + name.core());
      int cost = name.cost(sense) - (negated && sense.token().equals("==") ? 1 : 0);
      if (fits(name, sense) && !Collections.disjoint(open, sense.kinds())) {
        costs.put(sense.token(), Math.min(cost, costs.getOrDefault(sense.token(), cost)));
      }
    }
    for (String bracket : name.senses().isEmpty() ? brackets(name.core()) : List.<String>of()) {
      if (open.containsAll(TABLE.tokens.getOrDefault(bracket, List.of()))) {
        costs.put(bracket, UNKNOWN_BRACKET);
      }
    }
    if (!costs.isEmpty()) {
      costs.put(NONE + name.name(), NO_TOKEN);
      Map<String, Long> weighted = new LinkedHashMap<>();
      for (Map.Entry<String, Integer> option : costs.entrySet()) {
        long cost = option.getValue();
        weighted.put(option.getKey(), (cost - gain(option.getKey())) * UNIT + cost * weight);
      }
      options.put(name.name(), weighted);
    }
  }

  /** KW_STRING is no literal, and neither is STRINGTK beside an ID that has no mark. */
  private boolean fits(TerminalName name, Sense sense) {
    boolean setOff = name.isMarked() && hasBareIdentifier && TABLE.is(name.core(), "type-word");
    boolean literal = sense.kinds().get(0).spellings().isEmpty();
    return !(literal && (name.keyword() || setOff)) && holds(sense.condition());
  }

  /** Returns the brackets that an unknown name may be: OPENAC is one only beside CLOSEAC. */
  private List<String> brackets(String core) {
    for (int i = 0; i < SIDES.size(); i++) {
      String side = SIDES.get(i);
      String other = SIDES.get(i ^ 1);
      int rest = core.length() - side.length();
      if (rest > 0
          && ((core.startsWith(side) && unknown.contains(other + core.substring(side.length())))
              || (core.endsWith(side) && unknown.contains(core.substring(0, rest) + other)))) {
        return i % 2 == 0 ? List.of("(", "{") : List.of(")", "}");
      }
    }
    return List.of();
  }

  private int gain(String token) {
    for (Sense need : TABLE.needs) {
      if (need.token().equals(token) && holds(need.condition())) {
        return need.cost();
      }
    }
    return 0;
  }

  private static boolean takesClass(TerminalName name, String token) {
    boolean found = false;
    for (Sense sense : name.senses()) {
      found |= sense.token().equals(token) && sense.isClass();
    }
    return found;
  }

  /**
   * Gives the kinds that are left to groups, and to classes: NUM takes 1.5 if nothing else does.
   */
  private void widen(List<TerminalName> names, Set<String> ofClasses, Set<Kind> open) {
    for (int cost = 0; cost < NO_TOKEN; cost++) {
      for (TerminalName name : names) {
        String token = assignment.choices.getOrDefault(name.name(), "");
        boolean ofClass = ofClasses.contains(name.name()) || takesClass(name, token);
        for (Sense sense : name.senses()) {
          boolean chosen = sense.token().equals(token);
          if (sense.cost() == cost
              && (chosen || (ofClass && sense.isClass()))
              && fits(name, sense)) {
            for (Kind kind : sense.kinds()) {
              if (open.contains(kind)) {
                kinds.putIfAbsent(kind, name.name());
              }
            }
          }
        }
      }
    }
  }

  /**
   * Makes a keyword of a name that has no token. C's library and gcc spell two in their own way.
   */
  private void addWords(TerminalName name) {
    if (List.of("NULL", "NULLLIT", "NULLLITERAL").contains(name.core())) {
      words.put("NULL", name.name());
    } else if (name.core().equals("FUNCNAME")) {
      words.put("__func__", name.name());
    }
    if (name.mayBeWord()) {
      words.putIfAbsent(name.word(), name.name());
    }
  }

  private boolean holds(Condition condition) {
    boolean holds = true;
    for (String fact : condition.present()) {
      holds = holds && has(fact);
    }
    for (String fact : condition.absent()) {
      holds = holds && !has(fact);
    }
    return holds;
  }

  private boolean has(String fact) {
    if (!facts.containsKey(fact)) {
      boolean found = false;
      for (Condition condition : TABLE.traits.getOrDefault(fact, List.of())) {
        found = found || holds(condition);
      }
      if (!TABLE.traits.containsKey(fact) && !TABLE.tokens.containsKey(fact)) {
        for (String core : cores) {
          found = found || TABLE.is(core, fact);
        }
      }
      facts.put(fact, found);
    }
    return facts.getOrDefault(fact, false);
  }

  /**
   * Returns the terminals with a token that is not sure. It solves the assignment once for each.
   */
  Set<String> unsure() {
    Set<String> unsure = new HashSet<>(words.values());
    for (String name : new HashSet<>(kinds.values())) {
      Map<String, Long> others = new LinkedHashMap<>(options.getOrDefault(name, Map.of()));
      Long chosen = others.remove(assignment.choices.get(name));
      if (chosen != null) {
        // A name as plain as STR_LIT would hardly stand for nothing, even beside STRING.
        others.merge(NONE + name, chosen < 3 * UNIT ? 6 * UNIT : 0, Long::sum);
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
