package dev.clex.fault;

import java.util.Locale;
import java.util.Optional;

/** What sort of fault it is. Later releases may add codes. */
public enum FaultCode {
  /** Such as {@code @}, or a full-width semicolon. */
  STRAY_CHARACTER("A character that begins no token"),
  /** Such as {@code "abc}. */
  UNCLOSED_STRING("A string that is not closed on its line"),
  /** Such as {@code 'a}. */
  UNCLOSED_CHAR("A character constant that is not closed on its line"),
  /** A block comment without its end. */
  UNCLOSED_COMMENT("A comment that is not closed"),
  /** Such as {@code #include <a.h}. */
  UNCLOSED_HEADER("A header name that is not closed on its line"),
  /** {@code ''}. */
  EMPTY_CHAR("A character constant with no character"),
  /** Such as {@code 078}. */
  BAD_DIGIT("A digit that the number's base does not have"),
  /** Such as {@code 2ch}. */
  BAD_SUFFIX("Something after a number that is no suffix"),
  /** Such as {@code 1e+}. */
  BAD_EXPONENT("An exponent that is missing or has no digits"),
  /** Such as {@code 1.2.3}. */
  BAD_NUMBER("A number with no digits, or a point or separator out of place"),
  /** Such as {@code "\x"}. */
  BAD_ESCAPE("An escape that is incomplete or names no allowed character"),
  /** Such as {@code '\d'}. */
  UNKNOWN_ESCAPE("A backslash that begins no escape"),
  /** Such as {@code "\777"}. */
  ESCAPE_RANGE("An escape too large for its character type"),
  /** Such as {@code 'ab'}. */
  MULTI_CHAR("A character constant with more than one character"),
  /** Such as {@code 99999999999999999999}. */
  INTEGER_TOO_LARGE("An integer too large for its type"),
  /** A blank between a backslash and the line end. */
  SPLICE_SPACE("A space after the backslash of a line splice"),
  /** A line comment that ends with a backslash. */
  COMMENT_SPLICE("A line comment that swallows the next line"),
  /** Such as U+202E without U+202C. */
  BIDI_CONTROL("An unpaired direction control"),
  /** Such as GBK read as UTF-8. */
  BAD_ENCODING("Bytes that do not fit the file's encoding"),
  /** A note that names the detected encoding. */
  GUESSED_ENCODING("The file's encoding was detected"),
  /** {@code #include <>}. */
  EMPTY_HEADER("A header name with no characters"),
  /** A line such as {@code <<<<<<< HEAD}. */
  CONFLICT_MARKER("A merge conflict that is not resolved"),
  /** An {@code #if} with no {@code #endif}. */
  UNCLOSED_CONDITIONAL("A conditional group that is not closed"),
  /** {@code //} in C89. */
  LINE_COMMENT("A line comment in a version of C that has none"),
  /** The opening mark of a comment inside one. Off by default. */
  NESTED_COMMENT("The opening of a comment inside a comment"),
  /** Such as {@code ??!}. Off by default. */
  TRIGRAPH("A trigraph, which only some versions of C replace"),
  /** Such as {@code 1e60f}. Off by default. */
  FLOAT_RANGE("A floating constant too large or too small for its type"),
  /** A note that a header is assembler, C++ or Objective-C, and so is not judged. */
  NOT_C("A header in another language than C"),
  /** Such as {@code 3x}, where a language file has a pattern for it. */
  INVALID_TOKEN("A text that the language does not allow"),
  /**
   * An {@code #endif}, {@code #else} or {@code #elif} with no open group, or a branch after {@code
   * #else}.
   */
  UNMATCHED_CONDITIONAL("A conditional directive that belongs to no open group"),
  /** Such as {@code count} with a Cyrillic first letter. */
  CONFUSABLE_NAME("A name that only looks like a keyword, a directive or another name"),
  /** Such as {@code clex: ignore bad-digits}, in a comment. */
  UNKNOWN_CODE("An ignore comment that names no known code"),
  /** Such as {@code // 一覧表} in Shift-JIS. Off by default. */
  TRAIL_BACKSLASH("A line comment whose last character ends in the byte of a backslash");

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final String summary;

  FaultCode(String summary) {
    this.summary = summary;
  }

  /** Returns the code that messages print with the given name, such as {@code bad-digit}. */
  public static Optional<FaultCode> named(String name) {
    for (FaultCode code : values()) {
      if (code.label.equals(name)) {
        return Optional.of(code);
      }
    }
    return Optional.empty();
  }

  /** Returns what the code means, in a few words. */
  public String summary() {
    return summary;
  }

  /** Returns the code as messages print it, such as {@code stray-character}. */
  @Override
  public String toString() {
    return label;
  }
}
