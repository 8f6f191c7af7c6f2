package dev.clex.core.terminals;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Fills a table of terminals, from the surest source to the least sure. */
final class TerminalBinder {
  private final AvailableTokens tokens;
  private final List<String> terminals;
  private final List<TerminalName> names;
  private final TerminalRules rules;
  private final Map<Kind, String> byKind;
  private final IdentityHashMap<Declaration, String> byStatement;
  private final Map<String, String> byWord;

  TerminalBinder(TerminalTable table, TerminalRules rules) {
    this.tokens = table.tokens;
    this.terminals = table.terminals;
    this.names = rules.guesses() || rules.words() ? CommonAffixes.read(terminals) : List.of();
    this.rules = rules;
    this.byKind = table.byKind;
    this.byStatement = table.byStatement;
    this.byWord = table.byWord;
  }

  void bind() {
    for (Kind kind : Kind.values()) {
      String mapped = rules.kinds().getOrDefault(kind, rules.kinds().get(kind.canonical()));
      if (mapped != null && rules.passes(kind)) {
        byKind.put(kind, mapped);
      }
    }
    Lexicon lexicon = tokens.lexicon();
    if (lexicon != null) {
      bindNames(lexicon);
    }
    if (!rules.guesses()) {
      bindListed();
    }
    if (rules.guesses() || rules.words()) {
      bindGuessed();
    }
    for (Kind kind : Kind.values()) {
      String canonical = byKind.get(kind.canonical());
      if (canonical != null) {
        byKind.putIfAbsent(kind, canonical);
      }
    }
    bindSpellingsOfC();
  }

  /** A guess trusts only the names that the file writes: by default {@code &&} is AND. */
  private void bindNames(Lexicon lexicon) {
    for (Declaration own : tokens.declarations()) {
      Kind kind = lexicon.kind(own);
      String name =
          rules.guesses() ? lexicon.givenName(own, kind) : lexicon.label(own, kind).name();
      String terminal = name == null ? null : TerminalTable.first(terminals, List.of(name));
      // A pattern without a name of its own may leave the choice to the kind of each token.
      boolean byForm =
          !own.isSpelled()
              && own.name() == null
              && own.category() != Category.INVALID
              && (rules.guesses()
                  || (own.category() == Category.NUMBER && lexicon.namesAFormOfNumber()));
      if (terminal != null && rules.passes(kind) && !rules.kinds().containsKey(kind) && !byForm) {
        byStatement.put(own, terminal);
        if (!kind.spellings().isEmpty() || (tokens.base() == null && isAlone(own))) {
          byKind.putIfAbsent(kind, terminal);
        }
      }
    }
    for (Kind kind : Kind.values()) {
      String name = lexicon.label(null, kind).name();
      boolean named =
          rules.guesses() ? lexicon.givenName(null, kind) != null : !name.equals(kind.name());
      String terminal = named ? TerminalTable.first(terminals, List.of(name)) : null;
      if (terminal != null && rules.passes(kind) && exists(kind)) {
        byKind.putIfAbsent(kind, terminal);
      }
    }
    if (rules.guesses()) {
      bindOwnKeywords(lexicon);
    }
  }

  private boolean isAlone(Declaration pattern) {
    return !pattern.isSpelled()
        && pattern.category() != Category.INVALID
        && tokens.declarations().stream()
                .filter(own -> own.category() == pattern.category())
                .count()
            == 1;
  }

  /** The keyword {@code string} has STRING before a string has, and {@code main} finds MAINTK. */
  private void bindOwnKeywords(Lexicon lexicon) {
    Set<String> spoken = spoken();
    List<TerminalName> free =
        names.stream()
            .filter(name -> !spoken.contains(name.name()))
            .sorted(Comparator.comparing(name -> !name.keyword()))
            .toList();
    for (Declaration own : tokens.declarations()) {
      if (lexicon.kind(own) == Kind.OTHER_KEYWORD && !byStatement.containsKey(own)) {
        String core = own.written().text().replace("_", "");
        free.stream()
            .filter(name -> name.core().equalsIgnoreCase(core))
            .findFirst()
            .ifPresent(name -> byStatement.put(own, name.name()));
      }
    }
  }

  private void bindListed() {
    // What a language file has given to a spelling is that token's alone.
    List<String> free = new ArrayList<>(terminals);
    byStatement.forEach(
        (own, terminal) -> free.removeIf(name -> own.isSpelled() && name.equals(terminal)));
    for (Kind kind : Kind.values()) {
      String terminal = TerminalTable.first(free, ListedNames.of(kind));
      boolean mappedAsSynonym = !rules.kinds().containsKey(kind) && kind.canonical() != kind;
      if (terminal != null
          && rules.passes(kind)
          && (mappedAsSynonym || !byKind.containsKey(kind))) {
        byKind.put(kind, terminal);
      }
    }
  }

  private void bindGuessed() {
    Set<String> ofClasses = new HashSet<>(byKind.values());
    ofClasses.addAll(byStatement.values());
    ofClasses.addAll(rules.spellings().values());
    TerminalGuess guess = new TerminalGuess(names, spoken(), ofClasses, this::isOpen);
    Map<String, String> words = new HashMap<>(guess.words());
    if (rules.guesses()) {
      byKind.putAll(guess.kinds());
      // C89 has no 'inline' and C99 no 'bool', but a grammar with BOOL wants it.
      guess
          .kinds()
          .forEach(
              (kind, terminal) ->
                  TerminalGuess.spellings(kind)
                      .filter(word -> word.matches("[a-z].*") && !isReserved(word))
                      .forEach(word -> words.put(word, terminal)));
    }
    Lexicon lexicon = tokens.lexicon();
    words.forEach(
        (word, terminal) -> {
          boolean wanted = rules.words() || !guess.words().containsKey(word);
          boolean lacked = lexicon != null && lexicon.lacks(word);
          if (wanted && !lacked && !isReserved(word)) {
            byWord.put(tokens.key(word), terminal);
          }
        });
  }

  /** Tells whether the lexer gives a word as something other than a name. */
  private boolean isReserved(String word) {
    Kind kind = DialectSpellings.kindOf(word);
    Lexicon lexicon = tokens.lexicon();
    return lexicon != null ? lexicon.has(word) : kind != null && tokens.has(kind);
  }

  /** Returns the terminals that need no guess. One for a class of literals may take another. */
  private Set<String> spoken() {
    Set<String> spoken = new HashSet<>(rules.reserved());
    byKind.forEach((kind, terminal) -> addIf(spoken, !kind.spellings().isEmpty(), terminal));
    byStatement.forEach((own, terminal) -> addIf(spoken, own.isSpelled(), terminal));
    rules
        .spellings()
        .forEach(
            (text, terminal) -> addIf(spoken, DialectSpellings.kindOf(text) != null, terminal));
    return spoken;
  }

  private static void addIf(Set<String> set, boolean wanted, String member) {
    if (wanted) {
      set.add(member);
    }
  }

  private boolean isOpen(Kind kind) {
    boolean spelled =
        !kind.spellings().isEmpty() && rules.spellings().containsKey(TerminalTable.shown(kind));
    return (exists(kind) || kind.category() == Category.KEYWORD)
        && !spelled
        && rules.passes(kind)
        && !byKind.containsKey(kind);
  }

  /** A pattern for numbers may give any form. */
  private boolean exists(Kind kind) {
    return tokens.has(kind) || (kind.category() == Category.NUMBER && tokens.has(Kind.DECIMAL));
  }

  /** A language's {@code limit :} is of no kind of C, but finds its terminal as C's colon does. */
  private void bindSpellingsOfC() {
    for (Declaration own : tokens.declarations()) {
      Kind kind =
          own.isSpelled() ? DialectSpellings.kindOf(tokens.key(own.written().text())) : null;
      String terminal = kind == null ? null : byKind.get(kind);
      if (terminal != null && own.category() != Category.COMMENT) {
        byStatement.putIfAbsent(own, terminal);
      }
    }
  }
}
