package dev.clex.core.literal;

import dev.clex.core.bytes.Bytes;
import dev.clex.core.text.ByteClasses;
import dev.clex.core.text.DialectVariant;
import dev.clex.core.text.Source;
import dev.clex.fault.FaultCode;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import dev.clex.token.Kind;

/**
 * Takes a number apart: base, digits, fraction, exponent, suffix. One instance serves a whole file
 * and is read again for each number, so that no number allocates.
 */
public final class NumberParser {
  /** What keeps a preprocessing number from being a constant. */
  public enum Flaw {
    /** Nothing: the number is well-formed. */
    NONE,
    /** A digit that the base lacks. */
    DIGIT,
    /** A base prefix with no digit after it. */
    NO_DIGITS,
    /** A second point, or one in the exponent or in a binary number. */
    POINT,
    /** A digit separator that does not stand between digits. */
    SEPARATOR,
    /** An exponent with no digits. */
    EMPTY_EXPONENT,
    /** A hexadecimal fraction with no exponent. */
    MISSING_EXPONENT,
    /** A binary or hexadecimal floating constant in a dialect that has none. */
    FORM,
    /** Anything else after the digits. */
    SUFFIX;

    /** Returns the code under which a malformed number with this flaw is reported. */
    public FaultCode code() {
      return switch (this) {
        case DIGIT -> FaultCode.BAD_DIGIT;
        case NONE, NO_DIGITS, POINT, SEPARATOR -> FaultCode.BAD_NUMBER;
        case EMPTY_EXPONENT, MISSING_EXPONENT -> FaultCode.BAD_EXPONENT;
        case FORM, SUFFIX -> FaultCode.BAD_SUFFIX;
      };
    }
  }

  private final byte[] text;
  private final DialectVariant variant;
  private final Dialect dialect;
  private final boolean separators;
  private int radix;
  private boolean floating;
  private int digitsStart;
  private int suffixStart;
  private int flawAt;
  private int limit;
  private Flaw flaw = Flaw.NONE;

  public NumberParser(Source source) {
    this(source.classes(), source.variant());
  }

  public NumberParser(byte[] text, DialectVariant variant) {
    this.text = text;
    this.variant = variant;
    this.dialect = variant.dialect();
    this.separators = dialect.has(Feature.DIGIT_SEPARATORS);
  }

  /** Reads a whole preprocessing number, and returns its kind: {@code BAD_NUMBER} on a flaw. */
  public Kind read(int start, int end) {
    flaw = Flaw.NONE;
    limit = end;
    readBody(start);
    if (variant.embedded() && suffixStart < end && isFixedPoint(end)) {
      flaw = Flaw.NONE;
      floating = true;
      radix = radix == 8 ? 10 : radix;
    } else if (flaw == Flaw.NONE && suffixStart < end) {
      readSuffix(end);
    }
    if (flaw != Flaw.NONE) {
      return Kind.BAD_NUMBER;
    } else if (floating) {
      return Kind.FLOATING;
    }
    return switch (radix) {
      case 16 -> Kind.HEX;
      case 8 -> Kind.OCTAL;
      case 2 -> Kind.BINARY;
      default -> Kind.DECIMAL;
    };
  }

  /** Returns the end of the longest C99 constant, or binary integer, that begins at an offset. */
  public int wellFormedEnd(int start) {
    limit = Integer.MAX_VALUE;
    int marker = text[start] == '0' ? text[start + 1] | 0x20 : 0;
    int floatEnd = marker == 'x' ? floatEnd(start + 2, 16) : floatEnd(start, 10);
    if (floatEnd >= 0) {
      int suffix = text[floatEnd] | 0x20;
      return suffix == 'f' || suffix == 'l' ? floatEnd + 1 : floatEnd;
    }
    int base = marker == 'x' ? 16 : marker == 'b' ? 2 : text[start] == '0' ? 8 : 10;
    int digits = base == 16 || base == 2 ? start + 2 : start;
    int end = skipDigits(digits, base);
    return end == digits ? start + 1 : Suffixes.standardIntegerEnd(text, end);
  }

  /** Returns the end of a floating constant's digits and exponent, or -1 if there is none. */
  private int floatEnd(int digits, int base) {
    int integerEnd = skipDigits(digits, base);
    boolean point = text[integerEnd] == '.';
    int end = point ? skipDigits(integerEnd + 1, base) : integerEnd;
    if (end - digits == (point ? 1 : 0)) {
      return -1;
    }
    if ((text[end] | 0x20) == (base == 16 ? 'p' : 'e')) {
      int exponent = isSign(text[end + 1]) ? end + 2 : end + 1;
      if (Bytes.digit(text[exponent]) < 10) {
        return skipDigits(exponent, 10);
      }
    }
    return point && base == 10 ? end : -1;
  }

  /** Returns the end of the number token, well-formed or not, that begins at an offset. */
  public int end(int start) {
    return dialect.has(Feature.CLASSROOM_RULES)
        ? wellFormedEnd(start)
        : preprocessingEnd(start, start + 1);
  }

  /** Returns the end of the preprocessing number at {@code start}, read up to {@code from}. */
  public int preprocessingEnd(int start, int from) {
    boolean hex = text[start] == '0' && (text[start + 1] | 0x20) == 'x';
    boolean signedE = !hex || !variant.splitsHexAtSign();
    for (int at = from; ; at++) {
      int before = text[at - 1] | 0x20;
      if (separators && text[at] == '\'' && ByteClasses.followsSeparator(text[at + 1])) {
        if (isSign(text[at + 2])) {
          return at + 2; // A letter after a separator is no exponent.
        }
      } else if (isSign(text[at])
          ? (before != 'e' || !signedE) && (before != 'p' || !dialect.has(Feature.HEX_FLOATS))
          : !ByteClasses.continuesName(text[at]) && text[at] != '.') {
        return at;
      }
    }
  }

  /** Returns 2, 8, 10 or 16. A decimal floating constant has 10, whatever its first digit. */
  public int radix() {
    return radix;
  }

  /** Tells whether the number has a point or an exponent. */
  public boolean isFloating() {
    return floating;
  }

  /** Returns the offset after the base prefix. */
  public int digitsStart() {
    return digitsStart;
  }

  /** Returns the offset after the digits and the exponent. */
  public int suffixStart() {
    return suffixStart;
  }

  /** Returns the first thing that is wrong. */
  public Flaw flaw() {
    return flaw;
  }

  public int flawAt() {
    return flawAt;
  }

  /** Returns the integer's value as an unsigned long, if {@link #overflows} is false. */
  public long lowBits() {
    long value = 0;
    for (int at = digitsStart; at < suffixStart; at++) {
      value = text[at] == '\'' ? value : value * radix + Bytes.digit(text[at]);
    }
    return value;
  }

  /** Tells whether the integer needs more than 64 bits. */
  public boolean overflows() {
    long value = 0;
    for (int at = digitsStart; at < suffixStart; at++) {
      if (text[at] != '\'') {
        int digit = Bytes.digit(text[at]);
        if (value >>> 59 != 0
            && Long.compareUnsigned(value, Long.divideUnsigned(~digit, radix)) > 0) {
          return true;
        }
        value = value * radix + digit;
      }
    }
    return false;
  }

  /** Reads an integer, and tells whether it fits none of the types that its suffix allows. */
  public boolean isTooLarge(int start, int end) {
    boolean decimal = read(start, end) == Kind.DECIMAL;
    int flags = Suffixes.integerFlags(text, suffixStart, end, dialect);
    flags = flags < 0 ? Suffixes.UNSIGNED : flags; // Microsoft's suffixes take any 64 bits.
    boolean signedOnly =
        decimal && (flags & Suffixes.UNSIGNED) == 0 && !dialect.has(Feature.UNSIGNED_DECIMALS);
    return flaw == Flaw.NONE
        && (flags & Suffixes.BIT_PRECISE) == 0
        && (overflows() || (signedOnly && lowBits() < 0));
  }

  private void readBody(int start) {
    int marker = text[start] == '0' ? peek(start + 1) | 0x20 : 0;
    radix = marker == 'x' ? 16 : marker == 'b' ? 2 : 10;
    digitsStart = radix == 10 ? start : start + 2;
    int digitBase = Math.max(radix, 10);
    int integerEnd = skipDigits(digitsStart, digitBase);
    floating = peek(integerEnd) == '.' && radix != 2;
    int at = floating ? skipDigits(integerEnd + 1, digitBase) : integerEnd;
    if (at - digitsStart == (floating ? 1 : 0)) {
      fail(Flaw.NO_DIGITS, digitsStart);
    }
    if (radix != 2 && (peek(at) | 0x20) == (radix == 16 ? 'p' : 'e')) {
      at = readExponent(at);
    } else if (floating && radix == 16) {
      fail(peek(at) == '.' ? Flaw.POINT : Flaw.MISSING_EXPONENT, at);
    }
    suffixStart = at;
    if (!floating) {
      radix = radix == 10 && text[start] == '0' && integerEnd > start + 1 ? 8 : radix;
      checkDigits(integerEnd);
    }
    if ((radix == 2 && !dialect.has(Feature.BINARY_NUMBERS))
        || (radix == 16 && floating && !dialect.has(Feature.HEX_FLOATS))) {
      fail(Flaw.FORM, start);
    }
  }

  private int readExponent(int letter) {
    int digits = isSign(peek(letter + 1)) ? letter + 2 : letter + 1;
    int end = skipDigits(digits, 10);
    if (end == digits) {
      fail(Flaw.EMPTY_EXPONENT, letter);
    }
    floating = true;
    return end;
  }

  private void checkDigits(int end) {
    for (int at = digitsStart; radix < 10 && at < end; at++) {
      if (text[at] != '\'' && Bytes.digit(text[at]) >= radix) {
        fail(Flaw.DIGIT, at);
      }
    }
  }

  /** A fixed-point constant needs no point, and its leading 0 does not make it octal. */
  private boolean isFixedPoint(int end) {
    return (flaw == Flaw.NONE || flaw == Flaw.DIGIT)
        && (floating || radix == 8 || radix == 10)
        && VendorSuffixes.fixedPointType(text, suffixStart, end) != null;
  }

  private void readSuffix(int end) {
    if (text[suffixStart] == '.') {
      fail(Flaw.POINT, suffixStart);
    } else if (text[suffixStart] == '\'') {
      fail(Flaw.SEPARATOR, suffixStart);
    } else if (variant.msvc()
        && !floating
        && VendorSuffixes.sizedType(text, suffixStart, end) != null) {
      flaw = Flaw.NONE;
    } else if (floating
        ? Suffixes.floatingType(text, suffixStart, end, dialect, radix) == null
        : Suffixes.integerFlags(text, suffixStart, end, dialect) < 0) {
      fail(Flaw.SUFFIX, suffixStart);
    }
  }

  private int skipDigits(int from, int base) {
    int at = from;
    while (Bytes.digit(peek(at)) < base
        || (separators && at > from && peek(at) == '\'' && Bytes.digit(peek(at + 1)) < base)) {
      at++;
    }
    return at;
  }

  /** Returns the byte at an offset, or 0 past the end of the number. */
  private byte peek(int offset) {
    return offset < limit ? text[offset] : 0;
  }

  private void fail(Flaw found, int at) {
    if (flaw == Flaw.NONE) {
      flaw = found;
      flawAt = at;
    }
  }

  private static boolean isSign(byte b) {
    return b == '+' || b == '-';
  }
}
