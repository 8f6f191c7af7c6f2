package dev.clex.classroom.automata.tokens;

import dev.clex.automata.CharSet;
import dev.clex.automata.Regex;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.EdgeNames;
import dev.clex.core.language.PatternCompiler;
import dev.clex.core.text.UnicodeIdentifiers;
import dev.clex.fault.FaultCode;
import dev.clex.token.Category;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The rules of all tokens of a language: the part in which every token begins, and the others. */
final class TokenRules {
  /** The sets whose names label edges. In a pattern, a hyphen stands for the blank in a name. */
  private static final String SETS =
      """
      letter         [A-Za-z]
      digit          [0-9]
      hex digit      [0-9A-Fa-f]
      octal digit    [0-7]
      simple escape  ['"?\\\\abfnrtv]
      blank          [ \\t-\\r]
      newline        [\\r\\n]
      non-ASCII      [^\\x00-\\x7F]
      """;

  final Part first;
  final Map<String, Part> parts = new HashMap<>();
  final EdgeNames edgeNames;

  /** Texts that lead to a state of the first part which begins a panel, and that panel's title. */
  final Map<String, String> panels = new LinkedHashMap<>();

  /** The opening mark of a comment that nests, which no finite automaton can read; else "". */
  String nestingOpener = "";

  /** The characters beyond ASCII that count as letters in names; null for none. */
  @Nullable UnicodeIdentifiers letters;

  private final Map<String, Regex> definitions = new HashMap<>();

  /** Takes a language's own definitions, whose names go before the usual ones. */
  TokenRules(Map<String, Regex> own) {
    Map<String, Regex> usual = new LinkedHashMap<>();
    SETS.lines()
        .map(line -> line.split("  +", 2))
        .forEach(row -> usual.put(row[0], Regex.parse(row[1], Syntax.USUAL)));
    usual.forEach((name, regex) -> definitions.put(name.replace(' ', '-'), regex));
    Map<String, CharSet> sets = new LinkedHashMap<>(EdgeNames.of(own).sets());
    EdgeNames.of(usual).sets().forEach(sets::putIfAbsent);
    this.edgeNames = new EdgeNames(sets);
    this.first = new Part("", definitions);
  }

  /** Adds a part. */
  Part part(String name) {
    Part part = new Part(name, definitions);
    parts.put(name, part);
    return part;
  }

  /**
   * Adds an operator, a delimiter, or a keyword that is no name. Its class is its first character.
   */
  void spelling(String text, Regex pattern, Category category, String token) {
    first
        .of(Character.toString(text.codePointAt(0)), category.toString())
        .rule(Outcome.token(token), pattern);
  }

  /** Adds a comment, which the end of its line closes if it has no closing mark. */
  void comment(String opener, String closer, String token, boolean ignoreCase) {
    UnaryOperator<Regex> cased = regex -> ignoreCase ? regex.ignoringCase() : regex;
    String body = "comment after " + opener;
    first
        .of("comment")
        .rule(Outcome.continueIn(body), cased.apply(PatternCompiler.literal(opener)));
    Part part = part(body);
    if (closer.isEmpty()) {
      part.token(token, "[^\\r\\n]*");
    } else {
      Regex upToCloser = Regex.parse("[\\s\\S]*" + PatternCompiler.literal(closer), Syntax.USUAL);
      part.rule(Outcome.token(token), cased.apply(upToCloser))
          .otherwise(FaultCode.UNCLOSED_COMMENT);
      part.endsAtFirstMatch = true;
    }
  }
}
