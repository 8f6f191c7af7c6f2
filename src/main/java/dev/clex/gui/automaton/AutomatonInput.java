package dev.clex.gui.automaton;

import dev.clex.automata.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands in the page's fields: an expression, or a definition, on each line.
 *
 * @param syntax null to have it guessed
 */
record AutomatonInput(String expressions, String definitions, @Nullable Syntax syntax) {
  /** Returns the lines that are not empty. A blank is a letter in some syntaxes. */
  static List<String> lines(String field) {
    return field.lines().filter(line -> !line.isEmpty()).toList();
  }
}
