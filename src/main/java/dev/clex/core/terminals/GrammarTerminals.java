package dev.clex.core.terminals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
 * @param unused those that no production has, or only after {@code %prec}
 * @param packageName that of the parser, or empty
 * @param symbolClass the simple name of the class in which CUP numbers the terminals
 */
public record GrammarTerminals(
    List<String> terminals,
    Map<String, String> types,
    Set<String> unused,
    String packageName,
    String symbolClass) {
  private static final String NAME = "[\\p{L}_$][\\p{L}\\p{N}_$]*+";
  private static final Pattern WORD = Pattern.compile(NAME);
  private static final Pattern TERMINALS = Pattern.compile("(?:^|@)\\s*+terminal\\s");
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
    Set<String> used = new HashSet<>();
    for (String statement : code.split(";", -1)) {
      Matcher start = TERMINALS.matcher(statement);
      if (statement.contains("::=")) {
        used.addAll(words(statement.replaceAll("(%prec|(?<!:):)\\s*+" + NAME, " ")));
      } else if (start.find()) {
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
    Set<String> unused = new LinkedHashSet<>(used.isEmpty() ? Set.of() : terminals);
    unused.removeAll(used);
    String parser = declared("class", code);
    String symbols = parser.isEmpty() ? "sym" : parser + "Sym";
    return new GrammarTerminals(
        List.copyOf(terminals), types, unused, declared("package", code), symbols);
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
    String symbols = declared("(?:class|interface)", code);
    return new GrammarTerminals(names, Map.of(), Set.of(), declared("package", code), symbols);
  }

  /** Returns the name after the first of a keyword, or nothing. */
  private static String declared(String keyword, String code) {
    Matcher name =
        Pattern.compile("(?:^|[;@]|public|final)\\s*+" + keyword + "\\s+([\\p{L}\\w$.]+)")
            .matcher(code);
    return name.find() ? name.group(1) : "";
  }

  private static String simpleName(String type) {
    List<String> words = words(type.split("<", -1)[0]);
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  /** Drops comments, and makes an @ of each block of Java, after which CUP needs no semicolon. */
  private static String code(String text) {
    return COMMENT_OR_JAVA.matcher(text).replaceAll(part -> part.group(1) == null ? " " : "@");
  }
}
