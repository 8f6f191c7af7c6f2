package dev.clex.core.check.context;

/** Where a token stands. A malformed token is legal until it reaches the compiler. */
public enum CompileStatus {
  /** The token surely reaches the compiler. */
  COMPILED(""),
  /** The token never reaches the C compiler, as in {@code #if 0}, {@code #error} or assembler. */
  IGNORED(""),
  DEFINITION("only a warning, because the macro may never be used"),
  CONDITIONAL("only a warning, because this conditional group may be skipped"),
  ARGUMENT("only a warning, because a macro may paste or quote this argument"),
  TRAILING("only a warning, because compilers pass over what follows a complete directive");

  /** Why an error here is only a warning. */
  public final String explanation;

  CompileStatus(String explanation) {
    this.explanation = explanation;
  }
}
