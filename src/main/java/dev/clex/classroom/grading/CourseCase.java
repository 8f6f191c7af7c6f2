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
public final class CourseCase {
  private static final Pattern ANSWER =
      Pattern.compile("(?i).*\\.(?:out|ans|answer|expected)|(?:output|answer|expected).*\\.txt");

  /**
   * What is dropped from two names to pair them: a.c with a.out, testfile1.txt with output1.txt.
   */
  private static final Pattern AFFIXES =
      Pattern.compile("(?i)^(?:testfile|input|output|answer|expected)|(?:\\.[a-z]+)+$");

  private static final int MOST_BYTES = 1 << 20;

  private final String name;
  private final byte[] bytes;
  private final Input input;
  private final @Nullable String answer;

  private CourseCase(String name, Path file, @Nullable Path answer, TestedLanguage language)
      throws IOException {
    if (Files.size(file) > MOST_BYTES
        || (answer != null && Files.size(answer) > 64L * MOST_BYTES)) {
      throw new IOException("an input may have 1 MiB, and its answer 64 MiB");
    }
    this.name = name;
    this.bytes = Files.readAllBytes(file);
    this.input = Input.of(Lexer.of(bytes, language.options));
    this.answer = answer == null ? null : OutputChecker.decode(Files.readAllBytes(answer));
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
        } else if (!folder
            .relativize(file)
            .toString()
            .matches("(?is)(?:.*[/\\\\])?(?:\\.|readme).*")) {
          inputs.add(file);
        }
      }
      List<CourseCase> cases = new ArrayList<>();
      for (Path file : inputs) {
        current = file;
        cases.add(new CourseCase(file.toString(), file, answers.get(stem(file)), language));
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

  String name() {
    return name;
  }

  byte[] bytes() {
    return bytes;
  }

  Input input() {
    return input;
  }

  @Nullable String answer() {
    return answer;
  }
}
