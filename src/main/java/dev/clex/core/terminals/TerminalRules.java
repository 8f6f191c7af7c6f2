package dev.clex.core.terminals;

import dev.clex.token.Kind;
import java.util.Map;
import java.util.Set;

/**
 * How tokens find their terminals.
 *
 * @param guesses whether names are read by their parts, and not looked up in the fixed list
 * @param words whether a terminal that is a plain word is a keyword
 * @param comments whether the parser sees comments
 * @param directives whether the parser sees directives
 * @param kinds the terminals that the user has given to kinds
 * @param spellings the terminals that the user has given to texts
 * @param reserved the terminals that have another job, or none
 */
public record TerminalRules(
    boolean guesses,
    boolean words,
    boolean comments,
    boolean directives,
    Map<Kind, String> kinds,
    Map<String, String> spellings,
    Set<String> reserved) {
  /** The rules of {@code CupScanner.classic}. */
  public static final TerminalRules CLASSIC = classic(Set.of());

  /** Returns the rules of {@code classic} for a grammar with terminals that nothing is to feed. */
  public static TerminalRules classic(Set<String> reserved) {
    return new TerminalRules(true, true, false, false, Map.of(), Map.of(), reserved);
  }

  /** Tells whether the parser sees the tokens of a kind. */
  boolean passes(Kind kind) {
    return switch (kind.category()) {
      case COMMENT -> comments;
      case DIRECTIVE, HEADER -> directives;
      default -> true;
    };
  }
}
