package dev.clex.core.check;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.literal.NumberParser;
import dev.clex.core.literal.Prefix;
import dev.clex.core.literal.QuotedReader;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;
import java.nio.charset.Charset;

/** Says what is wrong with a token in itself, wherever it stands. Tokens must come in order. */
final class TokenChecker {
  /** No integer of this many characters overflows a signed long. */
  static final int SAFE_DIGITS = 18;

  private final Source source;
  private final byte[] text;
  private final Dialect dialect;
  private final WarningPolicy policy;
  private final FaultFinder finder;
  private final NumberParser parser;
  private final QuotedReader quoted;
  private final BidiControls bidi;

  /** The mistake last reported covers the tokens that begin before this offset. */
  private int coveredUpTo;

  /** The widest prefix in the run of adjacent strings that ends at {@link #stringsEnd}. */
  private int stringBits;

  private int stringsEnd = -1;

  TokenChecker(Source source, WarningPolicy policy, FaultFinder finder) {
    this.policy = policy;
    this.source = source;
    this.text = source.text();
    this.dialect = source.dialect();
    this.finder = finder;
    this.parser = new NumberParser(source);
    this.quoted = new QuotedReader(text, dialect);
    this.bidi = new BidiControls(text);
  }

  void check(Kind kind, int start, int end) {
    if (start < coveredUpTo && kind != Kind.UNCLOSED_COMMENT) {
      return;
    }
    switch (kind) {
      case STRAY -> checkStray(start, end);
      case BAD_NUMBER -> report(codeOfNumber(start, end), start, end);
      case EMPTY_CHAR -> checkEmptyChar(start, end);
      case UNCLOSED_CHAR -> report(FaultCode.UNCLOSED_CHAR, start, end);
      case UNCLOSED_STRING -> report(FaultCode.UNCLOSED_STRING, start, end);
      case UNCLOSED_HEADER -> report(FaultCode.UNCLOSED_HEADER, start, end);
      case UNCLOSED_COMMENT -> {
        int opener = source.variant().foreign() ? Utf8.width(text[start]) : "/*".length();
        report(FaultCode.UNCLOSED_COMMENT, start, Math.min(end, start + opener));
      }
      case CHARACTER -> checkCharacter(start, end);
      case STRING -> checkString(start, end);
      case LINE_COMMENT -> checkLineComment(start, end);
      case BLOCK_COMMENT -> checkBlockComment(start, end);
      case HEADER_NAME -> checkHeader(start, end);
      case OTHER_INVALID -> report(FaultCode.INVALID_TOKEN, start, end);
      default -> {
        if (kind.category() == Category.NUMBER) {
          checkNumber(kind, start, end);
        }
      }
    }
  }

  /** In a language with its own patterns, what they match has no fault of C's. */
  void checkForeign(Kind kind, int start, int end) {
    if (kind.category() == Category.INVALID || kind == Kind.UNCLOSED_COMMENT) {
      check(kind, start, end);
    } else {
      checkBidi(start, end);
    }
  }

  private void report(FaultCode code, int start, int end) {
    finder.report(code, start, start, end);
  }

  private void checkHeader(int start, int end) {
    if (end - start == "<>".length()) {
      report(FaultCode.EMPTY_HEADER, start, end);
    }
    checkBidi(start, end);
  }

  private void checkBlockComment(int start, int end) {
    // A comment that goes on after a closing mark is from a language whose comments do nest.
    if (policy.asksFor(FaultCode.NESTED_COMMENT)
        && !source.string(Math.min(start + 2, end - 1), end - 1).contains("*/")) {
      int last = end - "/*/".length();
      for (int at = start + 2; (at = Bytes.indexOf(text, '/', at, last)) < last; at++) {
        if (text[at + 1] == '*') {
          finder.report(FaultCode.NESTED_COMMENT, start, at, at + 2);
        }
      }
    }
    checkBidi(start, end);
  }

  private void checkStray(int start, int end) {
    if (text[start] == '\\'
        && end > start + 1
        && end == ByteClasses.universalNameEnd(text, start)) {
      report(FaultCode.BAD_ESCAPE, start, end);
    } else if (text[start] >= 0 || !isUndecodable(start)) {
      coveredUpTo = Math.max(end, LookAlikes.quotationEnd(source, start));
      report(FaultCode.STRAY_CHARACTER, start, coveredUpTo);
    }
  }

  /** In {@code '''}, the third quote is part of the same mistake. */
  private void checkEmptyChar(int start, int end) {
    coveredUpTo = text[end] == '\'' ? end + 1 : end;
    report(FaultCode.EMPTY_CHAR, start, coveredUpTo);
  }

  private void checkNumber(Kind kind, int start, int end) {
    int whole = dialect.has(Feature.CLASSROOM_RULES) ? parser.preprocessingEnd(start, end) : end;
    if (whole > end) {
      coveredUpTo = whole;
      finder.report(codeOfNumber(start, whole), /* token= */ start, /* start= */ end, whole);
    } else if (kind != Kind.FLOATING
        && end - start > SAFE_DIGITS
        && parser.isTooLarge(start, end)) {
      report(FaultCode.INTEGER_TOO_LARGE, start, end);
    } else if (kind == Kind.FLOATING
        && policy.asksFor(FaultCode.FLOAT_RANGE)
        && FloatRange.misfit(source, start, end) != null) {
      report(FaultCode.FLOAT_RANGE, start, end);
    }
  }

  private FaultCode codeOfNumber(int start, int end) {
    parser.read(start, end);
    return parser.flaw().code();
  }

  private void checkCharacter(int start, int end) {
    if (!QuotedReader.isQuoted(text, start, end, '\'')) {
      return;
    }
    quoted.open(start, end);
    long units = 0;
    long pieces = 0;
    boolean valid = true;
    for (; quoted.next(); pieces++) {
      valid &= checkEscape(start, quoted.prefix().bits()) && !isUndecodable(quoted.start());
      boolean encoded = quoted.piece() == QuotedReader.Piece.CHARACTER && !isOneByte();
      units += encoded ? quoted.prefix().unitsOf((int) quoted.value()) : 1;
    }
    boolean tag =
        source.variant().msvc() && quoted.prefix() == Prefix.NONE && units <= 4 && units == pieces;
    if (valid && units > 1 && !tag) {
      report(FaultCode.MULTI_CHAR, start, end);
    }
    checkBidi(start, end);
  }

  /** Tells whether the reader is on a character that was written, and stored, as one byte. */
  private boolean isOneByte() {
    Charset charset = source.encoding().charset();
    return text[quoted.start()] < 0
        && quoted.prefix() == Prefix.NONE
        && charset.canEncode()
        && charset.encode(Character.toString((int) quoted.value())).remaining() == 1;
  }

  private void checkString(int start, int end) {
    if (!QuotedReader.isQuoted(text, start, end, '"')) {
      checkBidi(start, end);
      return;
    }
    quoted.open(start, end);
    // Adjacent strings are joined, and a prefix on one widens them all.
    boolean adjacent = stringsEnd >= 0 && Bytes.skipBlanks(text, stringsEnd) == start;
    stringBits = Math.max(quoted.prefix().bits(), adjacent ? stringBits : 0);
    stringsEnd = end;
    if (quoted.nextEscape()) {
      int next = Bytes.skipBlanks(text, end);
      Prefix following = Prefix.at(text, next);
      boolean joined = text[next + following.length()] == '"';
      int bits = Math.max(stringBits, joined ? following.bits() : 0);
      do {
        checkEscape(start, bits);
      } while (quoted.nextEscape());
    }
    checkBidi(start, end);
  }

  /** Checks the piece that the reader is on, and returns true if it has no fault. */
  private boolean checkEscape(int token, int bits) {
    FaultCode code =
        switch (quoted.piece()) {
          case CHARACTER -> null;
          case UNIT -> quoted.value() >>> bits == 0 ? null : FaultCode.ESCAPE_RANGE;
          case UNKNOWN_ESCAPE -> FaultCode.UNKNOWN_ESCAPE;
          case INCOMPLETE_ESCAPE, FORBIDDEN_NAME -> FaultCode.BAD_ESCAPE;
        };
    if (code != null) {
      finder.report(code, token, quoted.start(), quoted.end());
    }
    return code == null;
  }

  /** Reports a splice that makes code part of a comment. An empty line or a comment is no loss. */
  private void checkLineComment(int start, int end) {
    int last =
        policy.asksFor(FaultCode.TRAIL_BACKSLASH) ? EncodingFaults.trailBackslash(source, end) : -1;
    if (last >= 0) {
      finder.report(FaultCode.TRAIL_BACKSLASH, start, last, last + Utf8.width(text[last]));
    }
    for (int at = start + 2; (at = source.nextSplice(at, end)) >= 0; ) {
      int swallowed = Bytes.skipBlanks(text, at);
      if (swallowed < end && (text[swallowed] != '/' || text[swallowed + 1] != '/')) {
        int splice = source.fileEnd(at);
        finder.report(
            FaultCode.COMMENT_SPLICE,
            Finding.NO_TOKEN,
            splice,
            source.original().afterBackslash(splice));
        break;
      }
      at = swallowed + 1;
    }
    checkBidi(start, end);
  }

  private void checkBidi(int start, int end) {
    for (int at = start; !source.isAscii() && (at = bidi.firstUnpaired(at, end)) >= 0; ) {
      finder.report(FaultCode.BIDI_CONTROL, start, at, at + BidiControls.WIDTH);
      at = Bytes.lineEnd(text, at, end);
    }
  }

  /** Bytes that did not fit the encoding have a fault of their own. */
  private boolean isUndecodable(int at) {
    return Utf8.codePointAt(text, at) == 0xFFFD
        && source.encoding().undecodable().get(source.fileStart(at));
  }
}
