package dev.clex.core.check.context;

import static java.util.Objects.requireNonNull;

import dev.clex.core.text.Source;
import dev.clex.token.Category;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** Reads the tokens of one {@code #define}, and notes what it does with each parameter. */
final class MacroDefinition {
  private final Source source;
  private final MacroTable.Macro macro;
  private final int nameEnd;
  private final Map<String, Integer> parameters = new HashMap<>();
  private boolean inParameters;
  private Kind previous = Kind.IDENTIFIER;

  /** The parameter that the token before was, or -1. */
  private int previousParameter = -1;

  MacroDefinition(Source source, MacroTable.Macro macro, int nameEnd) {
    this.source = source;
    this.macro = macro;
    this.nameEnd = nameEnd;
  }

  /** Takes the next token after the name, and the calls that are open around it. */
  void accept(Kind kind, int start, int end, CallStack calls) {
    boolean word = kind == Kind.IDENTIFIER || kind.category() == Category.KEYWORD;
    if (kind == Kind.LEFT_PARENTHESIS && start == nameEnd) {
      inParameters = true;
    } else if (inParameters) {
      inParameters = kind != Kind.RIGHT_PARENTHESIS;
      if (word || (kind == Kind.ELLIPSIS && previous != Kind.IDENTIFIER)) {
        parameters.putIfAbsent(word ? source.string(start, end) : "__VA_ARGS__", parameters.size());
      }
      macro.rest = kind == Kind.ELLIPSIS ? parameters.size() - 1 : macro.rest;
    } else if (!parameters.isEmpty()) {
      inBody(kind, word ? parameters.getOrDefault(source.string(start, end), -1) : -1, calls);
    }
    // GNU's ", ## args" pastes nothing.
    previous = kind == Kind.CONNECT && previous == Kind.COMMA ? Kind.COMMA : kind;
  }

  private void inBody(Kind kind, int parameter, CallStack calls) {
    if (kind == Kind.CONNECT && previousParameter >= 0) {
      macro.pasted.set(previousParameter);
    } else if (parameter >= 0 && (previous == Kind.HASH || previous == Kind.CONNECT)) {
      macro.pasted.set(parameter);
      macro.quoted.set(parameter, macro.quoted.get(parameter) || previous == Kind.HASH);
    } else if (parameter >= 0) {
      macro.passedOn.putIfAbsent(parameter, new ArrayList<>());
      requireNonNull(macro.passedOn.get(parameter)).addAll(calls.innermost());
    }
    previousParameter = parameter;
  }
}
