package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.IntList;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.scan.TokenStream;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.PositionTracker;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.token.Category;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a file's {@code clex: ignore} and {@code clex: ignore-file} comments silence. They are read
 * before the faults are looked for, because a comment may follow the fault that it silences.
 */
final class IgnoreComments {
  private static final String MARKER = "clex:";

  /** What may stand between codes. The brackets are those of a message. */
  private static final String SEPARATORS = " \t,[]";

  /** A word that is no code; or {@code ignore} itself, if no word follows it. */
  record UnknownCode(int start, int end) {}

  /** A comment that silences codes by line. */
  private static final class Comment {
    final Set<FaultCode> codes = EnumSet.noneOf(FaultCode.class);
    int firstLine;
    int lastLine;

    /** Whether no token but comments shares a line with it. */
    boolean alone;
  }

  final List<UnknownCode> unknown = new ArrayList<>();
  private final Source source;
  private final byte[] text;
  private final Set<FaultCode> inFile = EnumSet.noneOf(FaultCode.class);
  private final Map<FaultCode, BitSet> lines = new EnumMap<>(FaultCode.class);

  /** The file offset at which each line begins. */
  private final IntList lineStarts = new IntList();

  /** Reads the comments from a stream at the top of the file. */
  IgnoreComments(TokenStream stream) {
    this.source = stream.source();
    this.text = source.text();
    PositionTracker tracker = source.original().newTracker();
    for (int at = 0, end = source.fileStart(source.length());
        at <= end;
        at = source.original().lineEnd(at) + 1) {
      tracker.toStart(at);
      if (tracker.line() > lineStarts.size()) { // CR LF ends one line.
        lineStarts.add(at);
      }
    }
    markLines(read(stream));
  }

  /** Tells cheaply whether a file may have such a comment. */
  static boolean mayBeIn(Source source) {
    return afterMarker(source.text(), 0, source.length()) >= 0;
  }

  /** Tells whether a comment silences a fault that begins at a file offset. */
  boolean silences(FaultCode code, int fileOffset) {
    BitSet silent = lines.get(code);
    return inFile.contains(code)
        || (silent != null && silent.get(lineStarts.countUpTo(fileOffset)));
  }

  /** Returns the offset after the first marker in a range, or -1. Its rarest byte is the colon. */
  private static int afterMarker(byte[] text, int from, int to) {
    for (int at = from; (at = Bytes.indexOf(text, ':', at, to) + 1) <= to; ) {
      int start = at - MARKER.length();
      if (start >= from
          && Bytes.spells(text, start, at, MARKER)
          && (start == 0 || !isInWord(text[start - 1]))) {
        return at;
      }
    }
    return -1;
  }

  private List<Comment> read(TokenStream stream) {
    List<Comment> comments = new ArrayList<>();
    TokenBatch batch = stream.batch();
    int codeEnd = 0;
    int followed = 0; // So many comments have had a token of code after them.
    while (stream.fill()) {
      for (int i = 0; i < batch.count; i++) {
        int start = batch.start(i);
        if (batch.kind(i).category() != Category.COMMENT) {
          for (; followed < comments.size(); followed++) {
            comments.get(followed).alone &= comments.get(followed).lastLine < lineOf(start);
          }
          codeEnd = batch.end(i);
        } else if (afterMarker(text, start, batch.end(i)) >= 0) {
          Comment comment = readComment(start, batch.end(i));
          comment.alone = codeEnd == 0 || lineOf(codeEnd - 1) < comment.firstLine;
          comments.add(comment);
        }
      }
    }
    return comments;
  }

  private Comment readComment(int start, int end) {
    Comment comment = new Comment();
    comment.firstLine = lineOf(start);
    comment.lastLine = lineOf(end - 1);
    for (int at = start; (at = afterMarker(text, at, end)) >= 0; ) {
      int verb = Bytes.skip(text, " \t", at, end);
      int verbEnd = wordEnd(verb, end);
      if (Bytes.spells(text, verb, verbEnd, "ignore")) {
        readCodes(verb, verbEnd, end, comment.codes);
      } else if (Bytes.spells(text, verb, verbEnd, "ignore-file")) {
        readCodes(verb, verbEnd, end, inFile);
      }
    }
    return comment;
  }

  /**
   * Reads words up to a line end or a mark such as {@code --}. A sentence after the codes, as in
   * {@code bad-digit as in the manual}, is one mistake: only a word with a hyphen is a further one.
   */
  private void readCodes(int verb, int verbEnd, int end, Set<FaultCode> codes) {
    boolean warned = false;
    int at = verbEnd;
    for (int word = Bytes.skip(text, SEPARATORS, at, end);
        wordEnd(word, end) > word;
        word = Bytes.skip(text, SEPARATORS, at, end)) {
      at = wordEnd(word, end);
      String name = source.string(word, at);
      FaultCode code = FaultCode.named(name).orElse(null);
      if (code != null) {
        codes.add(code);
      } else if (!warned || name.contains("-")) {
        unknown.add(new UnknownCode(word, at));
        warned = true;
      }
    }
    if (at == verbEnd) {
      unknown.add(new UnknownCode(verb, verbEnd));
    }
  }

  /** Comments that stand alone, one below the other, all speak of the line after the last. */
  private void markLines(List<Comment> comments) {
    Comment below = null;
    int target = 0;
    for (int i = comments.size() - 1; i >= 0; i--) {
      Comment comment = comments.get(i);
      boolean stacked = below != null && below.alone && below.firstLine <= comment.lastLine + 1;
      target = stacked ? target : comment.lastLine + 1;
      for (FaultCode code : comment.codes) {
        BitSet silent = lines.computeIfAbsent(code, unused -> new BitSet());
        silent.set(comment.firstLine, comment.lastLine + 1);
        if (comment.alone) {
          silent.set(comment.lastLine + 1);
          silent.set(target);
        }
      }
      below = comment;
    }
  }

  private int lineOf(int offset) {
    return lineStarts.countUpTo(source.fileStart(offset));
  }

  /** A word is ASCII, and may have single hyphens inside. */
  private int wordEnd(int from, int to) {
    int at = from;
    while (at < to
        && (isInWord(text[at]) || (text[at] == '-' && at > from && isInWord(text[at + 1])))) {
      at++;
    }
    return at;
  }

  private static boolean isInWord(byte b) {
    return b > 0 && ByteClasses.continuesName(b);
  }
}
