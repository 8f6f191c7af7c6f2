package dev.clex.token;

/** A lexical rule that only some dialects have; see {@link Dialect#has}. */
public enum Feature {
  /** {@code #}, {@code ##} and directives. */
  PREPROCESSOR,
  /** The nine trigraphs, such as {@code ??=}. */
  TRIGRAPHS,
  /** The six digraphs, such as {@code <:}. */
  DIGRAPHS,
  /** The punctuator {@code ::}. */
  DOUBLE_COLON,
  /** Comments that begin with {@code //}. */
  LINE_COMMENTS,
  /** {@code $} as a letter. */
  DOLLAR_NAMES,
  /** Unicode letters in names, and universal character names. */
  UNICODE_NAMES,
  /** A universal character name such as that of {@code A}, in a literal. */
  BASIC_UNIVERSAL_NAMES,
  /** The prefixes {@code u} and {@code U}, and {@code u8} on a string. */
  UTF_LITERALS,
  /** The prefix {@code u8} on a character constant, and {@code char8_t} strings. */
  UTF8_CHARS,
  /** The suffix {@code ll}. */
  LONG_LONG,
  /** A decimal constant too large for {@code long} is an {@code unsigned long}, as in C90. */
  UNSIGNED_DECIMALS,
  /** Numbers such as {@code 0x1.8p3}. */
  HEX_FLOATS,
  /** Numbers such as {@code 0b101}. */
  BINARY_NUMBERS,
  /** Numbers such as {@code 1'000}. */
  DIGIT_SEPARATORS,
  /** The suffixes {@code wb}, {@code df}, {@code dd} and {@code dl}. */
  C23_SUFFIXES,
  /** {@code \e}, the imaginary and {@code _FloatN} suffixes, and mere warnings for odd escapes. */
  GNU_EXTENSIONS,
  /** A malformed number splits after its well-formed prefix, and {@code 'ab'} is an error. */
  CLASSROOM_RULES,
  /** Strings such as {@code R"(a\b)"}. */
  RAW_STRINGS
}
