package dev.clex.automata;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.classroom.automata.working.Equivalence;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the textbooks' syntax, and the test of equality, with dk.brics.automaton. */
class TextbookPropertiesTest {
  private final Random random = new Random(4);

  /** One expression, as a book and as the other library write it. */
  private record Twins(String book, String brics) {
    Automaton theirs() {
      return new RegExp(brics, RegExp.EMPTY).toAutomaton();
    }

    Rule ours() {
      return new Rule("r", Regex.parse(book, Syntax.TEXTBOOK));
    }
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Twins expression(int depth) {
    return expression(depth, random.nextBoolean());
  }

  private Twins expression(int depth, boolean plusIsUnion) {
    if (depth == 0) {
      return switch (random.nextInt(8)) {
        case 0 -> new Twins(any("ε", "ϵ", "λ", "\\e "), "()");
        case 1 -> new Twins("∅", "#");
        case 2, 3, 4 -> new Twins(any("a", "ａ", "𝑎"), "a");
        default -> new Twins("b", "b");
      };
    }
    Twins x = expression(random.nextInt(depth), plusIsUnion);
    Twins y = expression(depth - 1, plusIsUnion);
    String repeated = any("(", "（", "( ") + y.book + any(")", "）", " ) ");
    return switch (random.nextInt(7)) {
      case 0, 1 -> new Twins(x.book + any("", " ", "·", " ∘ ") + y.book, x.brics + y.brics);
      case 2, 3 -> {
        String sign = plusIsUnion ? any("+", " + ", "＋") : any("|", " ∪ ", "∣", "｜");
        yield new Twins("(" + x.book + sign + y.book + ")", "(" + x.brics + "|" + y.brics + ")");
      }
      case 4 -> new Twins(repeated + any("*", "∗", "＊", "^*"), "(" + y.brics + ")*");
      case 5 -> new Twins(repeated + any("⁺", "^+"), "(" + y.brics + ")+");
      default -> new Twins(repeated + any("²", "^{2}"), "(" + y.brics + "){2}");
    };
  }

  private static Automaton converted(Dfa dfa) {
    List<State> states = Stream.generate(State::new).limit(dfa.size()).toList();
    for (int i = 0; i < dfa.size(); i++) {
      states.get(i).setAccept(dfa.accepts(i).isPresent());
      for (CharSet column : dfa.columns()) {
        for (CharSet.Range range : column.ranges()) {
          int next = dfa.next(i, range.first());
          if (next != Dfa.NONE) {
            states
                .get(i)
                .addTransition(
                    new Transition((char) range.first(), (char) range.last(), states.get(next)));
          }
        }
      }
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states.get(0));
    return automaton;
  }

  @Test
  void theLanguageIsTheOtherLibrarys() {
    for (int i = 0; i < 1000; i++) {
      Twins twins = expression(4);
      Automaton ours = converted(Dfa.of(Nfa.of(List.of(twins.ours()))).minimal());
      assertThat(difference(ours, twins.theirs())).as(twins.book).isNull();
    }
  }

  @Test
  void aWitnessIsAsShortAsTheOtherLibrarys() {
    int equal = 0;
    for (int i = 0; i < 2000; i++) {
      Twins common = expression(2, false);
      Twins first = joined(common, expression(i % 4, false));
      Twins second = joined(common, expression(i % 4, false));
      Optional<String> witness =
          new Equivalence(TextbookTest.stages(first.ours()), TextbookTest.stages(second.ours()))
              .witness();
      assertThat(witness.map(String::length))
          .as(first.book + " and " + second.book)
          .isEqualTo(
              Optional.ofNullable(difference(first.theirs(), second.theirs())).map(String::length));
      witness.ifPresent(
          text -> assertThat(first.theirs().run(text)).isNotEqualTo(second.theirs().run(text)));
      equal += witness.isEmpty() ? 1 : 0;
    }
    assertThat(equal).isBetween(100, 1900);
  }

  private static Twins joined(Twins x, Twins y) {
    return new Twins(x.book + y.book, x.brics + y.brics);
  }

  /** Returns a shortest text that only one accepts, or null. */
  private static String difference(Automaton a, Automaton b) {
    return a.minus(b).union(b.minus(a)).getShortestExample(true);
  }
}
