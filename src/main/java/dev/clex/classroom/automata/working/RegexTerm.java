package dev.clex.classroom.automata.working;

import static java.util.stream.Collectors.joining;

import dev.clex.automata.CharSet;
import dev.clex.classroom.automata.CharSets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * An expression that is simplified as it is built: {@code a|b} is {@code [ab]}, {@code aa*} is
 * {@code a+}, and {@code a|ε} is {@code a?}.
 *
 * @param set the characters of a {@link Shape#SET}
 * @param text the expression in the usual syntax
 */
record RegexTerm(Shape shape, List<RegexTerm> parts, CharSet set, String text) {
  enum Shape {
    SET,
    SEQUENCE,
    UNION,
    STAR,
    PLUS,
    OPTION
  }

  static final RegexTerm EMPTY = sequence(List.of());

  static RegexTerm of(CharSet set) {
    return new RegexTerm(Shape.SET, List.of(), set, CharSets.operand(set));
  }

  RegexTerm then(RegexTerm next) {
    List<RegexTerm> joined = new ArrayList<>(factors());
    joined.addAll(next.factors());
    for (int i = 0; i < joined.size(); i++) {
      if (joined.get(i).shape != Shape.STAR) {
        continue;
      }
      RegexTerm repeated = joined.get(i).parts.get(0);
      List<RegexTerm> once = repeated.factors();
      boolean before = i >= once.size() && joined.subList(i - once.size(), i).equals(once);
      int from = before ? i - once.size() : i + 1;
      if (from + once.size() <= joined.size()
          && joined.subList(from, from + once.size()).equals(once)) {
        joined.set(i, repeated.repeated(Shape.PLUS, "+"));
        joined.subList(from, from + once.size()).clear();
        i = Math.min(i, from);
      }
    }
    return sequence(joined);
  }

  RegexTerm or(RegexTerm other) {
    Set<RegexTerm> choices = new LinkedHashSet<>(choices());
    choices.addAll(other.choices());
    boolean optional = choices.remove(EMPTY);
    CharSet single = CharSets.union(choices.stream().map(RegexTerm::set).toList());
    choices.removeIf(choice -> choice.shape == Shape.SET);
    List<RegexTerm> all =
        new ArrayList<>(single.equals(CharSets.NONE) ? List.of() : List.of(of(single)));
    all.addAll(choices);
    String written = all.stream().map(RegexTerm::text).collect(joining("|"));
    RegexTerm union =
        all.size() < 2 ? sequence(all) : new RegexTerm(Shape.UNION, all, CharSets.NONE, written);
    if (!optional || all.isEmpty() || union.shape == Shape.STAR) {
      return union;
    }
    return union.shape == Shape.PLUS ? union.star() : union.repeated(Shape.OPTION, "?");
  }

  RegexTerm star() {
    return switch (shape) {
      case STAR, PLUS, OPTION -> parts.get(0).star();
      default -> text.isEmpty() ? this : repeated(Shape.STAR, "*");
    };
  }

  /** Terms with the same text are the same, which spares comparing their trees. */
  @Override
  public boolean equals(Object other) {
    return other instanceof RegexTerm term && text.equals(term.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  private RegexTerm repeated(Shape how, String mark) {
    String operand = shape == Shape.SET ? text : "(" + text + ")";
    return new RegexTerm(how, List.of(this), CharSets.NONE, operand + mark);
  }

  private List<RegexTerm> factors() {
    return shape == Shape.SEQUENCE ? parts : List.of(this);
  }

  private List<RegexTerm> choices() {
    if (shape != Shape.OPTION) {
      return shape == Shape.UNION ? parts : List.of(this);
    }
    List<RegexTerm> choices = new ArrayList<>(parts.get(0).choices());
    choices.add(EMPTY);
    return choices;
  }

  private static RegexTerm sequence(List<RegexTerm> factors) {
    String written =
        factors.stream()
            .map(factor -> factor.shape == Shape.UNION ? "(" + factor.text + ")" : factor.text)
            .collect(joining());
    return factors.size() == 1
        ? factors.get(0)
        : new RegexTerm(Shape.SEQUENCE, factors, CharSets.NONE, written);
  }
}
