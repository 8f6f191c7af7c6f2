package calculator;

import dev.clex.Lexer;
import dev.clex.Token;
import dev.clex.cup.CupScanner;
import dev.clex.cup.NoTerminalException;
import dev.clex.token.Value;
import java_cup.runtime.ComplexSymbolFactory;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import java_cup.runtime.ComplexSymbolFactory.Location;
import java_cup.runtime.Symbol;

/** Works out an expression over C's numbers, such as {@code 0x10 * (1.5 + 2)}. */
public final class Calculator {
  private Calculator() {}

  /** Prints the value of the expression that the arguments make up. */
  public static void main(String[] args) throws Exception {
    if (args.length == 0) {
      System.err.println("usage: java -jar calculator.jar EXPRESSION");
      System.exit(2);
    }
    try {
      System.out.println(evaluate(String.join(" ", args)));
    } catch (IllegalArgumentException | NoTerminalException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  static double evaluate(String text) throws Exception {
    Lexer lexer = Lexer.of(text);
    CupScanner scanner = CupScanner.of(lexer, Terminals.class);
    Object result = new Parser(scanner, new ComplexSymbolFactory()).parse().value;

    if (scanner.errors() > 0) {
      throw new IllegalArgumentException("no result: the expression has lexical errors");
    }
    return (Double) result;
  }

  /** Returns a number's value. A malformed one has none, and the scanner has reported it. */
  static double number(Token token) {
    Value value = token.value().orElse(null);
    if (value instanceof Value.Integral integral) {
      return integral.value().doubleValue();
    }
    return value instanceof Value.Floating floating ? floating.value().doubleValue() : Double.NaN;
  }

  static IllegalArgumentException unexpected(Symbol found) {
    Location at = ((ComplexSymbol) found).getLeft();
    String what = found.value instanceof Token token ? "'" + token.text() + "'" : "end of input";
    return new IllegalArgumentException(
        at.getUnit() + ":" + at.getLine() + ":" + at.getColumn() + ": error: unexpected " + what);
  }
}
