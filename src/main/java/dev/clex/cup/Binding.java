package dev.clex.cup;

import static java.util.Objects.requireNonNull;

import dev.clex.Language;
import dev.clex.Token;
import dev.clex.language.Declaration;
import dev.clex.language.Lexicon;
import dev.clex.pass.Inside;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which terminal each token feeds. Making one checks that every terminal is fed. */
final class Binding {
  final Terminal endOfInput;
  final @Nullable Terminal endOfDirective;
  final @Nullable Terminal typedefName;

  private final Map<Kind, Terminal> byKind = new EnumMap<>(Kind.class);
  private final Map<String, Terminal> bySpelling = new HashMap<>();
  private final @Nullable Language language;
  private final Map<String, Terminal> byName = new HashMap<>();
  private final Set<Kind> mapped = new HashSet<>();

  Binding(CupScanner.Builder settings) {
    SymbolClass grammar = new SymbolClass(settings.symbols);
    endOfInput = grammar.get("EOF");
    endOfDirective =
        settings.directives ? grammar.first(List.of(TerminalNames.END_OF_DIRECTIVE)) : null;
    typedefName = settings.table == null ? null : typedefName(grammar, settings.typedefTerminal);
    settings.spellings.forEach((spelling, name) -> bySpelling.put(spelling, grammar.get(name)));
    for (Kind kind : Kind.values()) {
      Terminal terminal = choose(kind, grammar, settings);
      if (terminal == null) {
        terminal = choose(kind.canonical(), grammar, settings);
      }
      if (terminal != null && isPassedOn(kind, settings)) {
        byKind.put(kind, terminal);
      }
    }
    language = settings.lexer.options().language().orElse(null);
    if (language != null) {
      bindNames(Inside.of(language).lexicon(), grammar, settings);
    }
    requireAllFed(grammar, settings.unfed);
  }

  /** A language's token feeds the terminal that has its name, unless its kind has been mapped. */
  private void bindNames(Lexicon lexicon, SymbolClass grammar, CupScanner.Builder settings) {
    for (Declaration own : lexicon.rules().values()) {
      bindName(lexicon.label(own, lexicon.kind(own)).name(), grammar);
    }
    for (Kind kind : Kind.values()) {
      String name = lexicon.label(null, kind).name();
      if (!name.equals(kind.name()) && isPassedOn(kind, settings)) {
        bindName(name, grammar);
      }
    }
    mapped.addAll(settings.kinds.keySet());
  }

  private void bindName(String name, SymbolClass grammar) {
    Terminal terminal = grammar.first(List.of(name));
    if (terminal != null && !terminal.name().equals("error")) {
      byName.put(name, terminal);
    }
  }

  /** Returns the terminal that the user has given to this very spelling, if any. */
  @Nullable Terminal ofSpelling(Token token) {
    return bySpelling.get(token.text());
  }

  /** Returns the token's terminal. A malformed literal stands in for a well-formed one. */
  @Nullable Terminal ofKind(Token token) {
    boolean named = language != null && !mapped.contains(token.kind());
    Terminal own = named ? byName.get(requireNonNull(language).name(token)) : null;
    own = own != null ? own : byKind.get(token.kind());
    if (own != null) {
      return own;
    }
    return switch (token.kind()) {
      case BAD_NUMBER ->
          standIn(Kind.DECIMAL) != null ? standIn(Kind.DECIMAL) : standIn(Kind.FLOATING);
      case EMPTY_CHAR, UNCLOSED_CHAR -> standIn(Kind.CHARACTER);
      case UNCLOSED_STRING -> standIn(Kind.STRING);
      case UNCLOSED_HEADER -> standIn(Kind.HEADER_NAME);
      default -> null;
    };
  }

  private @Nullable Terminal standIn(Kind literal) {
    boolean named = language != null && !mapped.contains(literal);
    Terminal own =
        named
            ? byName.get(Inside.of(requireNonNull(language)).lexicon().label(literal, "").name())
            : null;
    return own != null ? own : byKind.get(literal);
  }

  private static @Nullable Terminal choose(
      Kind kind, SymbolClass grammar, CupScanner.Builder settings) {
    String mapped = settings.kinds.get(kind);
    return mapped != null ? grammar.get(mapped) : grammar.first(TerminalNames.of(kind));
  }

  private static boolean isPassedOn(Kind kind, CupScanner.Builder settings) {
    return switch (kind.category()) {
      case COMMENT -> settings.comments;
      case DIRECTIVE, HEADER -> settings.directives;
      default -> true;
    };
  }

  private static Terminal typedefName(SymbolClass grammar, @Nullable String chosen) {
    Terminal terminal =
        chosen != null ? grammar.get(chosen) : grammar.first(TerminalNames.TYPEDEF_NAME);
    if (terminal == null) {
      throw new IllegalArgumentException(
          grammar.name()
              + " has no terminal TYPE_NAME or TYPEDEF_NAME: name yours in typedefs(table, name)");
    }
    return terminal;
  }

  private void requireAllFed(SymbolClass grammar, Set<String> excused) {
    Set<@Nullable Terminal> fed = new HashSet<>(byKind.values());
    fed.addAll(bySpelling.values());
    fed.addAll(byName.values());
    fed.add(endOfInput);
    fed.add(endOfDirective);
    fed.add(typedefName);
    for (String name : excused) {
      fed.add(grammar.get(name));
    }
    List<String> unfed = new ArrayList<>();
    for (Terminal terminal : grammar.terminals()) {
      if (!fed.contains(terminal) && !terminal.name().equals("error")) {
        unfed.add(terminal.name());
      }
    }
    if (!unfed.isEmpty()) {
      unfed.sort(null);
      throw new IllegalArgumentException(
          "no token feeds these terminals of "
              + grammar.name()
              + ": "
              + String.join(", ", unfed)
              + ". On CupScanner.builder, bind each with map, typedefs, keepComments or"
              + " keepDirectives, or excuse it with unfed");
    }
  }
}
