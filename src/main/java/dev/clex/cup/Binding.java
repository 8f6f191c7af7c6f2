package dev.clex.cup;

import dev.clex.Options;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.Lexicon;
import dev.clex.core.terminals.AvailableTokens;
import dev.clex.core.terminals.TerminalRules;
import dev.clex.core.terminals.TerminalTable;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which terminal each token feeds. Making one checks that the settings fit the grammar. */
final class Binding {
  final SymbolClass grammar;
  final Terminal endOfInput;
  final @Nullable Terminal endOfDirective;
  final @Nullable Terminal typedefName;

  /** The terminal for the tokens that have no other. */
  final @Nullable Terminal forErrors;

  /** Unfed and not excused, but no error: they are for tokens of C that the language lacks. */
  final List<String> beyondTheLanguage;

  private final Map<String, String> spellings;
  private final TerminalTable table;
  private final Set<String> excused;

  /**
   * By a kind's ordinal, the terminal of its tokens; null in a language, where the text decides.
   */
  private final @Nullable Terminal @Nullable [] byKind;

  Binding(CupScanner.Builder settings) {
    grammar = new SymbolClass(settings.symbols, settings.guesses || settings.words);
    Collection<String> names = grammar.names();
    endOfInput = grammar.get("EOF");
    endOfDirective =
        settings.directives ? find(TerminalTable.first(names, "END_OF_DIRECTIVE")) : null;
    typedefName = settings.isTypedef == null ? null : typedefName(settings);
    spellings = Map.copyOf(settings.spellings);
    excused = Set.copyOf(settings.unfed);
    for (Collection<String> given : List.of(spellings.values(), settings.kinds.values(), excused)) {
      for (String name : given) {
        grammar.get(name); // Throws if the grammar lacks it.
      }
    }

    Set<String> reserved = new HashSet<>(excused);
    if (typedefName != null) {
      reserved.add(typedefName.name());
    }
    Options options = settings.lexer.options();
    Lexicon lexicon =
        options.language().isEmpty() ? null : Inside.of(options.language().get()).lexicon();
    table =
        new TerminalTable(
            names,
            new AvailableTokens(options.dialect(), lexicon),
            new TerminalRules(
                settings.guesses,
                settings.words,
                settings.comments,
                settings.directives,
                Map.copyOf(settings.kinds),
                spellings,
                reserved));
    forErrors = settings.recovers ? find(table.forErrors()) : null;
    byKind = lexicon == null ? terminalsByKind() : null;
    beyondTheLanguage = settings.allowsUnfed ? List.of() : free();
    if (!beyondTheLanguage.isEmpty() && !beyondTheLanguage.stream().allMatch(table::isOfAKind)) {
      throw new IllegalArgumentException(
          "no token feeds these terminals of "
              + grammar.name()
              + ": "
              + String.join(", ", free())
              + ". On CupScanner.builder, bind each with map, typedefs, keepComments or"
              + " keepDirectives, or excuse it with unfed");
    }
  }

  /** Returns the terminal that the user has given to this very spelling, if any. */
  @Nullable Terminal ofSpelling(String text) {
    return spellings.isEmpty() ? null : find(spellings.get(text));
  }

  /** Returns the terminal for a token that is taken to be of some kind. */
  @Nullable Terminal of(Kind kind, String text) {
    boolean isName = kind == Kind.IDENTIFIER || kind == Kind.DIRECTIVE;
    return byKind == null || (isName && table.isWord(text))
        ? find(table.terminal(kind, text))
        : byKind[kind.ordinal()];
  }

  private @Nullable Terminal[] terminalsByKind() {
    @Nullable Terminal[] terminals = new Terminal[Kind.values().length];
    for (Kind kind : Kind.values()) {
      terminals[kind.ordinal()] = find(table.terminal(kind, ""));
    }
    return terminals;
  }

  /** Tells whether a name is taken for a keyword. */
  boolean isWord(String name) {
    return table.isWord(name);
  }

  /** Returns the kind of the well-formed literal that a malformed one stands in for, or null. */
  @Nullable Kind standIn(Kind malformed) {
    return switch (malformed) {
      case BAD_NUMBER -> of(Kind.DECIMAL, "") != null ? Kind.DECIMAL : Kind.FLOATING;
      case EMPTY_CHAR, UNCLOSED_CHAR -> Kind.CHARACTER;
      case UNCLOSED_STRING -> Kind.STRING;
      case UNCLOSED_HEADER -> Kind.HEADER_NAME;
      default -> null;
    };
  }

  /** Returns what feeds each terminal but CUP's own two. */
  Map<String, List<String>> feeders() {
    Map<String, List<String>> feeders = new LinkedHashMap<>();
    Map<String, SortedSet<String>> tokens = table.feeders();
    for (Terminal terminal : grammar.terminals()) {
      List<String> all = new ArrayList<>(tokens.getOrDefault(terminal.name(), new TreeSet<>()));
      if (terminal.equals(typedefName)) {
        all.add("<typedef name>");
      }
      if (terminal.equals(endOfDirective)) {
        all.add("<end of directive>");
      }
      if (terminal.equals(forErrors)) {
        all.add("<any other>");
      }
      if (!TerminalTable.BUILT_IN.contains(terminal.name())) {
        feeders.put(terminal.name(), List.copyOf(all));
      }
    }
    return Collections.unmodifiableMap(feeders);
  }

  /** Returns the terminals that nothing feeds and nobody has excused, sorted. */
  List<String> free() {
    return feeders().entrySet().stream()
        .filter(row -> row.getValue().isEmpty() && !excused.contains(row.getKey()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  /** Returns each terminal whose tokens are only a guess, with these: {@code READ (now read)}. */
  List<String> guesses() {
    Map<String, List<String>> tokens = feeders();
    return table.guesses().stream()
        .sorted()
        .map(
            name ->
                "%s (now %s)"
                    .formatted(name, String.join(" ", tokens.getOrDefault(name, List.of()))))
        .toList();
  }

  private @Nullable Terminal find(@Nullable String name) {
    return name == null ? null : grammar.get(name);
  }

  private Terminal typedefName(CupScanner.Builder settings) {
    String chosen = settings.typedefTerminal;
    Terminal terminal =
        find(
            chosen != null ? chosen : TerminalTable.typedefName(grammar.names(), settings.guesses));
    if (terminal == null) {
      throw new IllegalArgumentException(
          grammar.name()
              + " has no terminal TYPE_NAME or TYPEDEF_NAME: name yours in typedefs(table, name)");
    }
    return terminal;
  }
}
