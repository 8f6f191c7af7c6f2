package dev.clex.core.terminals;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the terminals whose declared type would end in a failed cast of their value. */
final class ValueTypeWarnings {
  private record Mismatch(String declared, String given) {}

  /** The types, other than its own and those of {@link #ANY}, to which a value may be cast. */
  private static final Map<String, Set<String>> FITS =
      Map.of(
          "Integer", Set.of("int", "Number"),
          "Double", Set.of("double", "Number"),
          "Character", Set.of("char"),
          "String", Set.of("CharSequence"));

  private static final Set<String> ANY = Set.of("Object", "Comparable", "Serializable");

  private ValueTypeWarnings() {}

  /** Returns a sentence for each pair of a declared type and a value that does not fit it. */
  static List<String> of(TerminalTable table, Map<String, String> types) {
    Set<String> words = Set.copyOf(table.byWord.values());
    Map<Mismatch, List<String>> found = new LinkedHashMap<>();
    for (String terminal : table.terminals.stream().filter(types::containsKey).toList()) {
      String declared = types.getOrDefault(terminal, "Object");
      for (String given : given(table, terminal, words)) {
        if (!declared.equals(given)
            && !ANY.contains(declared)
            && !FITS.getOrDefault(given, ANY).contains(declared)) {
          found
              .computeIfAbsent(new Mismatch(declared, given), key -> new ArrayList<>())
              .add(terminal);
        }
      }
    }
    return found.entrySet().stream().map(row -> sentence(row.getKey(), row.getValue())).toList();
  }

  private static Set<String> given(TerminalTable table, String terminal, Set<String> words) {
    Set<String> given = new LinkedHashSet<>();
    table.byKind.forEach(
        (kind, fed) -> {
          if (fed.equals(terminal) && table.isInUse(kind)) {
            given.add(type(kind));
          }
        });
    Lexicon lexicon = table.tokens.lexicon();
    for (Declaration own : table.tokens.declarations()) {
      // A pattern for numbers may give any form, so its values are unknown.
      if (lexicon != null
          && terminal.equals(table.byDeclaration.get(own))
          && own.category() != Category.NUMBER) {
        given.add(type(lexicon.kind(own)));
      }
    }
    if (words.contains(terminal)) {
      given.add("String");
    }
    return given;
  }

  private static String type(Kind kind) {
    return switch (kind) {
      case DECIMAL, OCTAL, HEX, BINARY -> "Integer";
      case FLOATING -> "Double";
      case CHARACTER -> "Character";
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
