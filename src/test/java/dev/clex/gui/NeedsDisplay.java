package dev.clex.gui;

import java.io.IOException;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Skips a test class where no window can be shown, and says so in the build's output. */
final class NeedsDisplay implements ExecutionCondition {
  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    try {
      Display.require();
      return ConditionEvaluationResult.enabled("there is a display");
    } catch (IOException | LinkageError none) {
      String reason =
          context.getDisplayName() + " is skipped: it needs a display, as under xvfb-run";
      System.err.println(reason);
      return ConditionEvaluationResult.disabled(reason);
    }
  }
}
