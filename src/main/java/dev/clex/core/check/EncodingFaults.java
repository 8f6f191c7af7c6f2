package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Prescan;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.encoding.FileEncoding;
import dev.clex.core.encoding.TrailBackslashes;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Severity;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** Finds the faults and notes about how a file was stored. */
final class EncodingFaults {
  private final Source source;
  private final FileEncoding encoding;
  private final FaultLog log;

  /** The file offset of the next bytes that did not fit and are not yet reported, or -1. */
  private int next;

  /** The end of the last line that was reported. */
  private int lineEnd;

  EncodingFaults(Source source, FaultLog log) {
    this.source = source;
    this.encoding = source.encoding();
    this.log = log;
    this.next = encoding.undecodable().nextSetBit(0);
    if (encoding.basis() == FileEncoding.Basis.GUESS) {
      int at = source.original().firstNonAscii();
      log.add(FaultCode.GUESSED_ENCODING, Severity.NOTE, Finding.NO_TOKEN, at, at);
    }
  }

  /** Tells whether there is anything to report. If so, {@link #accept} gets every token. */
  static boolean anyIn(Source source) {
    return source.encoding().basis() == FileEncoding.Basis.GUESS
        || source.encoding().undecodable().nextSetBit(0) >= 0;
  }

  /** Takes the next token, by its kind and the offset after it. */
  void accept(Kind kind, int end) {
    boolean harmless =
        kind.category() == Category.COMMENT || encoding.basis() == FileEncoding.Basis.GUESS;
    // A wrong encoding spoils a line in several places, which are one mistake. But a warning for
    // a comment must not hide an error in the code after it.
    while (next >= 0 && next < source.fileEnd(end)) {
      boolean first = next >= lineEnd;
      lineEnd = first ? source.original().lineEnd(next) : lineEnd;
      if (first || !harmless) {
        Severity severity = harmless ? Severity.WARNING : Severity.ERROR;
        log.add(FaultCode.BAD_ENCODING, severity, Finding.NO_TOKEN, next, next + 3);
      }
      next =
          encoding
              .undecodable()
              .nextSetBit(harmless ? Math.min(lineEnd, source.fileEnd(end)) : lineEnd);
    }
  }

  /**
   * Returns the offset of a line comment's last character if a compiler that reads bytes takes its
   * second byte for a splice, and so drops code; else -1.
   */
  static int trailBackslash(Source source, int commentEnd) {
    byte[] text = source.text();
    int end = commentEnd;
    while (Bytes.isBlank(text[end - 1])) {
      end--;
    }
    int nextLine = Prescan.spliceEnd(text, end);
    if (nextLine < 0 || !TrailBackslashes.endsAt(text, end, source.encoding().charset())) {
      return -1;
    }
    String dropped =
        source.string(nextLine, Bytes.lineEnd(text, nextLine, source.length())).strip();

    return dropped.isEmpty() || dropped.startsWith("//") ? -1 : Utf8.previous(text, end);
  }
}
