package dev.clex.classroom.grading.running;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to run a lexer.
 *
 * @param words the program and its arguments, in which {@code {}} is the input's path
 * @param inputName the file that it reads in its working folder, if any
 * @param resultName the file that it writes there, if any
 * @param timeout the limit for each run; null to derive one from the first run
 */
public record LexerCommand(
    List<String> words,
    @Nullable String inputName,
    @Nullable String resultName,
    @Nullable Duration timeout) {
  boolean hasFixedNames() {
    return inputName != null || resultName != null;
  }

  boolean readsStandardInput() {
    return inputName == null && words.stream().noneMatch(word -> word.contains("{}"));
  }
}
