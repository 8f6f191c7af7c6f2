package dev.clex.core.terminals;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the names of terminals may mean: {@code names.txt}, which explains its own format. */
final class NameTable {
  /** What a grammar must have, and what it must lack: traits, tokens or phrases. */
  record Condition(List<String> present, List<String> absent) {
    boolean isAlways() {
      return present.isEmpty() && absent.isEmpty();
    }
  }

  /** A token, or a group of them, that a name may stand for at a cost. */
  record Sense(String token, List<Kind> kinds, int cost, Condition condition) {
    /** Tells whether it is one keyword or punctuator. */
    boolean isSpelled() {
      return kinds.size() == 1 && !kinds.get(0).spellings().isEmpty();
    }

    /** Tells whether it is a class such as the integers, whose terminal may take others too. */
    boolean isClass() {
      Kind kind = kinds.get(0);
      return kind.spellings().isEmpty() || kind == Kind.TRUE || kind == Kind.FALSE;
    }
  }

  private record Row(Phrase phrase, Sense sense) {}

  static final NameTable TABLE = new NameTable();

  /** The tokens that a grammar can hardly do without. The cost of each is what feeding it gains. */
  final List<Sense> needs = new ArrayList<>();

  final Map<String, List<Condition>> traits = new HashMap<>();
  final Map<String, List<Kind>> tokens = new HashMap<>();
  private final Map<String, Phrase> words = new HashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Sense> keywords = new HashMap<>();

  private final Map<Kind, List<String>> plainSpellings = new HashMap<>();

  private NameTable() {
    List<String> facts = new ArrayList<>();
    try (InputStream in = requireNonNull(NameTable.class.getResourceAsStream("names.txt"))) {
      for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          read(List.of(line.strip().split(" ", -1)), facts);
        }
      }
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
    for (String fact : facts) {
      if (!traits.containsKey(fact) && !tokens.containsKey(fact)) {
        words.put(fact, Phrase.parse(List.of(fact), words));
      }
    }
    for (Kind kind : Kind.values()) {
      if (!kind.spellings().isEmpty() && Character.isLetter(kind.spellings().get(0).charAt(0))) {
        List<String> spellings = new ArrayList<>(plainSpellings(kind.canonical()));
        spellings.addAll(kind.spellings());
        plainSpellings.put(kind.canonical(), spellings);
      }
    }
    for (Kind kind : Kind.values()) {
      if (kind.category() == Category.KEYWORD && kind != Kind.OTHER_KEYWORD && kind != Kind.REAL) {
        // LABEL and COMPLEX are plain words, unless the grammar is for all of C.
        Kind keyword = kind.canonical();
        String spelling = keyword.spellings().get(0);
        boolean plain = !plainSpellings(keyword).isEmpty();
        Condition condition = new Condition(plain ? List.of() : List.of("VOLATILE"), List.of());
        keywords.put(
            kind.name().replace("_", ""), new Sense(spelling, kinds(spelling), 2, condition));
      }
    }
  }

  private void read(List<String> line, List<String> facts) {
    int unless = line.contains("unless") ? line.indexOf("unless") : line.size();
    int end = line.contains("if") ? line.indexOf("if") : unless;
    Condition condition =
        new Condition(
            line.subList(Math.min(end + 1, unless), unless),
            line.subList(Math.min(unless + 1, line.size()), line.size()));
    facts.addAll(condition.present());
    facts.addAll(condition.absent());
    String verb = line.get(0);
    String name = line.get(1);
    List<String> rest = line.subList(2, end);
    if (verb.equals("word")) {
      words.put(name, Phrase.parse(rest, words));
    } else if (verb.equals("group")) {
      List<Kind> members = new ArrayList<>();
      for (String member : rest) {
        members.addAll(kinds(member));
      }
      tokens.put(name, members);
    } else if (verb.equals("when")) {
      traits.putIfAbsent(name, new ArrayList<>());
      requireNonNull(traits.get(name)).add(condition);
    } else if (verb.equals("need")) {
      needs.add(new Sense(name, kinds(name), Integer.parseInt(rest.get(0)), condition));
    } else {
      Sense sense = new Sense(verb, kinds(verb), Integer.parseInt(name), condition);
      rows.add(new Row(Phrase.parse(rest, words), sense));
    }
  }

  /** Returns the kinds of a spelling, of a group, or of a kind's name such as {@code <hex>}. */
  private List<Kind> kinds(String token) {
    if (!tokens.containsKey(token)) {
      Kind kind = DialectSpellings.kindOf(token);
      String name = token.substring(1).replace(">", "").toUpperCase(Locale.ROOT);
      tokens.put(token, List.of(kind != null ? kind : Kind.valueOf(name)));
    }
    return requireNonNull(tokens.get(token));
  }

  /** Tells whether a name is of a class of words, or matches the phrase of a condition. */
  boolean is(String name, String wordClass) {
    return requireNonNull(words.get(wordClass)).matches(name);
  }

  /** Returns a keyword's spellings in all dialects that do not begin with an underscore. */
  List<String> plainSpellings(Kind keyword) {
    return plainSpellings.getOrDefault(keyword, List.of());
  }

  boolean isKeyword(String core) {
    return keywords.containsKey(core);
  }

  /** Returns the meanings of a name that has lost its underscores and marks. */
  List<Sense> senses(String core) {
    List<Sense> senses = new ArrayList<>();
    if (keywords.containsKey(core)) {
      senses.add(keywords.get(core));
    }
    for (Row row : rows) {
      if (row.phrase().matches(core)) {
        senses.add(row.sense());
      }
    }
    return senses;
  }
}
