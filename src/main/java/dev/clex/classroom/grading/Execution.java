package dev.clex.classroom.grading;

import java.util.Set;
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
  static final Pattern RUNTIME_FAILURE =
      Pattern.compile(
          "\\b(?:\\w*IndexOutOf(?:Bounds|Range)Exception|Null(?:Pointer|Reference)Exception"
              + "|(?:Index|Recursion|StackOverflow|OutOfMemory)Error)\\b");

  /** Tells whether the system or the program's runtime stopped it. Any other status is its own. */
  boolean crashed() {
    boolean windowsException = status >>> 16 == 0xC000;
    return SIGNALS.contains(status)
        || windowsException
        || (status != 0 && RUNTIME_FAILURE.matcher(messages).find());
  }
}
