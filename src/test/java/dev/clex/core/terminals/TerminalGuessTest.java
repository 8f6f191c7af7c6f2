package dev.clex.core.terminals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Language;
import dev.clex.cli.Outcome;
import dev.clex.core.driver.Inside;
import dev.clex.token.Dialect;
import dev.clex.token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalGuessTest {
  private static TerminalTable table(String names, AvailableTokens tokens) {
    return new TerminalTable(List.of(names.split(" ", -1)), tokens, TerminalRules.CLASSIC);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          PLUS WHILE LPAREN INT_LIT ID ¦ ''
          READ PLUS ¦ READ
          LBRACKET LPAREN IF ¦ LBRACKET
          LBRACKET LBRACE LPAREN IF ¦ ''
          EQ EQUALS ¦ EQ EQUALS
          EQ ASSIGN ¦ ''
          AND ¦ AND
          AND BIT_AND ¦ ''
          """)
  void aGuessIsSureOnlyByAWideMargin(String names, String unsure) {
    assertThat(table(names, new AvailableTokens(Dialect.GNU23, null)).guesses())
        .containsExactlyInAnyOrder(unsure.isEmpty() ? new String[0] : unsure.split(" ", -1));
  }

  private static TerminalTable table(String names, String language) {
    Language read = Language.of("a", language);
    return table(names, new AvailableTokens(Dialect.C99, Inside.of(read).lexicon()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from c99\nname identifier ID\nkeyword se SE\nwithout int",
        "identifier [a-z]+ ID\nkeyword se SE",
        "identifier [a-z]+ ID\nkeywords se",
        "identifier [a-z]+"
      })
  void intAndStringTakeNoNameFromALanguageThatLacksThem(String language) {
    TerminalTable table = table("ID SE IF INT STRING STR_LIT", language);
    assertThat(table.terminal(Kind.IDENTIFIER, "string")).isEqualTo("ID");
    assertThat(table.feeders().get("INT")).isEmpty();
  }

  @Test
  void aLanguageThatStartsFromCHasItsInt() {
    TerminalTable table = table("ID SE INT NUM", "from c99\nname identifier ID\nkeyword se SE");
    assertThat(table.terminal(Kind.INT, "int")).isEqualTo("INT");
  }

  @Test
  void theFileSaysWhereEachLineComesFromAndFeedsNoUnusedTerminal() {
    String cup = "terminal AND, NEG, MINUS, INT; e ::= e AND e {: INT :} | MINUS e:INT %prec NEG;";
    assertThat(Outcome.piped(cup, "terminals", "-").out().replaceAll(" +", " "))
        .contains("\noperator - MINUS # a sure name\noperator && AND # a guess: check it\n")
        .contains("\nwithout int\n")
        .containsPattern("# No production has these.*\n# NEG INT\n");
  }

  @Test
  @Timeout(15)
  void tenThousandTerminalsAreRefusedAtOnce() {
    String names =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "W" + i / 2 + (i % 2 == 0 ? "_PLUS" : "_A") + ", WORD" + i)
            .collect(Collectors.joining(", "));
    assertThat(Outcome.piped("terminal " + names + ";", "terminals", "-").err())
        .contains("do not fit a language file");
  }

  @Test
  void theAssignmentIsTheCheapestOfAll() {
    Random random = new Random(26);
    for (int round = 0; round < 300; round++) {
      Map<String, Map<String, Long>> options = new HashMap<>();
      for (int name = 0; name < 5; name++) {
        Map<String, Long> costs = new HashMap<>(Map.of("none" + name, 16L));
        random.ints(3, 0, 4).forEach(token -> costs.put("t" + token, random.nextLong(-9, 20)));
        options.put("n" + name, costs);
      }
      Assignment assignment = new Assignment(options);
      long sum =
          options.keySet().stream()
              .mapToLong(name -> options.get(name).get(assignment.choices.get(name)))
              .sum();
      assertThat(assignment.choices.values()).doesNotHaveDuplicates();
      assertThat(sum)
          .isEqualTo(assignment.cost)
          .isEqualTo(cheapest(new ArrayList<>(options.values()), new HashSet<>()));
    }
  }

  private static long cheapest(List<Map<String, Long>> names, Set<String> taken) {
    long least = names.isEmpty() ? 0 : Integer.MAX_VALUE;
    for (String option : names.isEmpty() ? Set.<String>of() : names.get(0).keySet()) {
      if (taken.add(option)) {
        long rest = cheapest(names.subList(1, names.size()), taken);
        least = Math.min(least, names.get(0).get(option) + rest);
        taken.remove(option);
      }
    }
    return least;
  }
}
