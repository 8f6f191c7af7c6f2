package dev.clex.core.check.context;

import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Follows parentheses, to tell whose arguments a token is among. */
final class CallStack {
  /** Only so many open calls are looked at, so that deep nesting takes linear time. */
  private static final int MAX_DEPTH = 32;

  private static final int PASSED_ON = 4;

  /** An open parenthesis, and the name before it; an empty range if there is none. */
  private static final class Parenthesis {
    final int nameStart;
    final int nameEnd;
    final boolean keyword;

    /** Whether the call is a row of a table of macro calls; see {@link #beginsRow}. */
    final boolean row;

    int commas;

    /** Whether a semicolon stands inside, so that the parenthesis was most likely never closed. */
    boolean unclosed;

    Parenthesis(int nameStart, int nameEnd, boolean keyword, boolean row) {
      this.row = row;
      this.nameStart = nameStart;
      this.nameEnd = nameEnd;
      this.keyword = keyword;
    }
  }

  private final Source source;
  private final MacroTable macros;
  private final boolean included;
  private final List<Parenthesis> open = new ArrayList<>();

  // The name that a parenthesis would now belong to.
  private int nameStart;
  private int nameEnd;
  private boolean keyword;
  private boolean nameBeginsRow;

  private Kind previous = Kind.SEMICOLON;
  private int braces;

  /** In an {@code included} file, a call outside braces is taken for that of a macro. */
  CallStack(Source source, MacroTable macros, boolean included) {
    this.included = included;
    this.source = source;
    this.macros = macros;
  }

  void clear() {
    open.clear();
    nameEnd = nameStart;
  }

  void accept(Kind kind, int start, int end) {
    boolean afterUnclosed = previous == Kind.UNCLOSED_STRING || previous == Kind.UNCLOSED_CHAR;
    if (afterUnclosed && kind != Kind.RIGHT_PARENTHESIS) {
      open.clear(); // The literal has most likely swallowed the closing parenthesis.
    }
    boolean afterRowName = nameBeginsRow;
    nameBeginsRow = kind == Kind.IDENTIFIER && beginsRow();
    previous = kind;
    braces += kind == Kind.LEFT_BRACE ? 1 : kind == Kind.RIGHT_BRACE ? -1 : 0;
    if (kind == Kind.RIGHT_PARENTHESIS && !open.isEmpty()) {
      // What a macro expands to may be the name of another.
      Parenthesis closed = open.remove(open.size() - 1);
      name(closed.nameStart, closed.nameEnd, closed.keyword);
      return;
    } else if (kind == Kind.LEFT_PARENTHESIS) {
      open.add(new Parenthesis(nameStart, nameEnd, keyword, afterRowName));
    } else if (kind == Kind.COMMA && !open.isEmpty()) {
      open.get(open.size() - 1).commas++;
    } else if (kind == Kind.SEMICOLON && !open.isEmpty()) {
      for (Parenthesis call : last(MAX_DEPTH)) {
        call.unclosed = true;
      }
    }
    boolean isKeyword = kind.category() == Category.KEYWORD;
    name(start, isKeyword || kind == Kind.IDENTIFIER ? end : start, isKeyword);
  }

  /**
   * Tells whether a call here would be a row such as {@code op(add, 1cycle)} in an included file. C
   * has no calls outside functions, and a declaration begins with a type, so the name must be a
   * macro.
   */
  private boolean beginsRow() {
    return included
        && braces == 0
        && open.isEmpty()
        && (previous == Kind.SEMICOLON
            || previous == Kind.COMMA
            || previous == Kind.RIGHT_PARENTHESIS
            || previous == Kind.RIGHT_BRACE);
  }

  private void name(int start, int end, boolean isKeyword) {
    nameStart = start;
    // No macro has a longer name, and it is looked up for every fault among its arguments.
    nameEnd = Math.min(end, start + 256);
    keyword = isKeyword;
  }

  /** Tells whether one of the open calls may be that of a macro. */
  boolean mayBeInMacro() {
    for (Parenthesis call : last(MAX_DEPTH)) {
      if (call.row
          || (call.nameEnd > call.nameStart
              && macros.mayBeMacro(argumentOf(call).callee(), call.keyword))) {
        return true;
      }
    }
    return open.size() > MAX_DEPTH;
  }

  /** Tells whether one of the open calls most likely pastes or quotes the current argument. */
  boolean isPastedOrQuoted() {
    for (Parenthesis call : last(MAX_DEPTH)) {
      if (!call.unclosed && macros.isPastedOrQuoted(argumentOf(call), call.row)) {
        return true;
      }
    }
    return false;
  }

  /** Returns where the innermost call that only quotes the current argument begins, or -1. */
  int quotingCall() {
    int start = -1;
    for (Parenthesis call : last(MAX_DEPTH)) {
      start = !call.unclosed && macros.onlyQuotes(argumentOf(call)) ? call.nameStart : start;
    }
    return start;
  }

  /** Returns the name before the innermost open parenthesis, or "". */
  String callee() {
    return open.isEmpty() ? "" : argumentOf(open.get(open.size() - 1)).callee();
  }

  /** Returns the current argument of each of the innermost calls. */
  List<MacroTable.Argument> innermost() {
    List<MacroTable.Argument> arguments = new ArrayList<>();
    for (Parenthesis call : last(PASSED_ON)) {
      if (call.nameEnd > call.nameStart) {
        arguments.add(argumentOf(call));
      }
    }
    return arguments;
  }

  private List<Parenthesis> last(int count) {
    return open.subList(Math.max(0, open.size() - count), open.size());
  }

  private MacroTable.Argument argumentOf(Parenthesis call) {
    return new MacroTable.Argument(source.string(call.nameStart, call.nameEnd), call.commas);
  }
}
