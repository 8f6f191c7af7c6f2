package dev.clex.classroom.grading.running;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What one run of the lexer under test gave.
 *
 * @param listing its standard output, or its result file
 * @param messages what it printed elsewhere
 */
public record Execution(Ending ending, int status, String listing, String messages) {
  /** How a run ended. */
  public enum Ending {
    EXITED,
    TIMED_OUT,
    TOO_MUCH_OUTPUT
  }

  /** 128 plus SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE, SIGKILL and SIGSEGV, on Linux or macOS. */
  private static final Set<Integer> SIGNALS = Set.of(132, 133, 134, 135, 136, 137, 138, 139);

  /** Java, Python and C# exit with 1 on these too, but nobody throws them to report an error. */
  private static final Pattern RUNTIME_FAILURE =
      Pattern.compile(
          "\\b(?:\\w*IndexOutOf(?:Bounds|Range)Exception|Null(?:Pointer|Reference)Exception"
              + "|(?:Index|Recursion|StackOverflow|OutOfMemory)Error)\\b");

  /** Returns how the system or the program's runtime stopped it. Any other status is its own. */
  public Optional<String> crash() {
    if (SIGNALS.contains(status)) {
      return Optional.of("signal " + (status - 128));
    } else if (status >>> 16 == 0xC000) {
      return Optional.of("Windows exception 0x%X".formatted(status));
    }
    return RUNTIME_FAILURE
        .matcher(status == 0 ? "" : messages)
        .results()
        .map(MatchResult::group)
        .findFirst();
  }
}
