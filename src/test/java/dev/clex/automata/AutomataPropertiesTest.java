package dev.clex.automata;

import static dev.clex.automata.AutomataTest.nfa;
import static dev.clex.automata.AutomataTest.scan;
import static org.assertj.core.api.Assertions.assertThat;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class AutomataPropertiesTest {
  @Provide
  Arbitrary<String> expressions() {
    return Arbitraries.recursive(
        () -> Arbitraries.of("a", "b", "c", "[ab]", "[^a]", "[a-c]", "()"),
        inner ->
            Arbitraries.oneOf(
                Combinators.combine(inner, inner).as((x, y) -> x + y),
                Combinators.combine(inner, inner).as((x, y) -> "(" + x + "|" + y + ")"),
                Combinators.combine(inner, Arbitraries.of("*", "+", "?", "{2}", "{0,2}", "{2,}"))
                    .as((x, op) -> "(" + x + ")" + op)),
        0,
        4);
  }

  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.strings().withChars("abcd").ofMaxLength(6).list().ofSize(25);
  }

  @Property(seed = "1")
  void everyStageMatchesAsTheJdkDoes(
      @ForAll("expressions") String expression, @ForAll("texts") List<String> texts) {
    Nfa nfa = nfa(expression);
    Dfa dfa = Dfa.of(nfa);
    Dfa minimal = dfa.minimal();
    for (String text : texts) {
      assertThat(Stream.of(nfa.match(text), dfa.match(text), minimal.match(text)))
          .as(text)
          .allMatch(rule -> rule.isPresent() == Pattern.matches(expression, text));
    }
  }

  @Property(seed = "2")
  void theMinimalDfaIsAsSmallAsAnotherLibrarys(@ForAll("expressions") String expression) {
    Automaton other = new RegExp(expression, RegExp.NONE).toAutomaton();
    other.minimize();
    assertThat(Dfa.of(nfa(expression)).minimal().size()).isEqualTo(other.getNumberOfStates());
  }

  @Property(seed = "3")
  void theMealyTableFindsTheLongestMatch(
      @ForAll("expressions") String expression, @ForAll("texts") List<String> texts) {
    Nfa nfa = nfa(expression);
    for (String text : texts.stream().filter(text -> !text.isEmpty()).toList()) {
      int longest = text.length();
      while (longest > 0 && !Pattern.matches(expression, text.substring(0, longest))) {
        longest--;
      }
      String first = scan(nfa, text).get(0);
      assertThat(longest == 0 ? first.substring(0, 6) : first)
          .isEqualTo(longest == 0 ? "error:" : expression + ":" + text.substring(0, longest));
    }
  }
}
