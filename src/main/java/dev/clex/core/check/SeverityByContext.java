package dev.clex.core.check;

import static dev.clex.fault.Severity.ERROR;
import static dev.clex.fault.Severity.WARNING;

import dev.clex.core.check.context.CompileStatus;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Severity;
import dev.clex.token.Dialect;
import dev.clex.token.Feature;
import org.jspecify.annotations.Nullable;

/**
 * A fault's severity, by its code (the row) and its place (the column); null means "not reported".
 * A malformed token is legal until it reaches the compiler, and only a certain mistake is an error:
 * a stray {@code @} is an error in compiled code, and is not reported in {@code #if 0}.
 */
enum SeverityByContext {
  // The columns: compiled code, a macro's argument, code that may not be compiled, skipped text.

  /** The fault breaks the preprocessor itself, as an unclosed comment does. */
  STRUCTURAL(ERROR, ERROR, ERROR, ERROR),
  /** No macro has a use for the token, as for an unclosed string. */
  UNUSABLE(ERROR, ERROR, WARNING, null),
  /** A macro may paste or quote the token, such as {@code 1st}. */
  MALFORMED(ERROR, WARNING, WARNING, null),
  /** The token compiles, as {@code 'ab'} does. */
  SUSPICIOUS(WARNING, WARNING, WARNING, null);

  private final Severity compiled;
  private final Severity argument;
  private final Severity uncertain;
  private final @Nullable Severity skipped;

  SeverityByContext(
      Severity compiled, Severity argument, Severity uncertain, @Nullable Severity skipped) {
    this.compiled = compiled;
    this.argument = argument;
    this.uncertain = uncertain;
    this.skipped = skipped;
  }

  /** What a fault's row depends on, beside its code and the dialect. */
  record Facts(boolean ascii, boolean inDirective, boolean takesRestOfFile, boolean split) {}

  static SeverityByContext rowOf(FaultCode code, Dialect dialect, Facts facts) {
    return switch (code) {
      case CONFLICT_MARKER, UNCLOSED_CONDITIONAL, UNMATCHED_CONDITIONAL -> STRUCTURAL;
      case UNCLOSED_COMMENT, UNCLOSED_STRING -> facts.takesRestOfFile ? STRUCTURAL : UNUSABLE;
      case UNCLOSED_CHAR, UNCLOSED_HEADER, EMPTY_HEADER -> UNUSABLE;
      case STRAY_CHARACTER -> facts.ascii ? MALFORMED : UNUSABLE;
      case LINE_COMMENT -> facts.inDirective ? SUSPICIOUS : UNUSABLE;
      case EMPTY_CHAR, BAD_ESCAPE, INVALID_TOKEN -> MALFORMED;
      // The classroom scanner splits 09 into two numbers, and goes on.
      case BAD_DIGIT, BAD_SUFFIX, BAD_EXPONENT, BAD_NUMBER -> facts.split ? SUSPICIOUS : MALFORMED;
      case UNKNOWN_ESCAPE, ESCAPE_RANGE ->
          dialect.has(Feature.GNU_EXTENSIONS) ? SUSPICIOUS : MALFORMED;
      case MULTI_CHAR -> dialect.has(Feature.CLASSROOM_RULES) ? MALFORMED : SUSPICIOUS;
      case INTEGER_TOO_LARGE, SPLICE_SPACE, COMMENT_SPLICE, BIDI_CONTROL -> SUSPICIOUS;
      case NESTED_COMMENT, TRIGRAPH, TRAIL_BACKSLASH, FLOAT_RANGE, CONFUSABLE_NAME -> SUSPICIOUS;
      case BAD_ENCODING, GUESSED_ENCODING, NOT_C, UNKNOWN_CODE ->
          throw new IllegalArgumentException(code + " concerns the file, and has no place");
    };
  }

  @Nullable Severity at(CompileStatus place) {
    return switch (place) {
      case COMPILED -> compiled;
      case ARGUMENT -> argument;
      case DEFINITION, CONDITIONAL, TRAILING -> uncertain;
      case IGNORED -> skipped;
    };
  }
}
