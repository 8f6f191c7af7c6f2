package dev.clex.core.engine.jflex;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.engine.Scanner;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import dev.clex.token.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Takes every token from the generated {@code yylex()}. It is complete without {@link
 * JflexAccelerator}, and can go on at any offset.
 */
public final class JflexScanner implements Scanner {
  private static final int YYINITIAL = 0;
  private static final int NOWHERE = -1;

  /** The accelerator's tables. They are kept here so that a small file loads no class for them. */
  static final Map<Dialect, JflexTable> TABLES = new ConcurrentHashMap<>();

  final Source source;
  final JflexActions.Generated tables;
  private final TokenBatch batch;
  private final JflexActions generated;
  private final SplicedReader reader;

  /** Whether an action may read {@code yyline}, {@code yycolumn} or {@code yychar}. */
  private final boolean counts;

  private @Nullable PositionTracker tracker;

  /** The offset at which the generated scanner would go on by itself. */
  private int inStepAt = NOWHERE;

  /** The end of the current token, if an action has moved it. */
  private int movedEnd;

  /** The start of the current token, if an action has marked it. */
  private int markedStart;

  /** Up to this offset, the state {@code NO_COMMENT} holds. */
  private int noCommentEnd;

  private boolean ended;

  /** Takes a new instance of the generated class, and gives it a file. */
  public JflexScanner(Source source, TokenBatch batch, JflexActions generated) {
    this.source = source;
    this.batch = batch;
    this.generated = generated;
    this.tables = generated.zzGenerated();
    this.reader = new SplicedReader(source);
    this.counts = JflexFacts.COUNTS || !tables.analysed();
    generated.drivenBy(this);
  }

  /** Whether {@code c.flex} gives names and numbers only text that no listing must escape. */
  public static boolean hasPlainWords() {
    return JflexFacts.PLAIN_WORDS;
  }

  /** Tells whether the accelerator knows this class's actions, and would save time on this file. */
  public boolean isWorthAccelerating() {
    return tables.analysed()
        && (Scanner.isWorthTables(source) || TABLES.containsKey(source.dialect()));
  }

  @Override
  public int scan(int from, int limit) {
    int position = from;
    do {
      position = addNext(position);
    } while (position != END && batch.count < limit && !batch.endsWithHash());
    return position;
  }

  @Override
  public int header(int from) {
    ended = false;
    int state = generated.zzLexicalState();
    generated.zzBegin(tables.header());
    int end = addNext(from);
    if (generated.zzLexicalState() == tables.header()) {
      generated.zzBegin(state);
    }
    return end;
  }

  /** Tells whether the rules that apply are those of {@code YYINITIAL}. */
  boolean isInitial() {
    return generated.zzLexicalState() == YYINITIAL;
  }

  /** Adds the first token from an offset on, and returns its end; {@link #END} if there is none. */
  int addNext(int from) {
    if (ended) {
      return END;
    } else if (from != inStepAt || counts) {
      seek(from, source.length());
    }
    movedEnd = NOWHERE;
    markedStart = NOWHERE;
    Kind kind = lex();
    int start = start();
    int end = end();
    ended = kind == null || start == source.length();
    if (kind == null && start < source.length()) {
      throw mistake("returned null", start);
    } else if (markedStart != NOWHERE) {
      start = markedStart;
    } else if (ended) {
      // An action for <<EOF>> has no text of its own. Its token is what was skipped before it.
      start = Bytes.skipBlanks(source.text(), from);
    } else if (end == start) {
      throw mistake("returned a token with no text", start);
    }
    if (kind != null && end > start) {
      batch.add(kind.ordinal(), start, end);
    }
    inStepAt = movedEnd == NOWHERE ? end : NOWHERE;
    if (end >= noCommentEnd && generated.zzLexicalState() == tables.noComment()) {
      generated.zzBegin(YYINITIAL);
    }
    return ended ? END : end;
  }

  private IllegalStateException mistake(String what, int offset) {
    Position place = source.newTracker().peek(offset);
    return new IllegalStateException("an action in c.flex " + what + " at " + place);
  }

  private @Nullable Kind lex() {
    try {
      return generated.zzLex();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void seek(int from, int to) {
    reader.seek(from, to);
    generated.zzRestart(reader, isLineStart(from));
    if (counts) {
      tracker = tracker == null ? source.newTracker() : tracker;
      int column = tracker.toStart(from);
      generated.zzCountFrom(tracker.line() - 1, column - 1, tracker.index());
    }
  }

  /** Where JFlex's {@code ^} matches, which is after more characters than C's line ends. */
  private boolean isLineStart(int offset) {
    byte[] text = source.text();
    int before = Utf8.previous(text, offset);
    int c = before < 0 ? '\n' : Utf8.codePointAt(text, before);
    return c == '\r'
        ? text[offset] != '\n'
        : (c >= '\n' && c <= '\f') || c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** Returns the offset of the current match. */
  int start() {
    return reader.offsetOfLast(generated.zzUnreadFromStart());
  }

  /** Returns the offset after the current match. */
  int end() {
    return movedEnd != NOWHERE ? movedEnd : reader.offsetOfLast(generated.zzUnreadFromEnd());
  }

  void markStart() {
    markedStart = start();
  }

  /** Makes the current token longer or shorter than its match. */
  void endAt(int offset) {
    movedEnd = offset;
  }

  /** Rejects the current match, and takes the longest that ends by an offset. */
  @Nullable Kind matchUpTo(int limit) throws IOException {
    seek(start(), limit);
    Kind kind = generated.zzLex();
    if (kind == null) {
      seek(limit, source.length());
      return generated.zzLex();
    }
    endAt(end());
    return kind;
  }

  /**
   * Rejects the current match, and scans all of its text without the rule for line comments. To
   * reject each {@code //} by itself would take quadratic time on a line of slashes.
   */
  @Nullable Kind matchAsNoComment() throws IOException {
    noCommentEnd = end();
    generated.zzBegin(tables.noComment());
    seek(start(), source.length());
    return generated.zzLex();
  }
}
