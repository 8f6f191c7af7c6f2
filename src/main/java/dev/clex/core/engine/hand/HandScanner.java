package dev.clex.core.engine.hand;

import static dev.clex.core.bytes.InputBytes.SENTINEL;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.bytes.Utf8;
import dev.clex.core.engine.Scanner;
import dev.clex.core.engine.TokenBatch;
import dev.clex.core.literal.NumberParser;
import dev.clex.core.literal.Prefix;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.RawString;
import dev.clex.core.text.Source;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/**
 * The hand-written scanner. {@link #token} looks at a token's first character, and a small method
 * for each sort of token finds the rest. Each returns the token's kind, and leaves its end in
 * {@link #end}. The text ends with a sentinel that no token holds, so no loop tests for the end.
 *
 * <p>This class scans everything by itself. {@link HandAccelerator} only makes the commonest tokens
 * cheaper.
 */
public final class HandScanner implements Scanner {
  final byte[] text;
  private final Source source;
  private final int length;
  private final TokenBatch batch;
  private final Dialect dialect;
  final SpellingHash spellings;
  private final NumberParser numbers;
  private final boolean lineComments;
  private final boolean separators;
  private final boolean hexFloats;
  private final boolean rawStrings;
  private final boolean splitsNumbers;
  private int end;

  public HandScanner(Source source, TokenBatch batch) {
    this.text = source.classes();
    this.source = source;
    this.length = source.length();
    this.batch = batch;
    this.dialect = source.dialect();
    this.spellings = SpellingHash.of(dialect);
    this.numbers = new NumberParser(source);
    this.lineComments = dialect.has(Feature.LINE_COMMENTS);
    this.separators = dialect.has(Feature.DIGIT_SEPARATORS);
    this.hexFloats = dialect.has(Feature.HEX_FLOATS);
    this.rawStrings = dialect.has(Feature.RAW_STRINGS);
    this.splitsNumbers = dialect.has(Feature.CLASSROOM_RULES);
  }

  @Override
  public int scan(int from, int limit) {
    int position = from;
    do {
      position = addToken(Bytes.skipBlanks(text, position));
    } while (position != END && batch.count < limit && !batch.endsWithHash());
    return position;
  }

  /** Adds the token that begins at an offset, and returns its end. */
  int addToken(int start) {
    if (text[start] == SENTINEL) {
      return END;
    }
    batch.add(token(start).ordinal(), start, end);
    return end;
  }

  private Kind token(int start) {
    byte first = text[start];
    byte second = text[start + 1];
    if (CharClasses.beginsName(first)) {
      return name(start);
    } else if (Bytes.isDigit(first) || (first == '.' && Bytes.isDigit(second))) {
      return number(start);
    } else if (first == '"' || first == '\'') {
      return quoted(start);
    } else if (first == '/' && second == '*') {
      return blockComment(start);
    } else if (first == '/' && second == '/' && lineComments) {
      return lineComment(start);
    }
    return CharClasses.isMark(first) ? punctuator(start) : stray(start);
  }

  /** A name, a keyword, or the prefix of a literal. */
  private Kind name(int start) {
    int at = start + 1;
    while (CharClasses.continuesName(text[at])) {
      at++;
    }
    if (text[at] == '"' || text[at] == '\'') {
      Prefix prefix = Prefix.at(text, start);
      if (start + prefix.length() == at && prefix.existsIn(dialect, text[at])) {
        return quoted(at);
      }
    }
    if (text[at] == '"' && rawStrings && RawString.quoteOf(text, start, length) == at) {
      RawString raw = RawString.at(source.text(), at, length);
      end = raw.end();
      return raw.kind();
    }
    end = at;
    Kind keyword = spellings.find(text, start, at);
    return keyword != null ? keyword : Kind.IDENTIFIER;
  }

  /** A number: first its extent, then what it is. Most are digits alone. */
  private Kind number(int start) {
    boolean hex = text[start] == '0' && (text[start + 1] == 'x' || text[start + 1] == 'X');
    end = splitsNumbers ? numbers.wellFormedEnd(start) : preprocessingNumberEnd(start, hex);
    int radix = hex ? 16 : text[start] == '0' && end > start + 1 ? 8 : 10;
    int digits = hex ? start + 2 : start;
    int at = digits;
    while (Bytes.digit(text[at]) < radix) {
      at++;
    }
    if (at != end || at == digits) {
      return numbers.read(start, end);
    }
    return hex ? Kind.HEX : radix == 8 ? Kind.OCTAL : Kind.DECIMAL;
  }

  private int preprocessingNumberEnd(int start, boolean hex) {
    boolean signedE = !hex || !source.variant().splitsHexAtSign();
    int at = start + 1;
    while (true) {
      byte c = text[at];
      if (CharClasses.continuesName(c) || c == '.') {
        boolean exponent = (c == 'e' || c == 'E') ? signedE : hexFloats && (c == 'p' || c == 'P');
        at += exponent && (text[at + 1] == '+' || text[at + 1] == '-') ? 2 : 1;
      } else if (c == '\'' && separators && ByteClasses.followsSeparator(text[at + 1])) {
        at += 2;
      } else {
        return at;
      }
    }
  }

  /** A string or character constant, from its opening quote. */
  private Kind quoted(int opening) {
    byte quote = text[opening];
    int at = opening + 1;
    while (text[at] != quote && !endsLine(text[at])) {
      at += text[at] == '\\' && !endsLine(text[at + 1]) ? 2 : 1;
      while (CharClasses.isOrdinary(text[at])) {
        at++;
      }
    }
    boolean closed = text[at] == quote;
    end = closed ? at + 1 : at;
    if (quote == '"') {
      return closed ? Kind.STRING : Kind.UNCLOSED_STRING;
    }
    return !closed ? Kind.UNCLOSED_CHAR : at == opening + 1 ? Kind.EMPTY_CHAR : Kind.CHARACTER;
  }

  private Kind lineComment(int start) {
    end = Bytes.lineEnd(text, start + 2, length);
    return Kind.LINE_COMMENT;
  }

  /** Looks for slashes, of which comments have fewer than stars. */
  private Kind blockComment(int start) {
    int slash = start + 2;
    do {
      slash = Bytes.indexOf(text, '/', slash + 1, length);
    } while (slash < length && text[slash - 1] != '*');
    end = Math.min(slash + 1, length);
    return slash < length ? Kind.BLOCK_COMMENT : Kind.UNCLOSED_COMMENT;
  }

  /** The longest punctuator that the dialect has, or else a stray character. */
  private Kind punctuator(int start) {
    end = start + 1;
    while (end < start + SpellingHash.LONGEST_PUNCTUATOR
        && CharClasses.continuesPunctuator(text[end])) {
      end++;
    }
    for (; end > start; end--) {
      Kind kind = spellings.find(text, start, end);
      if (kind != null) {
        return kind;
      }
    }
    return stray(start);
  }

  private Kind stray(int start) {
    end = start + 1;
    while (Utf8.isTail(text[end])) {
      end++;
    }
    return Kind.STRAY;
  }

  @Override
  public int header(int from) {
    int closer = text[from] == '<' ? '>' : '"';
    int at = from + 1;
    while (text[at] != closer && !endsLine(text[at])) {
      at++;
    }
    boolean closed = text[at] == closer;
    end = closed ? at + 1 : at;
    batch.add((closed ? Kind.HEADER_NAME : Kind.UNCLOSED_HEADER).ordinal(), from, end);
    return end;
  }

  private static boolean endsLine(byte b) {
    return b == SENTINEL || Bytes.isLineEnd(b);
  }
}
