package dev.clex.automata;

import dev.clex.automata.Item.Part;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A regular expression, turned to postfix by the shunting-yard algorithm in linear time. */
public final class Regex {
  private static final int MOST_CHARACTERS = 10_000;
  private static final int MOST_NESTING = 200;

  private final String infix;
  private final Syntax syntax;
  private final boolean anyCase;
  private final List<Item> output = new ArrayList<>();

  private Regex(String infix, Syntax syntax, boolean anyCase) {
    this.anyCase = anyCase;
    this.infix = infix;
    this.syntax = syntax;
  }

  /**
   * Reads an expression.
   *
   * @throws RegexException if it is malformed, longer than 10,000 characters, nested more than 200
   *     deep, or has a count over 1,000
   */
  public static Regex parse(String expression, Syntax syntax) {
    if (expression.length() > MOST_CHARACTERS) {
      throw new RegexException(
          "the expression is over the limit of " + MOST_CHARACTERS + " characters");
    }
    Regex regex = new Regex(expression, syntax, false);
    regex.shunt();
    return regex;
  }

  /**
   * Returns the expression in which each letter stands for both its cases, also in {@code [^a]}.
   */
  public Regex ignoringCase() {
    Regex regex = new Regex(infix, syntax, true);
    regex.shunt();
    return regex;
  }

  /** Returns the postfix form. In the usual syntax {@code ·} joins, and {@code ε} is empty. */
  public String postfix() {
    StringBuilder text = new StringBuilder();
    for (Item item : output) {
      boolean taken = item.set() != null && syntax == Syntax.USUAL && "·ε".contains(item.text());
      text.append(taken ? "\\" : "").append(item.text());
    }
    return text.toString();
  }

  /** Returns the expression as it was written. */
  @Override
  public String toString() {
    return infix;
  }

  List<Item> items() {
    return output;
  }

  private void shunt() {
    Deque<Item> waiting = new ArrayDeque<>();
    boolean afterOperand = false;
    int depth = 0;
    for (ItemReader reader = new ItemReader(infix, syntax, anyCase); reader.hasNext(); ) {
      Item item = reader.next();
      Part type = item.type();
      if (afterOperand && (type == Part.SET || type == Part.OPEN)) {
        push(impliedJoin(item.index()), waiting);
      } else if (!afterOperand && type != Part.SET && type != Part.OPEN) {
        output.add(
            missingOperand(type == Part.REPEAT, "before '" + item.text() + "'", item.index()));
      }
      switch (type) {
        case SET, REPEAT -> output.add(item);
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
      afterOperand = type == Part.SET || type == Part.REPEAT || type == Part.CLOSE;
    }
    if (!afterOperand && depth == 0) {
      output.add(missingOperand(false, "at the end", infix.length()));
    }
    drain(waiting, Part.OR);
    if (!waiting.isEmpty()) {
      throw new RegexException("this '(' is never closed", waiting.element().index());
    }
  }

  private void push(Item operator, Deque<Item> waiting) {
    drain(waiting, operator.type());
    waiting.push(operator);
  }

  /** Sends out the waiting operators that bind at least as tightly as the given one. */
  private void drain(Deque<Item> waiting, Part weakest) {
    while (!waiting.isEmpty() && waiting.element().type().compareTo(weakest) >= 0) {
      output.add(waiting.pop());
    }
  }

  private Item impliedJoin(int index) {
    if (syntax == Syntax.COURSE) {
      throw new RegexException("an operator is missing here; _ joins two parts", index);
    }
    return new Item(Part.JOIN, "·", index);
  }

  /** In the usual syntax, nothing at all stands for the empty string. */
  private Item missingOperand(boolean toRepeat, String where, int index) {
    if (toRepeat) {
      throw new RegexException("there is nothing to repeat " + where, index);
    } else if (syntax == Syntax.COURSE) {
      throw new RegexException(
          "an operand is missing " + where + "; \\e is the empty string", index);
    }
    return new Item(Part.SET, "ε", index);
  }
}
