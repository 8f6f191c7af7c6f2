package dev.clex.gui.automaton;

import dev.clex.automata.RegexException;
import dev.clex.automata.Syntax;
import dev.clex.classroom.automata.AutomatonException;
import dev.clex.classroom.automata.AutomatonStages;
import dev.clex.classroom.automata.SettingNames;
import dev.clex.classroom.automata.reading.AutomatonReader;
import dev.clex.classroom.automata.reading.ExpressionReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands in the page's fields.
 *
 * @param first expressions, one on each line, or a grammar, a table or a JFLAP file
 * @param second the same, to compare with; or empty
 * @param syntax null to have it guessed
 * @param table whether a field of several lines is a table, though it does not look like one
 */
record AutomatonInput(
    String first, String second, String definitions, @Nullable Syntax syntax, boolean table) {
  /** How advice names the page's controls. */
  private static final SettingNames CONTROLS =
      new SettingNames("the syntax", "choose the syntax", "the definition", "the syntax table", "");

  /**
   * One field's automaton.
   *
   * @param stages null if the field is empty or has a mistake
   * @param notes doubts about the reading
   */
  record Reading(
      @Nullable AutomatonStages stages, List<String> notes, @Nullable RuntimeException failure) {
    static final Reading EMPTY = new Reading(null, List.of(), null);
  }

  /** Reads {@link #first} or {@link #second}. */
  Reading read(String field) {
    // A line of blanks is kept, since a blank is a letter in some syntaxes.
    List<String> lines = field.lines().filter(line -> !line.isEmpty()).toList();
    if (lines.isEmpty()) {
      return Reading.EMPTY;
    }
    ExpressionReader reader = null;
    try {
      reader =
          new ExpressionReader(
              syntax, definitions.lines().filter(line -> !line.isBlank()).toList());
      AutomatonStages stages =
          (table && lines.size() > 1) || AutomatonReader.recognises(field)
              ? reader.readAutomaton("the input", field)
              : reader.read(lines);
      return new Reading(stages, notes(reader), null);
    } catch (AutomatonException | RegexException wrong) {
      return new Reading(null, reader == null ? List.of() : notes(reader), wrong);
    }
  }

  private static List<String> notes(ExpressionReader reader) {
    return reader.notes().stream().map(note -> note.wordedFor(CONTROLS)).toList();
  }

  /** Returns a failure's message in the page's words. */
  static String words(RuntimeException failure) {
    if (failure instanceof AutomatonException wrong) {
      return (wrong.line() > 0 && wrong.text().contains("\n") ? "line " + wrong.line() + ": " : "")
          + wrong.wordedFor(CONTROLS);
    }
    return String.valueOf(failure.getMessage());
  }
}
