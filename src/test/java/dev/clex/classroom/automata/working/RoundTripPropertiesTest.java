package dev.clex.classroom.automata.working;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Options;
import dev.clex.automata.CharSet;
import dev.clex.automata.Dfa;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.reading.ExpressionReader;
import dev.clex.classroom.automata.tokens.TokenDiagrams;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.SpecialOperations;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is printed is read back as the language that dk.brics.automaton finds. */
class RoundTripPropertiesTest {
  /** Characters that a grammar or a table could take for a mark of its own. */
  private static final String AWKWARD = "ab01eSAdM|-><*+'\"[]{}(),;:=#/\\. \t\nελ∅→，汉^$_";

  private static final List<String> DEFINITIONS = List.of("d=[0-9]", "letter=[a-z]");

  private final Random random = new Random(29);

  /** One expression, as this library and the other write it. */
  private record Twins(String ours, String brics) {}

  private Twins expression(int depth, int letters) {
    if (depth == 0) {
      char c = AWKWARD.charAt(random.nextInt(letters));
      return switch (random.nextInt(letters == 2 ? 30 : 12)) {
        case 0 -> new Twins("()", "()");
        case 1 -> new Twins("{d}", "[0-9]");
        case 2 -> new Twins("{letter}", "[a-z]");
        case 3 -> new Twins("[^\\x{%x}]".formatted((int) c), "[^\\" + c + "]");
        case 4 -> new Twins("[^\\s\\S]", "#");
        default -> new Twins("\\x{%x}".formatted((int) c), "\\" + c);
      };
    }
    Twins x = expression(random.nextInt(depth), letters);
    Twins y = expression(depth - 1, letters);
    String form =
        List.of("%s%s", "%s%s", "(%s|%s)", "(%s|%s)", "%s(%s)*", "(%2$s)+", "(%2$s)?")
            .get(random.nextInt(7));
    return new Twins(form.formatted(x.ours, y.ours), form.formatted(x.brics, y.brics));
  }

  private static Automaton converted(AutomatonStages stages) {
    Dfa dfa = stages.dfa(Stage.MIN);
    List<State> states = Stream.generate(State::new).limit(dfa.size()).toList();
    for (int i = 0; i < dfa.size(); i++) {
      states.get(i).setAccept(dfa.accepts(i).isPresent());
      for (CharSet column : dfa.columns()) {
        for (CharSet.Range range : column.ranges()) {
          int next = dfa.next(i, range.first());
          if (next != Dfa.NONE) {
            char last = (char) Math.min(range.last(), Character.MAX_VALUE);
            states
                .get(i)
                .addTransition(new Transition((char) range.first(), last, states.get(next)));
          }
        }
      }
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states.get(0));
    return automaton;
  }

  /** Reads printed text as a user would, with no option given. */
  private static AutomatonStages readBack(String printed, Stage stage) {
    ExpressionReader reader = new ExpressionReader(null, List.of());
    try {
      return stage == Stage.REGEX
          ? reader.read(List.of(printed.strip()))
          : reader.readAutomaton("printed", printed);
    } catch (RuntimeException refused) {
      throw new AssertionError(printed, refused);
    }
  }

  private static void assertSame(AutomatonStages read, Automaton expected, String printed) {
    Automaton found = converted(read);
    assertThat(found.minus(expected).union(expected.minus(found)).getShortestExample(true))
        .as(printed)
        .isNull();
  }

  @Test
  void anExpressionSurvivesTwoPrintings() {
    List<Stage> stages = List.of(Stage.NFA, Stage.DFA, Stage.MIN, Stage.GRAMMAR, Stage.REGEX);
    for (int i = 0; i < 400; i++) {
      Twins twins = expression(4, i % 2 == 0 ? 2 : AWKWARD.length());
      Automaton expected = new RegExp(twins.brics, RegExp.EMPTY).toAutomaton();
      AutomatonStages first =
          new ExpressionReader(Syntax.USUAL, DEFINITIONS).read(List.of(twins.ours));
      for (Stage stage : stages) {
        String printed = TextView.of(first, stage);
        AutomatonStages second = readBack(printed, stage);
        assertSame(second, expected, twins.ours + "\n" + printed);
        Stage next = stages.get(random.nextInt(stages.size()));
        String again = TextView.of(second, next);
        assertSame(readBack(again, next), expected, printed + again);
      }
      String all = TextView.all(first, true);
      assertSame(readBack(all, Stage.NFA), expected, all);
      String mealy = TextView.of(first, Stage.MEALY);
      assertSame(readBack(mealy, Stage.MEALY), expected.minus(Automaton.makeEmptyString()), mealy);
    }
  }

  @Test
  void aLeftLinearGrammarIsTheReverseOfItsMirrorImage() {
    for (int i = 0; i < 300; i++) {
      StringBuilder right = new StringBuilder();
      StringBuilder left = new StringBuilder();
      for (int line = 0; line < 8; line++) {
        String name = "SAB".charAt(line % 3) + " -> ";
        String side =
            List.of("a", "b", "ab", "ε").get(random.nextInt(4))
                + List.of("S", "A", "B", "").get(random.nextInt(4));
        right.append(name).append(side).append('\n');
        left.append(name).append(new StringBuilder(side).reverse()).append('\n');
      }
      Automaton reversed = converted(readBack(right.toString(), Stage.GRAMMAR));
      SpecialOperations.reverse(reversed);
      assertSame(readBack(left.toString(), Stage.GRAMMAR), reversed, left.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"identifier", "number", "char", "string", "comment", "operator"})
  void theStagesOfATokenAreReadBack(String name) {
    AutomatonStages token = TokenDiagrams.of(Options.DEFAULT).diagram(name).stages();
    for (Stage stage : List.of(Stage.NFA, Stage.MIN, Stage.GRAMMAR, Stage.REGEX)) {
      String printed = TextView.of(token, stage);
      assertSame(readBack(printed, stage), converted(token), printed);
    }
  }

  @Test
  void aScannersTableKeepsItsRules() {
    AutomatonStages scanner =
        new ExpressionReader(null, List.of()).read(List.of("if", "[a-z]+", "\\*", "="));
    for (Stage stage : List.of(Stage.NFA, Stage.DFA, Stage.MIN, Stage.MEALY)) {
      Dfa read = readBack(TextView.of(scanner, stage), stage).dfa(Stage.MIN);
      assertThat(Stream.of("if", "i", "*", "=").map(text -> read.match(text).orElseThrow().name()))
          .containsExactly("if", "[a-z]+", "\\*", "=");
    }
  }
}
