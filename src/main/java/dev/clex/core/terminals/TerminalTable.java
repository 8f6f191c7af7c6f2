package dev.clex.core.terminals;

import static java.util.Objects.requireNonNull;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Which terminal of a grammar each token feeds. The user's settings come first, then the names in a
 * language file, and then the terminals' own names.
 */
public final class TerminalTable {
  /** CUP's own terminals. */
  public static final Set<String> BUILT_IN = Set.of("EOF", "error");

  final AvailableTokens tokens;
  final List<String> terminals;
  final NameReader reader;
  final Map<Kind, String> byKind = new EnumMap<>(Kind.class);
  final IdentityHashMap<Declaration, String> byDeclaration = new IdentityHashMap<>();

  /** Keywords that the lexer gives as names. */
  final Map<String, String> byWord = new HashMap<>();

  /** The terminals that a language file names. */
  final Set<String> declared = new HashSet<>();

  final TerminalRules rules;
  private final @Nullable TerminalGuess guess;

  /** Binds the terminals of a grammar, which are given in the order of their numbers. */
  public TerminalTable(Collection<String> all, AvailableTokens tokens, TerminalRules rules) {
    this.terminals = new ArrayList<>(all);
    terminals.removeAll(BUILT_IN);
    this.tokens = tokens;
    this.rules = rules;
    reader = new NameReader(rules.guesses() || rules.words() ? terminals : List.of());
    guess = new TerminalBinder(this).bind();
  }

  /** Returns the terminal of a well-formed token, or null. */
  public @Nullable String terminal(Kind kind, String text) {
    Lexicon lexicon = tokens.lexicon();
    boolean named = lexicon != null && !rules.kinds().containsKey(kind);
    String own = named ? byDeclaration.get(requireNonNull(lexicon).declaration(kind, text)) : null;
    boolean isName = kind == Kind.IDENTIFIER || kind == Kind.DIRECTIVE;
    String word = isName && !byWord.isEmpty() ? byWord.get(tokens.key(text)) : null;
    return word != null ? word : own != null ? own : byKind.get(kind);
  }

  /** Tells whether a terminal is that of some kind of C, which a language may lack. */
  public boolean isOfAKind(String terminal) {
    return byKind.containsValue(terminal);
  }

  /** Returns the terminals that are fed by a guess which is not sure, such as a plain word. */
  public Set<String> guesses() {
    Set<String> guesses = guess == null ? new HashSet<>() : guess.unsure();
    Set<String> fed = new HashSet<>(byWord.values());
    fed.addAll(rules.guesses() ? byKind.values() : Set.of());
    guesses.retainAll(fed);
    return guesses;
  }

  /** Tells whether a name is taken for a keyword. */
  public boolean isWord(String name) {
    return byWord.containsKey(tokens.key(name));
  }

  /** Returns the terminal for typedef names that the grammar has by a usual name, or null. */
  public static @Nullable String typedefName(Collection<String> terminals, boolean guesses) {
    String listed = first(terminals, "TYPE_NAME", "TYPEDEF_NAME");
    return listed != null || !guesses ? listed : named(new NameReader(terminals), "typedef-name");
  }

  /** Returns the terminal for what the grammar has no other for, or null. */
  public @Nullable String forErrors() {
    NameReader read = guess != null ? reader : new NameReader(terminals);
    String error = named(read, "error");
    return error != null ? error : named(read, "illegal");
  }

  /** Returns the terminal that stands for identifiers by its name, or null. */
  public static @Nullable String forIdentifiers(Collection<String> terminals) {
    AvailableTokens ofC = new AvailableTokens(Dialect.GNU23, null);
    return new TerminalTable(terminals, ofC, TerminalRules.CLASSIC).byKind.get(Kind.IDENTIFIER);
  }

  /** Returns the first terminal that is of a class of words, once its marks are off. */
  private static @Nullable String named(NameReader grammar, String wordClass) {
    for (TerminalName name : grammar.names.values()) {
      if (name.symbols().contains(wordClass)) {
        return name.name();
      }
    }
    return null;
  }

  /** Returns the first of some names that is a terminal, in any letter case. */
  public static @Nullable String first(Collection<String> terminals, String... names) {
    for (String wanted : names) {
      for (String terminal : terminals) {
        if (terminal.equalsIgnoreCase(wanted)) {
          return terminals.contains(wanted) ? wanted : terminal;
        }
      }
    }
    return null;
  }

  /**
   * Returns the tokens that feed each terminal: spellings, and such classes as {@code <string>}.
   */
  public Map<String, SortedSet<String>> feeders() {
    Map<String, SortedSet<String>> feeders = new LinkedHashMap<>();
    terminals.forEach(terminal -> feeders.put(terminal, new TreeSet<>()));
    BiConsumer<String, String> add =
        (token, terminal) -> feeders.computeIfAbsent(terminal, name -> new TreeSet<>()).add(token);
    byKind.forEach(
        (kind, terminal) -> {
          if (isInUse(kind) && !(rules.guesses() && rules.spellings().containsKey(shown(kind)))) {
            add.accept(shown(kind), terminal);
          }
        });
    byDeclaration.forEach(
        (own, terminal) ->
            add.accept(
                own.isSpelled() ? own.written().text() : "<" + own.written().text() + ">",
                terminal));
    byWord.forEach(add);
    rules.spellings().forEach(add);
    return feeders;
  }

  /** Tells whether tokens reach the terminal of a kind. Without guesses, any dialect counts. */
  boolean isInUse(Kind kind) {
    if (rules.kinds().containsKey(kind) || (tokens.lexicon() == null && !rules.guesses())) {
      return true;
    }
    List<Declaration> own = tokens.declarations().stream().filter(one -> gives(one, kind)).toList();
    boolean ofBase = tokens.base() != null && kind.spellings().isEmpty();
    boolean hidden = !ofBase && !own.isEmpty() && own.stream().allMatch(byDeclaration::containsKey);
    return tokens.has(kind) && !hidden;
  }

  private static boolean gives(Declaration own, Kind kind) {
    return kind.spellings().isEmpty()
        ? own.category() == kind.category()
        : own.isSpelled() && own.written().text().equals(kind.spellings().get(0));
  }

  static String shown(Kind kind) {
    return kind.spellings().isEmpty()
        ? "<" + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ">"
        : kind.spellings().get(0);
  }
}
