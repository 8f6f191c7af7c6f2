package dev.clex.core.check;

import dev.clex.core.check.context.CompileStatus;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Severity;

/**
 * A fault before it has words.
 *
 * @param token the offset of the token that holds it, or -1 if its range is in file offsets
 * @param demotedBy the place that made a warning of an error, else {@link CompileStatus#COMPILED}
 */
public record Finding(
    FaultCode code, Severity severity, int token, int start, int end, CompileStatus demotedBy) {
  static final int NO_TOKEN = -1;
}
