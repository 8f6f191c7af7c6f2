package dev.clex.cup;

import static java.util.Objects.requireNonNull;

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
  private final @Nullable LineEnds lineEnds;

  /** Where the directive that is being read begins, and its first tokens after the {@code #}. */
  private @Nullable Position hash;

  private final List<Token> words = new ArrayList<>();
  private int lastLine;

  /** Whether the cursor is on a token that has not been passed. */
  private boolean ahead;

  // The end of the last token that was passed.
  private int endOffset;
  private int endLine = 1;
  private int endColumn = 1;

  /** Takes the cursor that {@link #open} gave for the same settings. */
  TokenFeed(
      Cursor tokens, CupScanner.Builder settings, LineMarkerMap lines, FaultReporter reporter) {
    this.tokens = tokens;
    this.lines = lines;
    this.reporter = reporter;
    this.comments = settings.comments;
    this.directives = settings.directives;
    this.lineMarkers = settings.lineMarkers;
    lineEnds = settings.lineEnd == null ? null : new LineEnds(settings);
  }

  /** Returns a cursor that gives comments and directives only if the settings need them. */
  static Cursor open(CupScanner.Builder settings) {
    Lexer lexer = settings.lexer;
    Options needed =
        lexer
            .options()
            .withComments(settings.comments || settings.lineMarkers || settings.lineEnd != null)
            .withDirectives(settings.directives || settings.lineMarkers);
    return lexer.with(needed).cursor();
  }

  /** Moves the cursor to the next token without passing it, and returns false at the end. */
  boolean peek() {
    while (!ahead && tokens.next()) {
      boolean comment = tokens.category() == Category.COMMENT;
      if (lineMarkers) {
        watch(comment);
      }
      if (lineEnds != null) {
        lineEnds.pass(tokens.start(), tokens.end(), comment);
      }
      ahead = (comments || !comment) && (directives || !tokens.inDirective());
    }
    if (!ahead && lineEnds != null) {
      lineEnds.finish();
    }
    return ahead;
  }

  /** Tells whether {@link #peek} has met a line end that the parser is to see first. */
  boolean atLineEnd() {
    return lineEnds != null && !lineEnds.waiting.isEmpty();
  }

  /** Passes that line end, and returns its place. */
  Position passLineEnd() {
    Position start = requireNonNull(lineEnds).waiting.remove();
    endOffset = start.offset() + 1;
    endLine = start.line();
    endColumn = start.column() + 1;
    return start;
  }

  /** Passes the cursor's token, and has the faults up to its end reported. */
  void pass() {
    Position end = tokens.end();
    ahead = false;
    endOffset = end.offset();
    endLine = end.line();
    endColumn = end.column();
    reporter.passTo(endOffset);
    if (tokens.category() == Category.INVALID) {
      reporter.passInvalid(tokens.token());
    }
  }

  /** Returns the end of the last token that was passed. */
  Position reached() {
    return new Position(endOffset, endLine, endColumn);
  }

  private void watch(boolean comment) {
    if (hash != null && (tokens.opensDirective() || !tokens.inDirective())) {
      Position start = hash;
      hash = null;
      if (!lines.follow(words, lastLine)) {
        reporter.passTo(start.offset());
        reporter.warn(start, "line marker not followed: it needs a plain number and file name");
      }
    }
    if (tokens.opensDirective()) {
      hash = tokens.start();
      words.clear();
    } else if (hash != null && !comment && words.size() < WORDS_OF_A_MARKER) {
      words.add(tokens.token());
    }
    lastLine = tokens.end().line();
  }
}
