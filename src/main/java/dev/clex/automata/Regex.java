package dev.clex.automata;

import dev.clex.automata.RegexToken.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** A regular expression, turned to postfix by the shunting-yard algorithm in linear time. */
public final class Regex {
  private static final int MOST_CHARACTERS = 10_000;
  private static final int MOST_NESTING = 200;

  /** Names that use names can double the size at each step. */
  private static final int MOST_ITEMS = 40_000;

  private final String infix;
  private final Syntax syntax;
  private final Map<String, Regex> definitions;
  private final boolean anyCase;
  private final List<RegexToken> output = new ArrayList<>();

  private Regex(String infix, Syntax syntax, Map<String, Regex> definitions, boolean anyCase) {
    this.anyCase = anyCase;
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
    if (expression.length() > MOST_CHARACTERS) {
      throw new RegexException(
          "the expression is over the limit of " + MOST_CHARACTERS + " characters");
    }
    Regex regex = new Regex(expression, syntax, Map.copyOf(definitions), false);
    regex.shunt();
    return regex;
  }

  /**
   * Returns the expression in which each letter stands for both its cases, also in {@code [^a]}.
   */
  public Regex ignoringCase() {
    Regex regex = new Regex(infix, syntax, definitions, true);
    regex.shunt();
    return regex;
  }

  /**
   * Returns the postfix form, with names written out. Except in the course's syntax, {@code ·}
   * joins and {@code ε} is empty.
   */
  public String postfix() {
    StringBuilder text = new StringBuilder();
    for (RegexToken item : output) {
      text.append(item.text());
    }
    return text.toString();
  }

  /** Returns the expression as it was written. */
  @Override
  public String toString() {
    return infix;
  }

  List<RegexToken> items() {
    return output;
  }

  private void shunt() {
    Deque<RegexToken> waiting = new ArrayDeque<>();
    RegexToken last = new RegexToken(Part.OPEN, "", 0);
    int depth = 0;
    RegexTokenizer reader =
        syntax == Syntax.TEXTBOOK
            ? new TextbookTokenizer(NormalizedExpression.of(infix), definitions, anyCase)
            : new RegexTokenizer(infix, syntax, definitions, anyCase);
    for (RegexToken item : reader.all()) {
      Part type = item.type();
      if (last.endsOperand() && item.beginsOperand()) {
        push(impliedJoin(last, item), waiting);
      } else if (!last.endsOperand() && !item.beginsOperand()) {
        output.add(missingOperand(last, item));
      }
      switch (type) {
        case SET, REPEAT -> send(item);
        case OR, JOIN -> push(item, waiting);
        case OPEN -> waiting.push(item);
        case CLOSE -> {
          drain(waiting, Part.OR);
          if (waiting.poll() == null) {
            throw new RegexException("this ')' closes nothing", item.index());
          }
        }
      }
      depth += type == Part.OPEN ? 1 : type == Part.CLOSE ? -1 : 0;
      if (depth > MOST_NESTING) {
        throw new RegexException("nested deeper than the limit of " + MOST_NESTING, item.index());
      }
      last = item;
    }
    if (!last.endsOperand() && depth == 0) {
      output.add(missingOperand(last, new RegexToken(Part.CLOSE, "", infix.length())));
    }
    drain(waiting, Part.OR);
    if (!waiting.isEmpty()) {
      throw new RegexException(
          "this '" + waiting.element().text().charAt(0) + "' is never closed",
          waiting.element().index());
    }
  }

  private void send(RegexToken item) {
    Regex meaning = item.meaning();
    if (meaning == null) {
      output.add(item);
      return;
    } else if (output.size() + meaning.output.size() > MOST_ITEMS) {
      throw new RegexException(
          "the names stand for more than the limit of " + MOST_ITEMS + " operands and operators",
          item.index());
    }
    for (RegexToken part : (anyCase ? meaning.ignoringCase() : meaning).output) {
      output.add(part.at(item.index()));
    }
  }

  private void push(RegexToken operator, Deque<RegexToken> waiting) {
    drain(waiting, operator.type());
    waiting.push(operator);
  }

  /** Sends out the waiting operators that bind at least as tightly as the given one. */
  private void drain(Deque<RegexToken> waiting, Part weakest) {
    while (!waiting.isEmpty() && waiting.element().type().compareTo(weakest) >= 0) {
      output.add(waiting.pop());
    }
  }

  /** In the course's syntax, a blank that nothing joins was surely typed for the look. */
  private RegexToken impliedJoin(RegexToken last, RegexToken next) {
    if (syntax == Syntax.COURSE && (last.text().equals(" ") || next.text().equals(" "))) {
      throw new RegexException(
          "a blank is a character here; leave it out, or put a backslash before it",
          (last.text().equals(" ") ? last : next).index());
    }
    return new RegexToken(Part.JOIN, syntax == Syntax.COURSE ? "_" : "·", next.index());
  }

  /** Except in the course's syntax and beside a written join, nothing is the empty string. */
  private RegexToken missingOperand(RegexToken last, RegexToken next) {
    String where = next.text().isEmpty() ? "at the end" : "before '" + next.text() + "'";
    if (next.type() == Part.REPEAT) {
      String advice =
          next.text().matches("[*+?]") ? "; for the character, write \\" + next.text() : "";
      throw new RegexException("there is nothing to repeat " + where + advice, next.index());
    } else if (syntax == Syntax.COURSE || last.type() == Part.JOIN || next.type() == Part.JOIN) {
      throw new RegexException(
          "an operand is missing " + where + "; \\e is the empty string", next.index());
    }
    return new RegexToken(Part.SET, "ε", next.index());
  }
}
