package dev.clex.core.literal;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.text.ByteClasses;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;

/** Steps through a closed character constant or string, a character or an escape at a time. */
public final class QuotedReader {
  /** What one step found. */
  public enum Piece {
    /** A character, written as itself or as an escape. */
    CHARACTER,
    /** An octal or hex escape: one element, whatever the encoding. */
    UNIT,
    /** A backslash before a character that begins no escape; the value is that character. */
    UNKNOWN_ESCAPE,
    /** An escape with too few digits. */
    INCOMPLETE_ESCAPE,
    /** A universal character name for no character, or for one that the dialect forbids. */
    FORBIDDEN_NAME
  }

  private static final String SIMPLE = "'\"?\\abfnrtv";
  private static final String MEANINGS = "'\"?\\\007\b\f\n\r\t\013";

  private final byte[] text;
  private final Dialect dialect;
  private Prefix prefix = Prefix.NONE;
  private int closingQuote;
  private int start;
  private int end;
  private long value;
  private Piece piece = Piece.CHARACTER;

  /** Makes a reader for the literals in spliced UTF-8 text. */
  public QuotedReader(byte[] text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
  }

  /** Tells whether a token has C's quotes. One from other rules than C's need not. */
  public static boolean isQuoted(byte[] text, int start, int end, char quote) {
    int opening = end - start < 2 ? end : start + Prefix.at(text, start).length();
    int least = quote == '"' ? 2 : 3;
    return end - opening >= least && text[opening] == quote && text[end - 1] == quote;
  }

  /** Moves to before the first piece of the literal in a range. */
  public void open(int literalStart, int literalEnd) {
    prefix = Prefix.at(text, literalStart);
    end = literalStart + prefix.length() + 1;
    closingQuote = literalEnd - 1;
  }

  /** Moves to the next piece, if there is one. */
  public boolean next() {
    start = end;
    if (start >= closingQuote) {
      return false;
    }
    piece = text[start] == '\\' ? escape(text[start + 1]) : character(start);
    return true;
  }

  /** Moves to the next escape, if there is one. */
  public boolean nextEscape() {
    end = Bytes.indexOf(text, '\\', end, closingQuote);
    return next();
  }

  public Prefix prefix() {
    return prefix;
  }

  public Piece piece() {
    return piece;
  }

  /** Returns the piece's first offset. */
  public int start() {
    return start;
  }

  /** Returns the offset after the piece. */
  public int end() {
    return end;
  }

  /** Returns the code point or element. Above 32 bits only "some bit is set" is kept. */
  public long value() {
    return value;
  }

  private Piece character(int at) {
    value = Utf8.codePointAt(text, at);
    end = at + Utf8.width(text[at]);
    return Piece.CHARACTER;
  }

  private Piece escape(byte letter) {
    int simple = SIMPLE.indexOf(letter);
    if (simple >= 0 || ((letter | 0x20) == 'e' && dialect.has(Feature.GNU_EXTENSIONS))) {
      value = simple >= 0 ? MEANINGS.charAt(simple) : 0x1B;
      end = start + 2;
      return Piece.CHARACTER;
    } else if (Bytes.digit(letter) < 8) {
      return digits(start + 1, 3, 8);
    } else if (letter == 'x') {
      return digits(start + 2, Integer.MAX_VALUE, 16);
    } else if ((letter | 0x20) == 'u' && dialect.has(Feature.UNICODE_NAMES)) {
      return universalName(letter == 'u' ? 4 : 8);
    }
    character(start + 1);
    return Piece.UNKNOWN_ESCAPE;
  }

  private Piece digits(int from, int most, int radix) {
    value = 0;
    for (end = from; end - from < most && Bytes.digit(text[end]) < radix; end++) {
      value = value * radix + Bytes.digit(text[end]);
      value = value >>> 32 == 0 ? value : (value & 0xFFFFFFFFL) | 1L << 32;
    }
    return end == from ? Piece.INCOMPLETE_ESCAPE : Piece.UNIT;
  }

  private Piece universalName(int length) {
    digits(start + 2, length, 16);
    if (ByteClasses.universalNameEnd(text, start) < 0) {
      return Piece.INCOMPLETE_ESCAPE;
    }
    boolean basic = value < 0xA0 && value != '$' && value != '@' && value != '`';
    return Utf8.isScalar(value) && (!basic || dialect.has(Feature.BASIC_UNIVERSAL_NAMES))
        ? Piece.CHARACTER
        : Piece.FORBIDDEN_NAME;
  }
}
