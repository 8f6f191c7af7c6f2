package dev.clex.core.terminals;

import dev.clex.core.language.Declaration;
import dev.clex.core.language.Lexicon;
import dev.clex.core.text.DialectSpellings;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fills a table of terminals, from the surest source to the least sure. */
final class TerminalBinder {
  private final TerminalTable table;
  private final AvailableTokens tokens;
  private final TerminalRules rules;
  private final Map<Kind, String> byKind;
  private final IdentityHashMap<Declaration, String> byDeclaration;

  TerminalBinder(TerminalTable table) {
    this.table = table;
    tokens = table.tokens;
    rules = table.rules;
    byKind = table.byKind;
    byDeclaration = table.byDeclaration;
  }

  /** Fills the table, and returns the guesses if it made any. */
  @Nullable TerminalGuess bind() {
    for (Kind kind : Kind.values()) {
      String mapped = rules.kinds().getOrDefault(kind, rules.kinds().get(kind.canonical()));
      if (mapped != null && rules.passes(kind)) {
        byKind.put(kind, mapped);
      }
    }
    Lexicon lexicon = tokens.lexicon();
    if (lexicon != null) {
      bindDeclaredNames(lexicon);
    }
    if (!rules.guesses()) {
      bindListed();
    }
    TerminalGuess guess = rules.guesses() || rules.words() ? bindGuessed() : null;
    for (Kind kind : Kind.values()) {
      String canonical = byKind.get(kind.canonical());
      if (canonical != null) {
        byKind.putIfAbsent(kind, canonical);
      }
    }
    bindSpellingsOfC();
    return guess;
  }

  /** Binds what the language names. When guessing, a default name (AND for &&) does not count. */
  private void bindDeclaredNames(Lexicon lexicon) {
    for (Declaration own : tokens.declarations()) {
      Kind kind = lexicon.kind(own);
      String name =
          rules.guesses() ? lexicon.givenName(own, kind) : lexicon.label(own, kind).name();
      String terminal = name == null ? null : TerminalTable.first(table.terminals, name);
      // A pattern without a name of its own may leave the choice to the kind of each token.
      boolean byForm =
          !own.isSpelled()
              && own.name() == null
              && own.category() != Category.INVALID
              && (rules.guesses()
                  || (own.category() == Category.NUMBER && lexicon.namesAFormOfNumber()));
      if (terminal != null && rules.passes(kind) && !rules.kinds().containsKey(kind) && !byForm) {
        byDeclaration.put(own, terminal);
        if (!kind.spellings().isEmpty() || (tokens.base() == null && isOnlyPattern(own))) {
          byKind.putIfAbsent(kind, terminal);
        }
      }
    }
    for (Kind kind : Kind.values()) {
      String name = lexicon.label(null, kind).name();
      boolean named =
          rules.guesses() ? lexicon.givenName(null, kind) != null : !name.equals(kind.name());
      String terminal = named ? TerminalTable.first(table.terminals, name) : null;
      if (terminal != null && rules.passes(kind) && exists(kind)) {
        byKind.putIfAbsent(kind, terminal);
      }
    }
    table.declared.addAll(byKind.values());
    table.declared.addAll(byDeclaration.values());
    if (rules.guesses()) {
      bindLanguageKeywords(lexicon);
    }
  }

  private boolean isOnlyPattern(Declaration pattern) {
    return !pattern.isSpelled()
        && pattern.category() != Category.INVALID
        && tokens.declarations().stream()
                .filter(own -> own.category() == pattern.category())
                .count()
            == 1;
  }

  /** Binds keywords that C lacks: {@code main} finds MAINTK, and {@code string} takes STRING. */
  private void bindLanguageKeywords(Lexicon lexicon) {
    Set<String> settled = settled();
    List<TerminalName> free =
        table.reader.names.values().stream()
            .filter(name -> !settled.contains(name.name()))
            .sorted(Comparator.comparing(name -> !name.keyword()))
            .toList();
    for (Declaration own : tokens.declarations()) {
      if (lexicon.kind(own) == Kind.OTHER_KEYWORD && !byDeclaration.containsKey(own)) {
        String core = own.written().text().replace("_", "");
        free.stream()
            .filter(name -> name.core().equalsIgnoreCase(core))
            .findFirst()
            .ifPresent(name -> byDeclaration.put(own, name.name()));
      }
    }
  }

  private void bindListed() {
    // What a language file has given to a spelling is that token's alone.
    List<String> free = new ArrayList<>(table.terminals);
    byDeclaration.forEach(
        (own, terminal) -> free.removeIf(name -> own.isSpelled() && name.equals(terminal)));
    for (Kind kind : Kind.values()) {
      String terminal = ListedNames.find(kind, free);
      boolean mappedAsSynonym = !rules.kinds().containsKey(kind) && kind.canonical() != kind;
      if (terminal != null
          && rules.passes(kind)
          && (mappedAsSynonym || !byKind.containsKey(kind))) {
        byKind.put(kind, terminal);
      }
    }
  }

  private TerminalGuess bindGuessed() {
    Set<String> ofClasses = new HashSet<>(byKind.values());
    ofClasses.addAll(byDeclaration.values());
    ofClasses.addAll(rules.spellings().values());
    Set<Kind> open = EnumSet.noneOf(Kind.class);
    for (Kind kind : Kind.values()) {
      if (needsTerminal(kind)) {
        open.add(kind);
      }
    }
    Lexicon lexicon = tokens.lexicon();
    Set<String> leftOut = lexicon == null ? Set.of() : leftOut(lexicon);
    TerminalGuess guess = new TerminalGuess(table.reader, settled(), ofClasses, open);
    Map<String, String> words = new HashMap<>(rules.words() ? guess.words : Map.of());
    if (rules.guesses()) {
      byKind.putAll(guess.kinds);
      for (Map.Entry<Kind, String> guessed : guess.kinds.entrySet()) {
        // C89 has no 'inline' and C99 no 'bool', but a grammar with BOOL wants it.
        String word = NameTable.plainSpelling(guessed.getKey());
        if (word != null) {
          words.put(word, guessed.getValue());
        }
      }
    }
    for (Map.Entry<String, String> word : words.entrySet()) {
      boolean lacked = lexicon != null && lexicon.lacks(word.getKey());
      if (!lacked && !isLexerKeyword(word.getKey()) && !leftOut.contains(word.getValue())) {
        table.byWord.put(tokens.key(word.getKey()), word.getValue());
      }
    }
    return guess;
  }

  /**
   * Returns the terminals that take no word away from the identifiers. A file that names the
   * terminals of identifiers and keywords, as {@code clex terminals} prints it, leaves a keyword
   * out on purpose. If it starts from C, that holds only for INT and STRING, which may be literals.
   * These two take no word from any file that does not start from C.
   */
  private Set<String> leftOut(Lexicon lexicon) {
    Set<Category> named = new HashSet<>();
    byDeclaration.keySet().stream()
        .filter(own -> own.name() != null)
        .forEach(own -> named.add(own.category()));
    boolean complete =
        named.contains(Category.KEYWORD)
            && (named.contains(Category.IDENTIFIER) || byKind.containsKey(Kind.IDENTIFIER));
    return table.reader.names.values().stream()
        .filter(
            name ->
                lexicon.base() == null
                    ? complete || mayBeLiteral(name)
                    : complete && mayBeLiteral(name))
        .map(TerminalName::name)
        .collect(Collectors.toSet());
  }

  /** INT may stand for a class of literals, and KW_INT may not. */
  private static boolean mayBeLiteral(TerminalName name) {
    return !name.keyword() && name.senses().stream().anyMatch(NameTable.Sense::isClass);
  }

  /** Tells whether the lexer gives a word as something other than a name. */
  private boolean isLexerKeyword(String word) {
    Kind kind = DialectSpellings.kindOf(word);
    Lexicon lexicon = tokens.lexicon();
    return lexicon != null ? lexicon.has(word) : kind != null && tokens.has(kind);
  }

  /** Returns the terminals that are reserved, or bound to a keyword or punctuator. */
  private Set<String> settled() {
    Set<String> settled = new HashSet<>(rules.reserved());
    for (Map.Entry<Kind, String> bound : byKind.entrySet()) {
      settled.add(bound.getKey().spellings().isEmpty() ? "" : bound.getValue());
    }
    for (Map.Entry<Declaration, String> bound : byDeclaration.entrySet()) {
      settled.add(bound.getKey().isSpelled() ? bound.getValue() : "");
    }
    for (Map.Entry<String, String> bound : rules.spellings().entrySet()) {
      settled.add(DialectSpellings.kindOf(bound.getKey()) == null ? "" : bound.getValue());
    }
    return settled;
  }

  private boolean needsTerminal(Kind kind) {
    boolean spelled =
        !kind.spellings().isEmpty() && rules.spellings().containsKey(TerminalTable.shown(kind));
    return (exists(kind) || kind.category() == Category.KEYWORD)
        && !spelled
        && rules.passes(kind)
        && !byKind.containsKey(kind);
  }

  /** Tells whether the lexer may give a kind. A pattern for numbers may give any form. */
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
        byDeclaration.putIfAbsent(own, terminal);
      }
    }
  }
}
