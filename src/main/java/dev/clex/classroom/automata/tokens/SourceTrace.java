package dev.clex.classroom.automata.tokens;

import dev.clex.Language;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way of each token of a source through its diagram. The scanner decides what the tokens are.
 *
 * @param hasErrors whether the scanner found an error
 */
public record SourceTrace(List<TracedToken> tokens, boolean hasErrors) {
  private static final int MAX_LENGTH = 200_000;

  /**
   * A token.
   *
   * @param name what the listing calls it
   * @param run null if no diagram has the token
   */
  public record TracedToken(Token token, String name, @Nullable TokenRun run) {}

  /**
   * Traces a source with its comments.
   *
   * @throws AutomatonException if the source is too long
   */
  public static SourceTrace of(TokenDiagrams diagrams, Lexer source) {
    Options options = source.options().withComments(true).withMaxFaults(MAX_LENGTH);
    Lexer lexer = source.with(options);
    String text = lexer.text();
    if (text.length() > MAX_LENGTH) {
      throw new AutomatonException(
          "the source to trace is over the limit of " + MAX_LENGTH + " characters");
    }
    BitSet faulty = new BitSet();
    for (Fault fault : lexer.faults().list()) {
      if (fault.severity() != Severity.NOTE) {
        faulty.set(fault.start().offset());
      }
    }
    Language language = options.language().orElse(null);
    List<TracedToken> tokens = new ArrayList<>();
    for (Token token : lexer) {
      int end = token.end().offset();
      String following = TokenDiagrams.following(text, end);
      boolean hasFault = !faulty.get(token.start().offset(), end + 1).isEmpty();
      String name = language == null ? token.kind().name() : language.name(token);
      TokenRun run = diagrams.trace(token.kind(), token.text(), following, hasFault);
      tokens.add(new TracedToken(token, name, run));
    }
    return new SourceTrace(tokens, lexer.faults().errors() > 0);
  }

  /** Returns the tokens that a diagram reads whole or finds fault with, each run through it. */
  public SourceTrace only(TokenDiagram diagram) {
    List<TracedToken> kept = new ArrayList<>();
    for (TracedToken each : tokens) {
      if (each.run != null) {
        boolean same = each.run.diagram().equals(diagram);
        TokenRun own = same ? each.run : diagram.run(each.token.text() + each.run.givenBack());
        if (same
            || own.failed()
            || (own.accepted() && own.length() == each.token.text().length())) {
          kept.add(new TracedToken(each.token, each.name, own));
        }
      }
    }
    return new SourceTrace(kept, hasErrors);
  }
}
