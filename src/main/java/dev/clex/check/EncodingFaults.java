package dev.clex.check;

import dev.clex.fault.FaultCode;
import dev.clex.fault.Severity;
import dev.clex.source.Source;
import dev.clex.source.Storage;
import dev.clex.token.Kind;

/** The faults and notes about how a file was stored, and their words. */
final class EncodingFaults {
  private final Source source;
  private final Storage storage;
  private final FaultLog log;

  /** The file offset of the next bytes that did not fit and are not yet reported, or -1. */
  private int next;

  EncodingFaults(Source source, FaultLog log) {
    this.source = source;
    this.storage = source.storage();
    this.log = log;
    this.next = storage.nextUndecodable(0);
    if (storage.basis() == Storage.Basis.GUESS) {
      int at = source.written().firstNonAscii();
      log.add(FaultCode.GUESSED_ENCODING, Severity.NOTE, Finding.NO_TOKEN, at, at, Reach.COMPILED);
    }
  }

  /** Tells whether there is anything to report. If so, {@link #accept} gets every token. */
  static boolean anyIn(Source source) {
    return source.storage().basis() == Storage.Basis.GUESS
        || source.storage().nextUndecodable(0) >= 0;
  }

  /** Takes the next token, by its kind and the offset after it. */
  void accept(Kind kind, int end) {
    // A wrong encoding spoils a line in several places, which are one mistake.
    while (next >= 0 && next < source.fileEnd(end)) {
      Severity severity =
          storage.basis() == Storage.Basis.GUESS ? Severity.WARNING : Severity.ERROR;
      log.add(FaultCode.BAD_ENCODING, severity, Finding.NO_TOKEN, next, next + 3, Reach.COMPILED);
      next = storage.nextUndecodable(source.written().lineEnd(next));
    }
  }

  static Advice advice(Source source, Finding finding) {
    String charset = source.storage().charset().name();
    return finding.code() == FaultCode.BAD_ENCODING
        ? new Advice(
            "the bytes here are not valid " + charset,
            "name the file's real encoding with --encoding, or save it as UTF-8")
        : new Advice(
            "guessed the encoding " + charset + "; use --encoding if that is wrong",
            "save the file as UTF-8, or pass --encoding " + charset + ", to silence this note");
  }
}
