package dev.clex.cup;

import dev.clex.fault.Fault;
import dev.clex.fault.Severity;
import java.util.Optional;
import java_cup.runtime.ComplexSymbolFactory.Location;

/**
 * What a {@link CupScanner} tells its listener.
 *
 * @param location where it applies; in the original file if line markers are followed
 * @param severity how much it weighs
 * @param text what is wrong, on one line
 * @param fault the lexical fault, unless the message is the scanner's own
 */
public record Message(Location location, Severity severity, String text, Optional<Fault> fault) {
  /** Returns one line, such as {@code a.c:3:7: error: stray '@' in program [stray-character]}. */
  @Override
  public String toString() {
    String code = fault.map(known -> " [" + known.code() + "]").orElse("");
    return MessageQuoting.place(location) + ": " + severity + ": " + text + code;
  }
}
