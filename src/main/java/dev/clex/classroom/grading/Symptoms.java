package dev.clex.classroom.grading;

import static java.util.stream.Collectors.joining;

import dev.clex.classroom.grading.Symptom.Effect;
import dev.clex.classroom.grading.running.Execution;
import dev.clex.classroom.grading.running.Execution.Ending;
import dev.clex.classroom.marking.verdict.Mistake;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.output.Printable;
import dev.clex.token.Position;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns what marking found in a run, or how the run ended, into a {@link Symptom}. */
final class Symptoms {
  private Symptoms() {}

  /**
   * Returns the symptom of a mistake; {@code falseError} is an error report that marking missed.
   */
  static Symptom of(Input input, Mistake mistake, Verdict verdict, Optional<String> falseError) {
    Effect type = Effect.valueOf(mistake.type().name());
    int at = offset(mistake);
    String expected =
        input.tokens().stream()
            .filter(token -> at >= 0 && token.start().offset() >= at)
            .limit(mistake.expected().map(Mistake.Expected::tokens).orElse(0))
            .limit(4)
            .map(token -> Printable.brief(token.text()) + " (" + Cause.describe(token) + ")")
            .collect(joining(", "));
    if (expected.isEmpty()) {
      expected =
          type == Effect.FALSE_ERROR
              ? "no error"
              : type == Effect.MISSED_ERROR ? "an error" : "no token here";
    }
    boolean worded =
        List.of(
                Effect.WRONG_CATEGORY,
                Effect.WRONG_POSITION,
                Effect.WRONG_TOTAL,
                Effect.WRONG_LAYOUT,
                Effect.UNREADABLE)
            .contains(type);
    if (worded) {
      return new Symptom(type, input.text(), at, "", mistake.message());
    }
    // In a short input, an error is what took the token's place; after a comment, it is still lost.
    Optional<String> error =
        verdict.mistakes().stream()
            .filter(other -> other.type() == Mistake.Type.FALSE_ERROR)
            .findFirst()
            .map(Symptoms::got)
            .or(() -> falseError);
    if (error.isPresent() && input.pieces().size() <= 4) {
      boolean comment = input.tokens().size() < input.pieces().size();
      return new Symptom(
          comment ? type : Effect.FALSE_ERROR, input.text(), at, expected, error.get());
    }
    return new Symptom(type, input.text(), at, expected, got(mistake));
  }

  /** Returns what the lexer listed at a mistake, in words. */
  static String got(Mistake mistake) {
    return mistake.got().isEmpty()
        ? "nothing"
        : mistake.got().stream()
            .map(
                got ->
                    (got.error() ? "an error: " : "")
                        + (got.text().isEmpty() || got.label().isEmpty()
                            ? Printable.brief(got.text() + got.label())
                            : Printable.brief(got.text())
                                + " ("
                                + Printable.brief(got.label())
                                + ")"))
            .collect(joining(", "));
  }

  /** Returns the start of the last token that a mistake covers. */
  static int lastOffset(Input input, Mistake mistake) {
    return input.source().tokens().stream()
        .map(token -> token.start().offset())
        .filter(start -> start >= offset(mistake))
        .limit(mistake.expected().map(Mistake.Expected::tokens).orElse(0))
        .reduce(offset(mistake), Math::max);
  }

  /** Returns where a mistake stands in the input, or -1. */
  static int offset(Mistake mistake) {
    return mistake.start().map(Position::offset).orElse(-1);
  }

  /** Returns the symptom of a hang, endless output or a crash; or null if the lexer finished. */
  static @Nullable Symptom abnormal(String input, Execution run) {
    String expected = "the lexer to finish";
    if (run.ending() == Ending.TIMED_OUT) {
      return new Symptom(Effect.HANG, input, -1, expected, "no end within the time limit");
    } else if (run.ending() == Ending.TOO_MUCH_OUTPUT) {
      return new Symptom(Effect.ENDLESS_OUTPUT, input, -1, expected, "more output than the limit");
    }
    return run.crash()
        .map(how -> new Symptom(Effect.CRASH, input, -1, expected, "a crash (" + how + ")"))
        .orElse(null);
  }
}
