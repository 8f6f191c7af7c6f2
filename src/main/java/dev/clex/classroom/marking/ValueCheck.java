package dev.clex.classroom.marking;

import dev.clex.core.layout.LiteralText;
import dev.clex.token.Kind;

/** Holds the value that a listing gives a number or a character constant against the right one. */
final class ValueCheck {
  /** C's {@code %f} keeps six decimals, and a {@code float} about as many digits. */
  private static final double ROUNDING = 1e-5;

  private ValueCheck() {}

  static String of(Lexemes source, Lexeme token) {
    return LiteralText.value(
        token.traits().kind(), token.text(), source.source.options().dialect());
  }

  /** Only a value that is written as a decimal number can be wrong. */
  static boolean agrees(Lexemes source, Lexeme token, String said) {
    boolean numeric = token.family() == Family.NUMBER || token.traits().kind() == Kind.CHARACTER;
    if (said.isEmpty()
        || !numeric
        || !Lexemes.isNumber(said)
        || said.equals(token.traits().key())
        || said.equals(token.text())) {
      return true;
    }
    String right = of(source, token);
    if (!Lexemes.isNumber(right) || Lexemes.number(right).equals(Lexemes.number(said))) {
      return true;
    } else if (token.traits().kind() != Kind.FLOATING) {
      return false;
    }
    double value = Double.parseDouble(right);
    double off = Math.abs(value - Double.parseDouble(said));
    return off <= ROUNDING * value || (off <= ROUNDING / 20 && said.matches("\\d+\\.\\d{6}"));
  }
}
