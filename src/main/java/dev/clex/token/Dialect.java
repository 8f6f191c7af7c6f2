package dev.clex.token;

import java.util.Locale;

/** A version of C. Everything in which the versions differ is stated here and in {@link Kind}. */
public enum Dialect {
  /** ISO C90. */
  C89(1989, false),
  /** ISO C99. */
  C99(1999, false),
  /** ISO C11. */
  C11(2011, false),
  /** ISO C17. */
  C17(2017, false),
  /** ISO C23. */
  C23(2023, false),
  /** C90 with gcc's extensions. */
  GNU89(1989, true),
  /** C99 with gcc's extensions. */
  GNU99(1999, true),
  /** C11 with gcc's extensions. */
  GNU11(2011, true),
  /** C17 with gcc's extensions. */
  GNU17(2017, true),
  /** C23 with gcc's extensions: the default. */
  GNU23(2023, true),
  /** The classroom LEX scanner: C99 with {@code 0b} and without a preprocessor. */
  LAB(1999, false);

  private final int year;
  private final boolean gnu;

  Dialect(int year, boolean gnu) {
    this.year = year;
    this.gnu = gnu;
  }

  /** Tells whether this dialect has the given rule. */
  public boolean has(Feature feature) {
    boolean lab = this == LAB;
    return switch (feature) {
      case PREPROCESSOR -> !lab;
      case TRIGRAPHS -> !gnu && !lab && year < 2023;
      case DIGRAPHS -> gnu || (year >= 1999 && !lab);
      case LINE_COMMENTS, LONG_LONG, HEX_FLOATS -> gnu || year >= 1999;
      case UNICODE_NAMES -> year >= 1999;
      case UNSIGNED_DECIMALS -> year < 1999;
      case UTF_LITERALS -> year >= (gnu ? 1999 : 2011);
      case DOUBLE_COLON, C23_SUFFIXES -> gnu || year >= 2023;
      case BINARY_NUMBERS -> gnu || lab || year >= 2023;
      case UTF8_CHARS, DIGIT_SEPARATORS, BASIC_UNIVERSAL_NAMES -> year >= 2023;
      case DOLLAR_NAMES, GNU_EXTENSIONS -> gnu;
      case RAW_STRINGS -> gnu && year >= 1999;
      case CLASSROOM_RULES -> lab;
    };
  }

  /** Tells whether the scanner can give a token of this kind: false for a later keyword, say. */
  public boolean has(Kind kind) {
    return switch (kind) {
      case HASH, CONNECT, DIRECTIVE, HEADER_NAME, UNCLOSED_HEADER -> has(Feature.PREPROCESSOR);
      case DOUBLE_COLON -> has(Feature.DOUBLE_COLON);
      case BINARY -> has(Feature.BINARY_NUMBERS);
      case LINE_COMMENT -> has(Feature.LINE_COMMENTS);
      default -> year >= (gnu ? kind.since().gnu : kind.since().iso);
    };
  }

  /** Returns the name in lower case, as {@code --std} takes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
