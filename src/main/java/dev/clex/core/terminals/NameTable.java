package dev.clex.core.terminals;

import static java.lang.Integer.parseInt;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the names of terminals may mean: {@code names.txt}, which explains its own format. */
final class NameTable {
  /** A line of the table: a token, group or trait, its cost, and the facts that it depends on. */
  record Sense(
      String token, List<Kind> kinds, int cost, List<String> present, List<String> absent) {
    boolean holds(Set<String> facts) {
      return facts.containsAll(present) && Collections.disjoint(facts, absent);
    }

    /** Tells whether it is a class such as the integers, and no keyword or punctuator. */
    boolean isClass() {
      return kinds.get(0).spellings().isEmpty();
    }

    boolean is(Category category) {
      return kinds.get(0).category() == category;
    }
  }

  static final NameTable TABLE = new NameTable();

  final Phrases phrases = new Phrases();
  final List<Sense> traits = new ArrayList<>();
  final Map<String, Sense> needs = new HashMap<>();

  /** By the symbol that a name must match: a keyword's name, or a line of the table. */
  final Map<String, Sense> senses = new HashMap<>();

  private final Map<String, List<Kind>> groups = new HashMap<>();

  private NameTable() {
    try (InputStream in = requireNonNull(NameTable.class.getResourceAsStream("names.txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          read(line.strip());
        }
      }
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
    for (Kind kind : Kind.values()) {
      // LABEL and COMPLEX are plain words, unless the grammar is for all of C.
      boolean keyword = kind.category() == Category.KEYWORD && kind != Kind.OTHER_KEYWORD;
      if (keyword && kind == kind.canonical() && kind != Kind.REAL) {
        List<String> facts = plainSpelling(kind) != null ? List.of() : List.of("VOLATILE");
        Sense sense = new Sense(kind.spellings().get(0), List.of(kind), 2, facts, List.of());
        senses.put(kind.name().replace("_", ""), sense);
      }
    }
  }

  /** Returns the spelling that a keyword has in some dialect without marks, as bool; or null. */
  static @Nullable String plainSpelling(Kind keyword) {
    String word = keyword.name().toLowerCase(Locale.ROOT);
    return DialectSpellings.kindOf(word) == null ? null : word;
  }

  private void read(String line) {
    List<String> words = List.of(line.split(" ", -1));
    int unless = line.contains(" unless ") ? words.indexOf("unless") : words.size();
    int end = line.contains(" if ") ? words.indexOf("if") : unless;
    List<String> present = words.subList(Math.min(end + 1, unless), unless);
    List<String> absent = words.subList(Math.min(unless + 1, words.size()), words.size());
    String verb = words.get(0);
    String name = words.get(1);
    List<String> rest = words.subList(2, end);
    if (verb.equals("group")) {
      groups.put(name, kinds(rest));
    } else if (verb.equals("when")) {
      traits.add(new Sense(name, List.of(), 0, present, absent));
    } else if (verb.equals("need")) {
      needs.put(name, new Sense(name, List.of(), parseInt(rest.get(0)), present, absent));
    } else if (verb.equals("word")) {
      phrases.add(name, rest);
    } else {
      phrases.add(line, rest);
      senses.put(line, new Sense(verb, kinds(List.of(verb)), parseInt(name), present, absent));
    }
    for (String fact : words.subList(end, words.size())) {
      if (Character.isLetter(fact.charAt(0))) {
        phrases.learn(fact);
      }
    }
  }

  /** Returns the kinds of some spellings, groups, and kinds' names such as {@code <hex>}. */
  private List<Kind> kinds(List<String> tokens) {
    List<Kind> kinds = new ArrayList<>();
    for (String token : tokens) {
      Kind kind = DialectSpellings.kindOf(token);
      String name = token.substring(1).replace(">", "").toUpperCase(Locale.ROOT);
      List<Kind> group = groups.get(token);
      kinds.addAll(group != null ? group : List.of(kind != null ? kind : Kind.valueOf(name)));
    }
    return kinds;
  }
}
