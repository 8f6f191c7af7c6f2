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
  private record Rule(String symbol, String rest) {}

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

  /** Returns the symbols that a text matches, itself first. {@code known} keeps the answers. */
  Set<String> matches(String text, Map<String, Set<String>> known) {
    Set<String> symbols = known.get(text);
    if (symbols == null) {
      symbols = new LinkedHashSet<>();
      collect(text, symbols);
      for (int cut = 1; cut < text.length() && text.length() <= LONGEST_TEXT; cut++) {
        for (String first : matches(text.substring(0, cut), known)) {
          for (Rule rule : byFirst.getOrDefault(first, List.of())) {
            if (rule.rest.equals("*")
                || (!rule.rest.isEmpty()
                    && matches(text.substring(cut), known).contains(rule.rest))) {
              collect(rule.symbol, symbols);
            }
          }
        }
      }
      known.put(text, symbols);
    }
    return symbols;
  }

  /** Adds a symbol, and all of which it is an alternative. */
  private void collect(String symbol, Set<String> symbols) {
    if (symbols.add(symbol)) {
      for (Rule rule : byFirst.getOrDefault(symbol, List.of())) {
        if (rule.rest.isEmpty()) {
          collect(rule.symbol, symbols);
        }
      }
    }
  }
}
