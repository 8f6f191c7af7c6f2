package dev.clex.classroom.automata.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.clex.Rows;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.SettingNames;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.working.TextView;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionReaderTest {
  private static List<String> notes(Syntax syntax, String expression) {
    ExpressionReader reader = new ExpressionReader(syntax, List.of("num=[0-9]"));
    reader.read(List.of(expression));
    return reader.notes().stream().map(note -> note.wordedFor(SettingNames.OPTIONS)).toList();
  }

  private static AutomatonStages chain(String expression, String... definitions) {
    return new ExpressionReader(null, List.of(definitions)).read(List.of(expression));
  }

  @Test
  void notesAPlusThatTextbookReadsAgainstItsLook() {
    assertThat(notes(Syntax.TEXTBOOK, "[0-9]+\\.[0-9]*"))
        .singleElement()
        .asString()
        .contains("read as union");
    assertThat(notes(Syntax.TEXTBOOK, "a(a+num)*num+"))
        .singleElement()
        .asString()
        .contains("for union write |");
    assertThat(Stream.of("a(a+num)*", "[a-z] + [0-9]", "num+(\\.num+)?", "(a+b)+"))
        .allMatch(expression -> notes(Syntax.TEXTBOOK, expression).isEmpty());
  }

  static Stream<Arguments> notesWhatMayBeMeantOtherwise() {
    return Rows.of(
        """
        (a|ε)b ⇒ 'ε' chose --syntax textbook; with
        a⁺+b ⇒ where + between operands is union
        (a+b)*abb ⇒ with --syntax textbook it is union
        (0+1)+ ⇒ with --syntax textbook it is union
        a b ⇒ --syntax textbook ignores blanks
        \\d+ \\.\\d+ ⇒ but reads + between operands as union
        letter(letter|digit)* ⇒ --define "letter=[A-Za-z]"
        num* ⇒ write {num}
        0xnum⁺ ⇒ a name inside a word
        (a|eps)b ⇒ the empty string is ε
        (a_b)* ⇒ --syntax course
        a|b|...|z ⇒ the characters between
        [a+b]* ⇒ it groups
        [a–z] ⇒ it makes a range
        [01*0]* ⇒ it groups
        (a|b)*.a.b ⇒ to join, write nothing
        a.b.c ⇒ to join, write nothing
        (a|e)b ⇒ e was read as a letter
        (a⊕b)* ⇒ '⊕' was read as a character
        (a|∧)b⁺ ⇒ '∧' was read as a character
        (a-z)* ⇒ a class is [a-z]
        dd*.dd* ⇒ for a full stop
        [0-9]+.[0-9]+ ⇒ for a full stop
        dd*(.dd*)? ⇒ for a full stop
        ab/cd ⇒ look-ahead
        IF/\\(.*\\) ⇒ look-ahead
        (0U1)* ⇒ for union write |
        '(a|b)*' ⇒ no quotes
        """);
  }

  @ParameterizedTest
  @MethodSource
  void notesWhatMayBeMeantOtherwise(String expression, String note) {
    assertThat(notes(null, expression)).anyMatch(line -> line.contains(note));
    assertThat(notes(Syntax.USUAL, expression)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a|b)*abb",
        "a+b+",
        "[0-9]+\\.[0-9]+",
        "[A-Za-z_]\\w*",
        "( |\\t)+",
        " ",
        "my_name",
        "\"[^\"]*\"",
        "'.'",
        "/\\*([^*]|\\*+[^*/])*\\*+/",
        "[a-z0-9+/]",
        "{num}+",
        "a.*b.c",
        "a.c",
        "a|e|i|o|u",
        "≤|≥",
        "(a\\⊕b)*",
        "//.*",
        "<|/|>",
        "a\\/b",
        "->",
        "如果"
      })
  void saysNothingOfTheUsual(String expression) {
    assertThat(notes(null, expression)).isEmpty();
  }

  @Test
  void aNameStandsForItsWholeExpressionInAnyOrder() {
    AutomatonStages chain = chain("{pair}*", "pair = {bit}{bit}", "bit -> 0|1");
    assertThat(Stream.of("", "0110", "011", "0").map(chain::matches))
        .containsExactly(true, true, false, false);
    assertThat(chain("Σ²", "Σ = {0, 1}").matches("10")).isTrue();
    assertThat(chain("{d}", "d → 0 | 1 | … | 9").matches("7")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a-b->x", "a-b-->x", "<a-b> ::= x", "a-b := x", "a-b  ⟶\t x", "<a-b>->x"})
  void aDefinitionMayBeWrittenAsInAGrammar(String definition) {
    assertThat(chain("{a-b}", definition).matches("x")).isTrue();
  }

  @Test
  void theWorkingSetsNothingApartIfEveryStateAccepts() {
    assertThat(TextView.working(chain("a*"), Stage.MIN)).contains("{D0,D1}\n  every state accepts");
  }

  static Stream<Arguments> refuses() {
    return Rows.of(
        """
        a ⇒ nothing ⇒ write NAME=REGEX
        a ⇒ x=a;x=b ⇒ defined twice
        a ⇒ x={y};y=a{x} ⇒ cannot use itself
        {leter} ⇒ letter=a ⇒ did you mean letter?
        Σ* ⇒ x=a ⇒ --define "Σ=a|b"
        (0+1)^* ⇒ x=a ⇒ add --syntax textbook
        (a|\uFFFD\uFFFD)b ⇒ x=a ⇒ was lost
        """);
  }

  @ParameterizedTest
  @MethodSource
  void refuses(String expression, String definitions, String cause) {
    assertThatThrownBy(() -> chain(expression, definitions.split(";")))
        .isInstanceOf(AutomatonException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void namesThatDoubleAtEachStepMeetALimit() {
    String[] doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> i == 0 ? "n0=a" : "n%d={n%d}{n%d}".formatted(i, i - 1, i - 1))
            .toArray(String[]::new);
    assertThatThrownBy(() -> chain("{n59}", doubling)).hasMessageContaining("limit");
  }
}
