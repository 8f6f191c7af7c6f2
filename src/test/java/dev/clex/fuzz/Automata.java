package dev.clex.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.automata.RegexException;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.SettingNames;
import dev.clex.classroom.automata.Stage;
import dev.clex.classroom.automata.reading.ExpressionReader;
import dev.clex.classroom.automata.working.Equivalence;
import dev.clex.classroom.automata.working.TextView;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * A grammar, a table or a JFLAP file is refused at a place inside it, or every stage of it can be
 * shown, and its expression is the same language.
 */
public final class Automata {
  private Automata() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    ExpressionReader reader = new ExpressionReader(null, List.of());
    try {
      AutomatonStages read = reader.readAutomaton("input", text);
      assertSafe(TextView.all(read, true) + TextView.of(read, Stage.GRAMMAR));
      reader.notes().forEach(note -> assertSafe(note.wordedFor(SettingNames.OPTIONS)));
      String expression = TextView.of(read, Stage.REGEX).strip();
      assertThat(new Equivalence(read, reader.read(List.of(expression))).witness()).isEmpty();
    } catch (AutomatonException refused) {
      assertThat(refused.index().orElse(0)).isBetween(0, refused.text().length());
      assertThat(refused.text()).isIn("", text);
      assertSafe(refused.wordedFor(SettingNames.OPTIONS));
    } catch (RegexException refused) {
      assertThat(refused.isLimit()).isTrue();
    }
  }

  private static void assertSafe(String shown) {
    assertThat(shown.chars()).noneMatch(c -> c != '\n' && Character.isISOControl(c));
  }
}
