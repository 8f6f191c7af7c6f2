package dev.clex.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.automata.Dfa;
import dev.clex.automata.Mealy;
import dev.clex.automata.Nfa;
import dev.clex.automata.Regex;
import dev.clex.automata.RegexException;
import dev.clex.automata.Rule;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.SettingNames;
import dev.clex.classroom.automata.reading.ExpressionReader;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * An expression is refused at a place inside it, or its stages agree. Later lines also serve as
 * definitions.
 */
public final class Expressions {
  private Expressions() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    try {
      List<String> lines = text.lines().toList();
      ExpressionReader reader = new ExpressionReader(null, lines.stream().skip(1).toList());
      reader.read(List.of(lines.isEmpty() ? "" : lines.get(0)));
      assertThat(reader.notes())
          .map(note -> note.wordedFor(SettingNames.OPTIONS))
          .noneMatch(note -> note.codePoints().anyMatch(Character::isISOControl));
    } catch (AutomatonException refused) {
      assertThat(refused.index().orElse(0)).isBetween(0, refused.text().length());
    }
    for (Syntax syntax : Syntax.values()) {
      try {
        Nfa nfa = Nfa.of(List.of(new Rule("r", Regex.parse(text, syntax))));
        Dfa minimal = Dfa.of(nfa).minimal();
        for (String probe : List.of("", "a", "ab", text)) {
          assertThat(minimal.match(probe)).isEqualTo(nfa.match(probe));
        }
        assertThat(Mealy.of(minimal).size()).isPositive();
      } catch (RegexException refused) {
        assertThat(refused.index().orElse(0)).isBetween(0, text.length());
      }
    }
  }
}
