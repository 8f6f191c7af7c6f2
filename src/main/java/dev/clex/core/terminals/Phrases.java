package dev.clex.core.terminals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The phrases of {@code names.txt} as one grammar, parsed bottom-up. A word, a class of words and
 * each part of a phrase is a symbol of it, named by its own text. Compiling them as some 200
 * regular expressions took longer than scanning a small file.
 */
final class Phrases {
  /** A symbol that begins with another one, and goes on with {@code rest} unless that is empty. */
  record Rule(String symbol, String rest) {}

  /** The symbols that a text matches, itself first, and the rules that want more after it. */
  record Match(Set<String> symbols, List<Rule> begun) {}

  private static final int LONGEST_TEXT = 64;

  private final Map<String, List<Rule>> byFirst = new HashMap<>();

  /** Makes some phrases alternatives of a symbol. */
  void add(String symbol, List<String> phrases) {
    for (String phrase : phrases) {
      learn(phrase).add(new Rule(symbol, ""));
    }
  }

  /** Takes a phrase apart if it is new, and returns the rules that begin with it. */
  List<Rule> learn(String phrase) {
    List<Rule> rules = byFirst.get(phrase);
    if (rules == null) {
      rules = new ArrayList<>();
      byFirst.put(phrase, rules);
      int cut = phrase.indexOf(phrase.indexOf('+') > 0 ? '+' : '.');
      if (cut > 0) {
        addPair(phrase, phrase.substring(0, cut), phrase.substring(cut + 1));
        if (phrase.charAt(cut) == '+') {
          addPair(phrase, phrase.substring(cut + 1), phrase.substring(0, cut));
        }
      } else if (phrase.indexOf('|') > 0 || isOptional(phrase)) {
        add(phrase, List.of(phrase.replace("?", "").split("\\|", -1)));
      }
    }
    return rules;
  }

  private void addPair(String symbol, String first, String rest) {
    learn(first).add(new Rule(symbol, rest));
    learn(rest);
    if (isOptional(first)) {
      add(symbol, List.of(rest));
    }
    if (isOptional(rest)) {
      add(symbol, List.of(first));
    }
  }

  private static boolean isOptional(String phrase) {
    return phrase.endsWith("?") && !phrase.replace("?.", "").contains(".");
  }

  /** Returns what a text matches. {@code known} keeps the answers. */
  Match match(String text, Map<String, Match> known) {
    Match match = known.get(text);
    if (match == null) {
      match = new Match(new LinkedHashSet<>(), new ArrayList<>());
      collect(text, match);
      for (int cut = 1; cut < text.length() && text.length() <= LONGEST_TEXT; cut++) {
        List<Rule> begun = match(text.substring(0, cut), known).begun;
        if (!begun.isEmpty()) {
          Set<String> rest = match(text.substring(cut), known).symbols;
          for (Rule rule : begun) {
            if (rest.contains(rule.rest) || rule.rest.equals("*")) {
              collect(rule.symbol, match);
            }
          }
        }
      }
      known.put(text, match);
    }
    return match;
  }

  /** Adds a symbol, and all of which it is an alternative. */
  private void collect(String symbol, Match match) {
    if (match.symbols.add(symbol) && byFirst.containsKey(symbol)) {
      for (Rule rule : byFirst.get(symbol)) {
        if (rule.rest.isEmpty()) {
          collect(rule.symbol, match);
        } else {
          match.begun.add(rule);
        }
      }
    }
  }
}
