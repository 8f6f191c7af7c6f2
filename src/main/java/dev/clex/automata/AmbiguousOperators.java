package dev.clex.automata;

import dev.clex.automata.RegexToken.Role;
import java.util.List;
import java.util.stream.IntStream;

/** Resolves the marks of a book whose meaning depends on what stands beside them. */
final class AmbiguousOperators {
  private final List<RegexToken> tokens;
  private final boolean plusRepeats;

  private AmbiguousOperators(List<RegexToken> tokens, boolean hasUnionSign) {
    this.tokens = tokens;
    this.plusRepeats = hasUnionSign || (hasUsualMarks() && hasRepeatingPlus());
  }

  /**
   * Replaces each unresolved token. An ellipsis comes last, since a plus after it may be a union.
   */
  static void resolve(List<RegexToken> tokens, boolean hasUnionSign) {
    AmbiguousOperators all = new AmbiguousOperators(tokens, hasUnionSign);
    for (int i = 0; i < tokens.size(); i++) {
      tokens.set(i, all.resolved(i));
    }
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).role() == Role.ELLIPSIS) {
        tokens.set(i, all.range(i));
      }
    }
  }

  /** Tells whether there is a {@code ?}, a class or a name, as in {@code digit+(\.digit+)?}. */
  private boolean hasUsualMarks() {
    return tokens.stream()
        .anyMatch(
            token ->
                token.definition() != null || token.text().matches("(?s)\\?|\\[.+|\\\\[dswDSW]"));
  }

  /** Tells whether some plus can only repeat, since no operand follows it. */
  private boolean hasRepeatingPlus() {
    return IntStream.range(0, tokens.size())
        .anyMatch(
            i ->
                get(i).role() == Role.PLUS
                    && !get(i + 1).beginsOperand()
                    && get(i - 1).endsOperand());
  }

  /** Tells whether a plus is the character, as in {@code (+|-)}. */
  private boolean standsAlone(int i) {
    return isAlternative(i) || (get(i - 1).role() == Role.OPEN && get(i + 1).role() == Role.CLOSE);
  }

  private RegexToken resolved(int i) {
    int index = get(i).index();
    boolean between = get(i - 1).endsOperand() && get(i + 1).beginsOperand();
    return switch (get(i).role()) {
      case PLUS -> {
        if (between && !plusRepeats) {
          yield new RegexToken(Role.OR, "|", index);
        }
        yield standsAlone(i)
            ? RegexToken.operand("\\+", index, CharSet.of('+', '+'))
            : RegexToken.repeat("+", index, 1, RegexToken.UNBOUNDED);
      }
      case DOT -> {
        if (between || get(i + 1).text().equals("*") || get(i + 1).role() == Role.PLUS) {
          throw new RegexException(
              "books use '.' in several senses; write \\. for a full stop, nothing to join, or"
                  + " [^\\n] for any character",
              index);
        }
        yield RegexToken.operand("\\.", index, CharSet.of('.', '.'));
      }
      default -> tokens.get(i);
    };
  }

  /** Returns the characters that the dots in {@code a|b|…|z} leave out. */
  private RegexToken range(int i) {
    int first = character(i - 2);
    int last = character(i + 2);
    if (get(i - 1).role() != Role.OR
        || get(i + 1).role() != Role.OR
        || first < 0
        || last <= first
        || Character.getType(first) != Character.getType(last)) {
      throw new RegexException(
          "dots stand for a run of characters, as in a|b|...|z; here, write out what they mean",
          get(i).index());
    }
    CharSet run = last - first > 1 ? CharSet.of(first + 1, last - 1) : CharSet.of(last, last);
    return RegexToken.operand(run.toString(), get(i).index(), run);
  }

  /** Returns the one character that is a whole alternative, or -1. */
  private int character(int i) {
    CharSet set = get(i).set();
    if (set == null || set.ranges().size() != 1 || !isAlternative(i)) {
      return -1;
    }
    CharSet.Range only = set.ranges().get(0);
    return only.first() == only.last() ? only.first() : -1;
  }

  private boolean isAlternative(int i) {
    Role before = get(i - 1).role();
    Role after = get(i + 1).role();
    return (before == Role.OR && (after == Role.OR || after == Role.CLOSE))
        || (before == Role.OPEN && after == Role.OR);
  }

  /** The whole expression stands as if in parentheses. */
  private RegexToken get(int i) {
    return i >= 0 && i < tokens.size()
        ? tokens.get(i)
        : new RegexToken(i < 0 ? Role.OPEN : Role.CLOSE, "", 0);
  }
}
