package dev.clex.core.check;

import dev.clex.fault.FaultCode;
import dev.clex.fault.Severity;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which warnings and notes are wanted, and how many faults are kept.
 *
 * @param warnings what becomes of a warning, unless its code has a choice of its own
 * @param all whether the warnings of {@code -Wall} are wanted
 * @param chosen the choices for single codes
 * @param ignored the codes that are dropped whatever their severity
 * @param limit how many errors and warnings to keep
 */
public record WarningPolicy(
    Level warnings, boolean all, Map<FaultCode, Level> chosen, Set<FaultCode> ignored, int limit) {
  /** What becomes of a warning or a note. */
  public enum Level {
    REPORT,
    IGNORE,
    AS_ERRORS
  }

  /** Returns the policy of {@code fix}: every fault that is not ignored counts, none is kept. */
  public WarningPolicy forFixing() {
    return new WarningPolicy(Level.REPORT, false, Map.of(), ignored, 0);
  }

  /** Tells whether a code that is off by default has been asked for. */
  boolean asksFor(FaultCode code) {
    Level level = chosen.get(code);
    return warnings != Level.IGNORE && (level == null ? all : level != Level.IGNORE);
  }

  /** Tells whether any code that is off by default has been asked for. */
  boolean asksForExtras() {
    return (all || !chosen.isEmpty())
        && (asksFor(FaultCode.NESTED_COMMENT)
            || asksFor(FaultCode.TRIGRAPH)
            || asksFor(FaultCode.TRAIL_BACKSLASH)
            || asksFor(FaultCode.FLOAT_RANGE));
  }

  /** Returns the severity that a finding gets, or null if it is dropped. As in gcc, -w wins. */
  @Nullable Severity severityOf(FaultCode code, Severity found) {
    if (found == Severity.ERROR) {
      return found;
    } else if (found == Severity.WARNING && warnings == Level.IGNORE) {
      return null;
    }
    Level level = chosen.getOrDefault(code, found == Severity.NOTE ? Level.REPORT : warnings);
    return level == Level.IGNORE ? null : level == Level.AS_ERRORS ? Severity.ERROR : found;
  }
}
