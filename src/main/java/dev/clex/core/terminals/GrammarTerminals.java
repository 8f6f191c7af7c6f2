package dev.clex.core.terminals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The terminals of a CUP grammar, read from its specification or from its generated symbol class.
 *
 * @param terminals their names, in the order of their numbers
 * @param types the simple name of the type of each that declares one
 */
public record GrammarTerminals(List<String> terminals, Map<String, String> types) {
  private static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]*+";
  private static final Pattern WORD = Pattern.compile(NAME);
  private static final Pattern TERMINALS = Pattern.compile("\\s*+terminal\\s");
  private static final Pattern CONSTANT =
      Pattern.compile("(" + NAME + ")\\s*+=\\s*+([0-9]{1,9}+)\\s*+");
  private static final Pattern CONSTANTS = Pattern.compile("(?<![\\w$])int\\s");

  private static final Pattern COMMENT_OR_JAVA =
      Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|//[^\\n]*+|(\\{:).*?(?::}|\\z)");

  /** Reads a specification or a symbol class. Any other text has no terminals. */
  public static GrammarTerminals read(String text) {
    // With -nonterms, the constants after this comment are no terminals.
    int others = text.indexOf("/* non terminals */");
    GrammarTerminals specified = fromSpecification(code(text));
    return specified.terminals().isEmpty()
        ? fromSymbolClass(code(others < 0 ? text : text.substring(0, others)))
        : specified;
  }

  private static GrammarTerminals fromSpecification(String code) {
    Set<String> terminals = new LinkedHashSet<>();
    Map<String, String> types = new HashMap<>();
    for (String statement : code.split(";", -1)) {
      Matcher start = TERMINALS.matcher(statement);
      if (start.lookingAt()) {
        String list = statement.substring(start.end());
        int typeEnd = Math.max(list.lastIndexOf('>'), list.lastIndexOf(']')) + 1;
        String type = typeEnd > 0 ? simpleName(list.substring(0, typeEnd)) : "";
        for (String item : list.substring(typeEnd).split(",", -1)) {
          List<String> words = words(item);
          type = words.size() > 1 ? words.get(words.size() - 2) : type;
          if (!words.isEmpty()) {
            terminals.add(words.get(words.size() - 1));
            types.put(words.get(words.size() - 1), type);
          }
        }
      }
    }
    types.values().removeIf(String::isEmpty);
    return new GrammarTerminals(List.copyOf(terminals), types);
  }

  private static GrammarTerminals fromSymbolClass(String code) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (String statement : code.split(";", -1)) {
      Matcher start = CONSTANTS.matcher(statement);
      String list = start.find() ? statement.substring(start.end()) : "";
      for (String item : list.split(",", -1)) {
        Matcher constant = CONSTANT.matcher(item.strip());
        if (constant.matches()) {
          numbers.put(constant.group(1), Integer.valueOf(constant.group(2)));
        }
      }
    }
    List<String> names = new ArrayList<>(numbers.containsKey("EOF") ? numbers.keySet() : Set.of());
    names.sort(Comparator.comparingInt(name -> numbers.getOrDefault(name, 0)));
    return new GrammarTerminals(names, Map.of());
  }

  private static String simpleName(String type) {
    List<String> words = words(type.split("<", -1)[0]);
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Drops comments, and makes a semicolon of each block of Java, after which CUP needs none. */
  private static String code(String text) {
    return COMMENT_OR_JAVA.matcher(text).replaceAll(part -> part.group(1) == null ? " " : ";");
  }
}
