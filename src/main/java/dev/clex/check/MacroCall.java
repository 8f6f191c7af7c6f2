package dev.clex.check;

import dev.clex.source.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;

/** Follows parentheses, to tell whether a token is among the arguments of a possible macro. */
final class MacroCall {
  private final Source source;
  private final Macros macros;

  /** The open parentheses, counted from that of the outermost macro. */
  private int depth;

  private Kind previous = Kind.SEMICOLON;
  private int previousStart;
  private int previousEnd;
  private boolean justClosed;

  MacroCall(Source source, Macros macros) {
    this.source = source;
    this.macros = macros;
  }

  void clear() {
    depth = 0;
    previous = Kind.SEMICOLON;
    justClosed = false;
  }

  boolean isOpen() {
    return depth > 0;
  }

  void accept(Kind kind, int start, int end) {
    boolean closes = kind == Kind.RIGHT_PARENTHESIS && depth == 1;
    if (kind == Kind.LEFT_PARENTHESIS && (depth > 0 || followsMacro())) {
      depth++;
    } else if (kind == Kind.RIGHT_PARENTHESIS && depth > 0) {
      depth--;
    } else if (previous == Kind.UNCLOSED_STRING || previous == Kind.UNCLOSED_CHAR) {
      depth = 0; // The literal has most likely swallowed the closing parenthesis.
    }
    justClosed = closes;
    previous = kind;
    previousStart = start;
    previousEnd = end;
  }

  /** What a macro expands to may be the name of another. */
  private boolean followsMacro() {
    if (previous == Kind.IDENTIFIER) {
      return macros.mayBeAny() || macros.isDefined(source.string(previousStart, previousEnd));
    } else if (previous.category() == Category.KEYWORD) {
      return macros.isDefined(previous);
    }
    return justClosed;
  }
}
