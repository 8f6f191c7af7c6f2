package dev.clex.core.check;

import dev.clex.core.check.context.CompileStatus;
import dev.clex.fault.FaultCode;
import dev.clex.fault.Severity;
import org.jspecify.annotations.Nullable;

/**
 * A fault before it has words.
 *
 * @param severity before the options have had their say
 * @param token the offset of the token that holds the fault, or of the {@code #if} for a branch
 *     after {@code #else}; -1 if the range is in file offsets
 * @param demotedBy the place that made a warning of an error, else {@link CompileStatus#COMPILED}
 * @param match what a confusable name imitates
 */
public record Finding(
    FaultCode code,
    Severity severity,
    int token,
    int start,
    int end,
    CompileStatus demotedBy,
    ConfusableNames.@Nullable Match match) {
  static final int NO_TOKEN = -1;
}
