package dev.clex.gui.automaton;

import dev.clex.automata.RegexException;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.working.Equivalence;
import dev.clex.gui.automaton.AutomatonInput.Reading;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of comparing the page's two automata.
 *
 * @param verdict a sentence; empty if there is nothing to compare
 * @param failure what is wrong with the second
 */
record Comparison(
    String verdict, boolean equal, List<String> notes, @Nullable RuntimeException failure) {
  static final Comparison NONE = new Comparison("", false, List.of(), null);

  static Comparison of(@Nullable AutomatonStages first, Reading second) {
    AutomatonStages other = second.stages();
    if (first == null || other == null) {
      return new Comparison("", false, List.of(), second.failure());
    }
    try {
      Optional<String> witness = new Equivalence(first, other).witness();
      String verdict =
          witness
              .map(text -> difference(text, first.matches(text)))
              .orElse("Equal: both accept the same texts");
      return new Comparison(verdict, witness.isEmpty(), second.notes(), null);
    } catch (AutomatonException | RegexException tooLarge) {
      return new Comparison("", false, List.of(), tooLarge);
    }
  }

  private static String difference(String text, boolean byFirst) {
    return "Different: only the %s accepts %s"
        .formatted(
            byFirst ? "first" : "second", text.isEmpty() ? "the empty text, ε" : "'" + text + "'");
  }
}
