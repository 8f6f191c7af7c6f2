package dev.clex.cup;

import dev.clex.core.output.Printable;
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
  private static final int LONGEST_FILE_NAME = 4096;

  /** Returns one line, such as {@code a.c:3:7: error: stray '@' in program [stray-character]}. */
  @Override
  public String toString() {
    String code = fault.map(known -> " [" + known.code() + "]").orElse("");
    return place(location) + ": " + severity + ": " + text + code;
  }

  /** A line marker may give any text as the file, which must not steer a terminal or flood it. */
  static String place(Location location) {
    String file = location.getUnit();
    file = file.length() > LONGEST_FILE_NAME ? file.substring(0, LONGEST_FILE_NAME) + "..." : file;
    return Printable.of(file) + ":" + location.getLine() + ":" + location.getColumn();
  }
}
