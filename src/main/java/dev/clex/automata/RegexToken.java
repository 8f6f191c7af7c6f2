package dev.clex.automata;

import org.jspecify.annotations.Nullable;

/**
 * An operand or operator of an expression.
 *
 * @param text how it is written
 * @param index where it stands in the expression
 * @param set what a {@link Role#OPERAND} matches; null for the empty string
 * @param least the fewest times that a {@link Role#REPEAT} repeats
 * @param most the most times, or {@link #UNBOUNDED}
 * @param definition the expression that a {@link Role#OPERAND} stands for, if it is a name
 */
record RegexToken(
    Role role,
    String text,
    int index,
    @Nullable CharSet set,
    int least,
    int most,
    @Nullable Regex definition) {
  static final int UNBOUNDED = -1;

  /** Among the binary operators, a later one binds more tightly. */
  enum Role {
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

  RegexToken(Role role, String text, int index) {
    this(role, text, index, null, 0, 0, null);
  }

  static RegexToken unresolved(Role role, int index) {
    return new RegexToken(role, "", index);
  }

  static RegexToken operand(String text, int index, @Nullable CharSet set) {
    return new RegexToken(Role.OPERAND, text, index, set, 0, 0, null);
  }

  static RegexToken repeat(String text, int index, int least, int most) {
    return new RegexToken(Role.REPEAT, text, index, null, least, most, null);
  }

  RegexToken at(int otherIndex) {
    return new RegexToken(role, text, otherIndex, set, least, most, definition);
  }

  /** Tells a book's ∅, which has no edge, from a class that happens to be empty. */
  boolean isEmptyLanguage() {
    return text.equals("∅") && set != null && set.ranges().isEmpty();
  }

  /** Returns the token as {@link Regex#explicit} writes it. */
  String explicit() {
    return switch (role) {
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
    if (shown.matches("\\\\[a-z]")) {
      return "[" + shown + "]"; // Before letters, \t would pass for a command of TeX.
    }
    boolean mark = "\\()[]{}|*+?.^$".contains(shown) || TextbookSymbols.areIn(shown);
    return mark && shown.length() == 1 ? "\\" + shown : shown;
  }

  boolean beginsOperand() {
    return role == Role.OPERAND || role == Role.OPEN || role == Role.DOT || role == Role.ELLIPSIS;
  }

  boolean endsOperand() {
    return role != Role.OPEN && role != Role.OR && role != Role.CONCAT;
  }
}
