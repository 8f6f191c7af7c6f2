package dev.clex.classroom.grading;

import dev.clex.Lexer;
import dev.clex.classroom.grading.running.GradingException;
import dev.clex.core.io.IoErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of a course's own inputs, with its answer if the course has one. */
@SuppressWarnings("ArrayRecordComponent") // No case is compared, and the bytes are only read.
public record CourseCase(String name, byte[] bytes, Input input, @Nullable String answer) {
  private static final Pattern ANSWER =
      Pattern.compile("(?i).*\\.(?:out|ans|answer|expected)|(?:output|answer|expected).*\\.txt");

  private static final Pattern NO_INPUT = Pattern.compile("(?is)(?:.*[/\\\\])?(?:\\.|readme).*");

  /** What is dropped from names to pair them: a.c with a.out, testfile1.txt with output1.txt. */
  private static final Pattern AFFIXES =
      Pattern.compile("(?i)^(?:testfile|input|output|answer|expected)|(?:\\.[a-z]+)+$");

  private static final int MOST_BYTES = 1 << 20;

  private static CourseCase read(Path file, @Nullable Path answer, TestedLanguage language)
      throws IOException {
    if (Files.size(file) > MOST_BYTES
        || (answer != null && Files.size(answer) > 64L * MOST_BYTES)) {
      throw new IOException("an input may have 1 MiB, and its answer 64 MiB");
    }
    byte[] bytes = Files.readAllBytes(file);
    String expected = answer == null ? null : OutputChecker.decode(Files.readAllBytes(answer));
    return new CourseCase(
        file.toString(), bytes, Input.of(Lexer.of(bytes, language.options)), expected);
  }

  /** Reads the files in and below a folder, but for hidden ones and READMEs. */
  public static List<CourseCase> readAll(Path folder, TestedLanguage language)
      throws GradingException {
    Path current = folder;
    try (Stream<Path> walk = Files.walk(folder)) {
      List<Path> inputs = new ArrayList<>();
      Map<Path, Path> answers = new LinkedHashMap<>();
      for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
        if (ANSWER.matcher(String.valueOf(file.getFileName())).matches()) {
          answers.put(stem(file), file);
        } else if (!NO_INPUT.matcher(folder.relativize(file).toString()).matches()) {
          inputs.add(file);
        }
      }
      List<CourseCase> cases = new ArrayList<>();
      for (Path file : inputs) {
        current = file;
        cases.add(read(file, answers.get(stem(file)), language));
      }
      inputs.forEach(file -> answers.remove(stem(file)));
      if (!answers.isEmpty()) {
        throw new GradingException(
            answers.values().iterator().next() + " is an answer with no input beside it");
      } else if (cases.isEmpty()) {
        throw new GradingException(folder + " has no input");
      }
      return cases;
    } catch (IOException unreadable) {
      throw new GradingException(current + ": " + IoErrors.of(unreadable));
    } catch (UncheckedIOException unreadable) {
      throw new GradingException(folder + " could not be read to its end");
    }
  }

  private static Path stem(Path file) {
    return file.resolveSibling(
        "_" + AFFIXES.matcher(String.valueOf(file.getFileName())).replaceAll(""));
  }
}
