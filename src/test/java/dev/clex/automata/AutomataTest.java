package dev.clex.automata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.clex.Rows;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AutomataTest {
  static Nfa nfa(String... expressions) {
    return Nfa.of(
        Stream.of(expressions).map(e -> new Rule(e, Regex.parse(e, Syntax.USUAL))).toList());
  }

  @Test
  void anNfaIsMadeOfItsPartsAndTheLowerStateWinsATie() {
    Nfa built = nfa("if", "[a-z]+");
    List<List<Nfa.Edge>> edges = new ArrayList<>();
    Map<Integer, Rule> accepting = new TreeMap<>(Comparator.reverseOrder());
    for (int state = 0; state < built.size(); state++) {
      edges.add(built.edges(state));
      built.accepts(state).ifPresent(rule -> accepting.put(edges.size() - 1, rule));
    }
    Dfa dfa = Dfa.of(Nfa.of(edges, accepting));
    assertThat(Stream.of("if", "i"))
        .map(text -> dfa.match(text).orElseThrow().name())
        .containsExactly("if", "[a-z]+");

    assertThatIllegalArgumentException().isThrownBy(() -> Nfa.of(List.of(), Map.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> Nfa.of(edges.subList(0, 2), Map.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> Nfa.of(List.of(List.of()), accepting));
  }

  @Test
  void aRefusalTellsItsKind() {
    RegexException undefined = catchThrowableOfType(RegexException.class, () -> nfa("{d}+"));
    RegexException large = catchThrowableOfType(RegexException.class, () -> nfa("(a{999}){99}"));
    assertThat(undefined.undefinedName()).contains("d");
    assertThat(undefined.isLimit()).isFalse();
    assertThat(large.undefinedName()).isEmpty();
    assertThat(large.isLimit()).isTrue();
    assertThat(Regex.parse("(a+b)^+", Syntax.TEXTBOOK).explicit()).isEqualTo("(a|b)⁺");
  }

  static Stream<Arguments> givesPostfix() {
    return Rows.of(
        """
        COURSE ⇒ ((a_b)|c)* ⇒ ab_c|*
        COURSE ⇒ a|b_c* ⇒ abc*_|
        COURSE ⇒ (a|b)*ab_b ⇒ ab|*a_b_b_
        TEXTBOOK ⇒ (a + λ)b⁺c² ⇒ aε|b+·c{2}·
        COURSE ⇒ \\e|\\_ ⇒ \\e\\_|
        USUAL ⇒ ab|c+d{2,} ⇒ ab·c+d{2,}·|
        USUAL ⇒ (|[x-z])ε ⇒ ε[x-z]|\\ε·
        """);
  }

  @ParameterizedTest
  @MethodSource
  void givesPostfix(Syntax syntax, String infix, String postfix) {
    assertThat(Regex.parse(infix, syntax).postfix()).isEqualTo(postfix);
  }

  static Stream<Arguments> pointsAtTheCause() {
    return Rows.of(
        """
        USUAL ⇒ a(b(c) ⇒ 1 ⇒ never closed
        USUAL ⇒ a(| ⇒ 1 ⇒ never closed
        USUAL ⇒ ab) ⇒ 2 ⇒ closes nothing
        USUAL ⇒ a|* ⇒ 2 ⇒ nothing to repeat
        USUAL ⇒ x[z-a] ⇒ 2 ⇒ backwards
        USUAL ⇒ x[a- ⇒ 1 ⇒ never closed
        USUAL ⇒ a{3,2} ⇒ 1 ⇒ greater
        USUAL ⇒ a{99999999999} ⇒ 2 ⇒ limit
        USUAL ⇒ a\\q ⇒ 1 ⇒ unknown escape
        USUAL ⇒ a\\ ⇒ 1 ⇒ backslash
        COURSE ⇒ a b ⇒ 1 ⇒ a blank is a character
        COURSE ⇒ a_ ⇒ 2 ⇒ operand is missing
        """);
  }

  @ParameterizedTest
  @MethodSource
  void pointsAtTheCause(Syntax syntax, String infix, int index, String cause) {
    RegexException refusal =
        catchThrowableOfType(RegexException.class, () -> Regex.parse(infix, syntax));
    assertThat(refusal).hasMessageContaining(cause);
    assertThat(refusal.index()).hasValue(index);
  }

  static Stream<String> refusesWhatIsTooLarge() {
    return Stream.of(
        "(a|b)*a(a|b){30}",
        "((a{1000}){1000}){1000}",
        "(a?){1000}{4}",
        "a".repeat(10_001),
        "(".repeat(201),
        "a" + "*".repeat(9000));
  }

  @ParameterizedTest
  @MethodSource
  void refusesWhatIsTooLarge(String expression) {
    assertThat(catchThrowableOfType(RegexException.class, () -> Dfa.of(nfa(expression))))
        .hasMessageContaining("limit");
  }

  @Test
  void buildsTheTextbookExample() {
    Dfa dfa = Dfa.of(Nfa.of(List.of(new Rule("r", Regex.parse("(a|b)*_a_b_b", Syntax.COURSE)))));
    assertThat(List.of(dfa.size(), dfa.minimal().size())).containsExactly(5, 4);
    assertThat(dfa.origins(0)).containsExactly(0, 1, 2, 4, 7);
    assertThat(dfa.minimal().origins(0)).containsExactly(0, 2);
  }

  @Test
  void theLongestMatchWinsAndThenTheEarlierRule() {
    assertThat(scan(nfa("if", "[a-z]+", " "), "if iff?i"))
        .containsExactly("if:if", " : ", "[a-z]+:iff", "error:?", "[a-z]+:i");
  }

  @Test
  void edgesCarryCodePoints() {
    Dfa dfa = Dfa.of(nfa("[^a-\\x{1F600}]."));
    assertThat(Stream.of("😁😀", "😀😁", "A\n").map(text -> dfa.match(text).isPresent()))
        .containsExactly(true, false, false);
  }

  static List<String> scan(Nfa nfa, String text) {
    Mealy mealy = Mealy.of(Dfa.of(nfa).minimal());
    List<String> outputs = new ArrayList<>();
    for (int at = 0, start = 0, match = 0, state = 0; start < text.length(); ) {
      Mealy.Cell cell = mealy.cell(state, at < text.length() ? text.charAt(at) : Mealy.END);
      at++;
      state = cell.next();
      match = mealy.isAtMatch(state) ? at : match;
      if (cell.output() != Mealy.Output.NOTHING) {
        at = cell.giveBack() == Mealy.TO_LAST_MATCH ? match : at - cell.giveBack();
        outputs.add(cell.rule().map(Rule::name).orElse("error") + ":" + text.substring(start, at));
        start = at;
      }
    }
    return outputs;
  }
}
