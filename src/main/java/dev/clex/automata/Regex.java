package dev.clex.automata;

import dev.clex.automata.RegexToken.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A regular expression, turned to postfix by the shunting-yard algorithm in linear time. */
public final class Regex {
  private static final int MAX_CHARACTERS = 10_000;
  private static final int MAX_NESTING = 200;

  /** Names that use names can double the size at each step. */
  private static final int MAX_TOKENS = 40_000;

  private final String infix;
  private final Syntax syntax;
  private final Map<String, Regex> definitions;
  private final boolean ignoreCase;
  private final List<RegexToken> output = new ArrayList<>();

  private Regex(String infix, Syntax syntax, Map<String, Regex> definitions, boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    this.infix = infix;
    this.syntax = syntax;
    this.definitions = definitions;
  }

  /**
   * Reads an expression.
   *
   * @throws RegexException if it is malformed, longer than 10,000 characters, nested more than 200
   *     deep, or has a count over 1,000
   */
  public static Regex parse(String expression, Syntax syntax) {
    return parse(expression, syntax, Map.of());
  }

  /**
   * Reads an expression in which {@code {name}} stands for another one, as if in parentheses. In
   * {@link Syntax#TEXTBOOK} the bare word does too.
   *
   * @throws RegexException as {@link #parse(String, Syntax)} does, and if a name in braces is not
   *     defined, or the names stand for more than 40,000 operands and operators
   */
  public static Regex parse(String expression, Syntax syntax, Map<String, Regex> definitions) {
    if (expression.length() > MAX_CHARACTERS) {
      throw RegexException.overLimit(
          "the expression is over the limit of " + MAX_CHARACTERS + " characters", -1);
    }
    Regex regex = new Regex(expression, syntax, Map.copyOf(definitions), false);
    regex.toPostfix();
    return regex;
  }

  /**
   * Returns the expression in which each letter stands for both its cases, also in {@code [^a]}.
   */
  public Regex ignoringCase() {
    Regex regex = new Regex(infix, syntax, definitions, true);
    regex.toPostfix();
    return regex;
  }

  /**
   * Returns the postfix form, with names written out. Except in the course's syntax, {@code ·}
   * joins and {@code ε} is empty.
   */
  public String postfix() {
    StringBuilder text = new StringBuilder();
    for (RegexToken token : output) {
      text.append(token.text());
    }
    return text.toString();
  }

  /**
   * Returns how the expression was read, for a person to check: whatever the syntax, {@code |} is
   * union, {@code ⁺} repeats, {@code ε} is empty, and a name stands in braces. For {@code (a+b)^+}
   * in {@link Syntax#TEXTBOOK} it is {@code (a|b)⁺}. The text is not meant to be parsed again, and
   * how it spells a set of characters may change.
   */
  public String explicit() {
    return tokenize().stream().map(RegexToken::explicit).collect(Collectors.joining());
  }

  /** Returns the expression as it was written. */
  @Override
  public String toString() {
    return infix;
  }

  List<RegexToken> tokens() {
    return output;
  }

  private List<RegexToken> tokenize() {
    return syntax == Syntax.TEXTBOOK
        ? new TextbookTokenizer(NormalizedExpression.of(infix), definitions, ignoreCase).tokenize()
        : new RegexTokenizer(infix, syntax, definitions, ignoreCase).tokenize();
  }

  private void toPostfix() {
    Deque<RegexToken> operators = new ArrayDeque<>();
    RegexToken last = new RegexToken(Role.OPEN, "", 0);
    int depth = 0;
    for (RegexToken token : tokenize()) {
      Role role = token.role();
      if (last.endsOperand() && token.beginsOperand()) {
        push(impliedJoin(last, token), operators);
      } else if (!last.endsOperand() && !token.beginsOperand()) {
        output.add(missingOperand(last, token));
      }
      switch (role) {
        case OPERAND, REPEAT -> emit(token);
        case OR, CONCAT -> push(token, operators);
        case OPEN -> operators.push(token);
        case CLOSE -> {
          popWhileAtLeast(operators, Role.OR);
          if (operators.poll() == null) {
            throw new RegexException("this ')' closes nothing", token.index());
          }
        }
        default -> throw new IllegalStateException("unresolved " + role);
      }
      depth += role == Role.OPEN ? 1 : role == Role.CLOSE ? -1 : 0;
      if (depth > MAX_NESTING) {
        throw RegexException.overLimit(
            "nested deeper than the limit of " + MAX_NESTING, token.index());
      }
      last = token;
    }
    if (!last.endsOperand() && depth == 0) {
      output.add(missingOperand(last, new RegexToken(Role.CLOSE, "", infix.length())));
    }
    popWhileAtLeast(operators, Role.OR);
    if (!operators.isEmpty()) {
      throw new RegexException(
          "this '" + operators.element().text().charAt(0) + "' is never closed",
          operators.element().index());
    }
  }

  private void emit(RegexToken token) {
    Regex definition = token.definition();
    if (definition == null) {
      output.add(token);
      return;
    } else if (output.size() + definition.output.size() > MAX_TOKENS) {
      throw RegexException.overLimit(
          "the names stand for more than the limit of " + MAX_TOKENS + " operands and operators",
          token.index());
    }
    for (RegexToken part : (ignoreCase ? definition.ignoringCase() : definition).output) {
      output.add(part.at(token.index()));
    }
  }

  private void push(RegexToken operator, Deque<RegexToken> operators) {
    popWhileAtLeast(operators, operator.role());
    operators.push(operator);
  }

  /** Emits the stacked operators that bind at least as tightly as the given one. */
  private void popWhileAtLeast(Deque<RegexToken> operators, Role weakest) {
    while (!operators.isEmpty() && operators.element().role().compareTo(weakest) >= 0) {
      output.add(operators.pop());
    }
  }

  /** In the course's syntax, a blank that nothing joins was surely typed for the look. */
  private RegexToken impliedJoin(RegexToken last, RegexToken next) {
    if (syntax == Syntax.COURSE && (last.text().equals(" ") || next.text().equals(" "))) {
      throw new RegexException(
          "a blank is a character here; leave it out, or put a backslash before it",
          (last.text().equals(" ") ? last : next).index());
    }
    return new RegexToken(Role.CONCAT, syntax == Syntax.COURSE ? "_" : "·", next.index());
  }

  /** Returns the ε of {@code a|} or {@code ()}. The course's syntax and {@code a·} are refused. */
  private RegexToken missingOperand(RegexToken last, RegexToken next) {
    String where = next.text().isEmpty() ? "at the end" : "before '" + next.text() + "'";
    if (next.role() == Role.REPEAT) {
      String advice =
          next.text().matches("[*+?]") ? "; for the character, write \\" + next.text() : "";
      throw new RegexException("there is nothing to repeat " + where + advice, next.index());
    } else if (syntax == Syntax.COURSE
        || last.role() == Role.CONCAT
        || next.role() == Role.CONCAT) {
      throw new RegexException(
          "an operand is missing " + where + "; \\e is the empty string", next.index());
    }
    return new RegexToken(Role.OPERAND, "ε", next.index());
  }
}
