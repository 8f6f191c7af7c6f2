package dev.clex.cup;

import dev.clex.Cursor;
import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.Token;
import dev.clex.token.Category;
import dev.clex.token.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tokens that the parser is to see. On the way it reads the line markers. */
final class TokenFeed {
  /** As many as {@code line 7 "file"} has. */
  private static final int WORDS_OF_A_MARKER = 3;

  private final Cursor tokens;
  private final LineMarkerMap lines;
  private final FaultReporter reporter;
  private final boolean comments;
  private final boolean directives;
  private final boolean lineMarkers;

  /** The {@code #} of the directive that is being read, and the first tokens after it. */
  private @Nullable Token hash;

  private final List<Token> words = new ArrayList<>();
  private int lastLine;
  private @Nullable Token ahead;

  TokenFeed(CupScanner.Builder settings, LineMarkerMap lines, FaultReporter reporter) {
    Lexer lexer = settings.lexer;
    Options wanted =
        lexer
            .options()
            .withComments(settings.comments || settings.lineMarkers)
            .withDirectives(settings.directives || settings.lineMarkers);
    this.tokens = lexer.with(wanted).cursor();
    this.lines = lines;
    this.reporter = reporter;
    this.comments = settings.comments;
    this.directives = settings.directives;
    this.lineMarkers = settings.lineMarkers;
  }

  /** Returns the next token without passing it, or null at the end. */
  @Nullable Token peek() {
    while (ahead == null && tokens.next()) {
      Token token = tokens.token();
      boolean comment = token.category() == Category.COMMENT;
      if (lineMarkers) {
        watch(token, comment);
      }
      if ((comments || !comment) && (directives || !token.inDirective())) {
        ahead = token;
      }
    }
    return ahead;
  }

  /** Passes the token that {@link #peek} gave, and has the faults up to its end reported. */
  void pass(Token token) {
    ahead = null;
    reporter.passTo(token.end().offset());
    if (token.category() == Category.INVALID) {
      reporter.passInvalid(token);
    }
  }

  private void watch(Token token, boolean comment) {
    if (hash != null && (token.opensDirective() || !token.inDirective())) {
      Position start = hash.start();
      hash = null;
      if (!lines.follow(words, lastLine)) {
        reporter.passTo(start.offset());
        reporter.warn(start, "line marker not followed: it needs a plain number and file name");
      }
    }
    if (token.opensDirective()) {
      hash = token;
      words.clear();
    } else if (hash != null && !comment && words.size() < WORDS_OF_A_MARKER) {
      words.add(token);
    }
    lastLine = token.end().line();
  }
}
