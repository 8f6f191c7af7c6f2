package dev.clex.classroom.automata;

import dev.clex.automata.CharSet;
import dev.clex.automata.CharSet.Range;
import dev.clex.automata.Dfa;
import dev.clex.automata.Nfa;
import dev.clex.automata.Regex;
import dev.clex.automata.RegexException;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The algebra of sets of characters, and their way to and from expressions. */
public final class CharSets {
  public static final CharSet NONE = new CharSet(List.of());
  public static final CharSet ALL = range(0, Character.MAX_CODE_POINT);

  private CharSets() {}

  public static CharSet range(int first, int last) {
    return new CharSet(List.of(new Range(first, last)));
  }

  public static CharSet of(int character) {
    return range(character, character);
  }

  public static CharSet union(Collection<CharSet> sets) {
    return new CharSet(sets.stream().flatMap(set -> set.ranges().stream()).toList());
  }

  public static CharSet union(CharSet one, CharSet other) {
    return union(List.of(one, other));
  }

  public static CharSet minus(CharSet set, CharSet without) {
    return complement(union(complement(set), without));
  }

  public static CharSet common(CharSet one, CharSet other) {
    return minus(one, complement(other));
  }

  public static CharSet complement(CharSet set) {
    List<Range> gaps = new ArrayList<>();
    int next = 0;
    for (Range range : set.ranges()) {
      gaps.add(new Range(next, range.first() - 1));
      next = range.last() + 1;
    }
    gaps.add(new Range(next, Character.MAX_CODE_POINT));
    return new CharSet(gaps.stream().filter(gap -> gap.first() <= gap.last()).toList());
  }

  public static int size(CharSet set) {
    return set.ranges().stream().mapToInt(range -> range.last() - range.first() + 1).sum();
  }

  public static IntStream members(CharSet set) {
    return set.ranges().stream().flatMapToInt(r -> IntStream.rangeClosed(r.first(), r.last()));
  }

  /** Returns a character that stands for its column. */
  public static int sample(CharSet column) {
    return column.ranges().get(0).first();
  }

  /** Joins the columns of a table's row that hold the same cell. */
  public static <T> Map<T, CharSet> byCell(List<CharSet> columns, IntFunction<T> cellOfCharacter) {
    Map<T, List<CharSet>> parts = new LinkedHashMap<>();
    for (CharSet column : columns) {
      T cell = cellOfCharacter.apply(sample(column));
      parts.computeIfAbsent(cell, unused -> new ArrayList<>()).add(column);
    }
    Map<T, CharSet> sets = new LinkedHashMap<>();
    parts.forEach((cell, list) -> sets.put(cell, union(list)));
    return sets;
  }

  /**
   * Returns the characters of an expression such as {@code a|b|…|z}, if it matches no other text.
   */
  public static Optional<CharSet> matchedBy(Regex regex) {
    try {
      Dfa dfa = Dfa.of(Nfa.of(List.of(new Rule("", regex)))).minimal();
      Map<Integer, CharSet> first = byCell(dfa.columns(), c -> dfa.next(0, c));
      boolean single =
          dfa.size() == 2
              && dfa.accepts(0).isEmpty()
              && !first.containsKey(0)
              && dfa.columns().stream().allMatch(set -> dfa.next(1, sample(set)) == Dfa.NONE);
      return single ? Optional.ofNullable(first.get(1)) : Optional.empty();
    } catch (RegexException tooLargeForASet) {
      return Optional.empty();
    }
  }

  /** Returns the set in brackets, as every syntax but the course's reads it. */
  public static String inBrackets(CharSet set) {
    if (set.equals(ALL) || set.equals(NONE)) {
      return set.equals(ALL) ? "[\\s\\S]" : "[^\\s\\S]";
    }
    String shown = set.toString();
    if (size(set) == 1) {
      return (shown.length() == 1 && "\\[]^-:".contains(shown) ? "[\\" : "[") + shown + "]";
    }
    return shown.replace("[:", "[\\:");
  }

  /** Returns an operand for the set, which is read in the usual syntax with no option given. */
  public static String operand(CharSet set) {
    if (size(set) != 1) {
      return inBrackets(set);
    }
    String shown = set.toString();
    boolean mark = shown.length() == 1 && "\\()[]{}|*+?.^$-/".contains(shown);
    return mark || Syntax.guess(shown) != Syntax.USUAL ? "\\" + shown : shown;
  }
}
