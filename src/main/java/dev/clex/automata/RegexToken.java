package dev.clex.automata;

import org.jspecify.annotations.Nullable;

/**
 * An operand or operator of an expression.
 *
 * @param text how it is written
 * @param index where it stands in the expression
 * @param set what a {@link Type#OPERAND} matches; null for the empty string
 * @param least the fewest times that a {@link Type#REPEAT} repeats
 * @param most the most times, or {@link #UNBOUNDED}
 * @param definition the expression that a {@link Type#OPERAND} stands for, if it is a name
 */
record RegexToken(
    Type type,
    String text,
    int index,
    @Nullable CharSet set,
    int least,
    int most,
    @Nullable Regex definition) {
  static final int UNBOUNDED = -1;

  /** Among the binary operators, a later one binds more tightly. */
  enum Type {
    OPEN,
    OR,
    CONCAT,
    REPEAT,
    OPERAND,
    CLOSE,
    // A book's marks until AmbiguousOperators has resolved them.
    PLUS,
    DOT,
    ELLIPSIS
  }

  RegexToken(Type type, String text, int index) {
    this(type, text, index, null, 0, 0, null);
  }

  static RegexToken unresolved(Type type, int index) {
    return new RegexToken(type, "", index);
  }

  static RegexToken operand(String text, int index, @Nullable CharSet set) {
    return new RegexToken(Type.OPERAND, text, index, set, 0, 0, null);
  }

  static RegexToken repeat(String text, int index, int least, int most) {
    return new RegexToken(Type.REPEAT, text, index, null, least, most, null);
  }

  RegexToken at(int otherIndex) {
    return new RegexToken(type, text, otherIndex, set, least, most, definition);
  }

  /** Tells a book's ∅, which has no edge, from a class that happens to be empty. */
  boolean isEmptyLanguage() {
    return text.equals("∅") && set != null && set.ranges().isEmpty();
  }

  /** Returns the token as {@link Regex#explicit} writes it. */
  String explicit() {
    return switch (type) {
      case OPEN -> "(";
      case CLOSE -> ")";
      case OR -> "|";
      case REPEAT -> text.equals("+") ? "⁺" : text;
      case OPERAND -> definition != null ? "{" + text + "}" : set == null ? "ε" : explicit(set);
      default -> "";
    };
  }

  private static String explicit(CharSet set) {
    String shown = set.toString();
    if (set.ranges().isEmpty() || set.complement().ranges().isEmpty()) {
      return set.ranges().isEmpty() ? "∅" : "[\\s\\S]";
    }
    boolean mark = "\\()[]{}|*+?.^$".contains(shown) || TextbookSymbols.areIn(shown);
    return mark && shown.length() == 1 ? "\\" + shown : shown;
  }

  boolean beginsOperand() {
    return type == Type.OPERAND || type == Type.OPEN || type == Type.DOT || type == Type.ELLIPSIS;
  }

  boolean endsOperand() {
    return type != Type.OPEN && type != Type.OR && type != Type.CONCAT;
  }
}
