package dev.clex.classroom.automata.tokens;

import java.util.List;

/**
 * The run of a token's diagram from the start of a text to an exit.
 *
 * @param steps the start, and then a step for each character read
 * @param result the exit's token or fault, or the class that it leads to; "" if no edge fitted
 * @param givenBack what was read beyond the token, and is read again
 * @param length how many chars were read and not given back
 * @param accepted whether the exit is that of a token
 * @param failed whether the exit is that of a fault
 */
public record TokenRun(
    TokenDiagram diagram,
    List<Step> steps,
    String result,
    String givenBack,
    int length,
    boolean accepted,
    boolean failed) {
  /**
   * Where a character leads.
   *
   * @param read the character, safe to print; "EOF" after the text, and "" at the start
   * @param at the character's index in the text
   * @param givesBack whether the character is read again
   */
  public record Step(String read, int state, int at, boolean givesBack) {}
}
