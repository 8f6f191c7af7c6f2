package dev.clex.classroom.grading;

import dev.clex.classroom.grading.running.GradingException;
import dev.clex.classroom.grading.running.LexerCommand;
import dev.clex.classroom.grading.running.LexerProcess;
import dev.clex.core.io.IoErrors;
import dev.clex.core.layout.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Grades one lexer, or a class's.
 *
 * @param layout the listings' layout; null to learn each lexer's
 */
public record Grading(Suite suite, LexerCommand command, @Nullable Layout layout) {
  /** Grades the command as run in a folder, and calls {@code progress} after each topic. */
  public Grade grade(String name, Path folder, Runnable progress) {
    try (LexerProcess process =
        new LexerProcess(command, folder, suite.language.extension(), OutputChecker::decode)) {
      return new Grader(suite, process, layout).grade(name, progress);
    } catch (GradingException failure) {
      return Grade.unread(name, String.valueOf(failure.getMessage()));
    }
  }

  /** Returns the folders in a class's folder that are not hidden, but for the given others. */
  public static List<Path> students(Path folder, List<Path> others) throws GradingException {
    List<Path> skipped = others.stream().map(other -> other.toAbsolutePath().normalize()).toList();
    try (Stream<Path> children = Files.list(folder)) {
      List<Path> students =
          children
              .filter(child -> Files.isDirectory(child) && !name(child).startsWith("."))
              .filter(child -> !skipped.contains(child.toAbsolutePath().normalize()))
              .sorted()
              .toList();
      if (students.isEmpty()) {
        throw new GradingException(folder + " has no folders; --class takes one for each student");
      }
      return students;
    } catch (IOException unreadable) {
      throw new GradingException(
          folder + ": " + (Files.isRegularFile(folder) ? "not a folder" : IoErrors.of(unreadable)));
    }
  }

  /** Grades several students at a time, and calls {@code progress} after each. */
  public List<Grade> gradeAll(List<Path> students, int jobs, Runnable progress) {
    ExecutorService workers = Executors.newFixedThreadPool(Math.min(jobs, students.size()));
    try {
      List<CompletableFuture<Grade>> grades = new ArrayList<>();
      for (Path folder : students) {
        grades.add(
            CompletableFuture.supplyAsync(() -> grade(name(folder), folder, () -> {}), workers)
                .whenComplete((done, failure) -> progress.run()));
      }
      return grades.stream().map(CompletableFuture::join).toList();
    } finally {
      workers.shutdownNow();
    }
  }

  private static String name(Path folder) {
    return String.valueOf(folder.getFileName());
  }
}
