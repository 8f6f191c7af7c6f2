package dev.clex.core.terminals;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the terminals whose declared type would end in a failed cast of their value. */
final class ValueTypeWarnings {
  private record Mismatch(String declared, String given) {}

  /** The types, other than those of {@link #ANY}, to which a value may be cast. */
  private static final Map<String, Set<String>> FITS =
      Map.of(
          "Integer", Set.of("Integer", "int", "Number"),
          "Double", Set.of("Double", "double", "Number"),
          "Character", Set.of("Character", "char"),
          "String", Set.of("String", "CharSequence"));

  private static final Set<String> ANY = Set.of("Object", "Comparable", "Serializable");

  private ValueTypeWarnings() {}

  /** Returns a sentence for each pair of a declared type and a value that does not fit it. */
  static List<String> of(
      List<String> terminals, List<LanguageLine> lines, Map<String, String> types) {
    Map<String, List<LanguageLine>> feeding =
        lines.stream().collect(groupingBy(LanguageLine::name));
    Map<Mismatch, List<String>> found = new LinkedHashMap<>();
    for (String terminal : terminals) {
      String declared = types.getOrDefault(terminal, "Object");
      feeding.getOrDefault(terminal, List.of()).stream()
          .filter(line -> !line.verb().equals("number")) // Such a pattern may give any form.
          .map(ValueTypeWarnings::type)
          .distinct()
          .filter(
              given -> !ANY.contains(declared) && !FITS.getOrDefault(given, ANY).contains(declared))
          .map(given -> new Mismatch(declared, given))
          .forEach(
              mismatch -> found.computeIfAbsent(mismatch, key -> new ArrayList<>()).add(terminal));
    }
    return found.entrySet().stream().map(row -> sentence(row.getKey(), row.getValue())).toList();
  }

  private static String type(LanguageLine line) {
    return switch (line.verb().equals("name") ? line.token() : line.verb()) {
      case "integer", "decimal", "octal", "hex", "binary" -> "Integer";
      case "floating" -> "Double";
      case "char" -> "Character";
      default -> "String";
    };
  }

  private static String sentence(Mismatch mismatch, List<String> terminals) {
    boolean one = terminals.size() == 1;
    return "%s declared %s, but %s %s: call %s on the builder."
        .formatted(
            terminals.get(0) + (one ? " is" : " and " + (terminals.size() - 1) + " more are"),
            mismatch.declared(),
            one ? "gets" : "get",
            mismatch.given(),
            mismatch.declared().equals("String") ? "textValues()" : "values(function)");
  }
}
