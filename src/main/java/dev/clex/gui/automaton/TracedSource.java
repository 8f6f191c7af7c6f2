package dev.clex.gui.automaton;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.classroom.automata.tokens.TokenDiagrams;
import dev.clex.classroom.automata.tokens.TokenRun;
import dev.clex.fault.Fault;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.analysis.TokenFilter;
import dev.clex.gui.analysis.TokenList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The open source's tokens, comments and directives too, ready to be run through their diagrams.
 */
final class TracedSource {

  /** A token's run has a step for each character, so a longer token gets none. */
  private static final int LONGEST_TOKEN = 100_000;

  final TokenDiagrams diagrams;
  final TokenList tokens;
  private final String text;
  private final List<Fault> faults;

  /** Scans a text, which is slow. */
  TracedSource(String text, Options options) {
    Lexer lexer =
        Analysis.lexer(
            text, options.withComments(true).withDirectives(true).withMaxFaults(Integer.MAX_VALUE));
    this.text = text;
    this.diagrams = TokenDiagrams.of(options);
    this.tokens = new TokenList(lexer, TokenFilter.ALL);
    this.faults = lexer.faults().list();
  }

  /** Runs a token through its diagram. Returns null if it has none, as a header name has not. */
  @Nullable TokenRun run(TokenList.Row token) {
    Span span = token.span();
    if (span.end() - span.start() > LONGEST_TOKEN) {
      return null;
    }
    String following = TokenDiagrams.following(text, span.end());
    boolean faulty =
        faults.stream()
            .map(Span::of)
            .anyMatch(fault -> fault.start() <= span.end() && span.start() < fault.end());
    TokenRun run = diagrams.trace(token.kind(), token.text(), following, faulty);
    return run != null && run.diagram().name().equals("number")
        ? onSmallerDiagram(run, token.text() + following)
        : run;
  }

  /** The diagram of all numbers is too large for a screen, so 12 is shown on that of integers. */
  private TokenRun onSmallerDiagram(TokenRun run, String text) {
    return Stream.of("integer", "floating")
        .filter(diagrams.names()::contains)
        .map(name -> diagrams.diagram(name).run(text))
        .filter(other -> other.result().equals(run.result()) && other.length() == run.length())
        .findFirst()
        .orElse(run);
  }
}
