package dev.clex.fault;

import dev.clex.token.Position;
import java.util.Optional;

/**
 * One lexical mistake. The words of message and suggestion are for people and may change; they are
 * single lines, with control characters escaped.
 *
 * @param code what sort of fault it is
 * @param severity how serious it is where it stands
 * @param start its first character
 * @param end the position after its last character
 * @param message what is wrong
 * @param suggestion what to do about it
 * @param fix the edit that fixes it, where that is plain
 */
public record Fault(
    FaultCode code,
    Severity severity,
    Position start,
    Position end,
    String message,
    String suggestion,
    Optional<Fix> fix) {
  /** Returns one line, such as {@code 3:7: error: stray '@' in program [stray-character]}. */
  @Override
  public String toString() {
    return start + ": " + severity + ": " + message + " [" + code + "]";
  }
}
