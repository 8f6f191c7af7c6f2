package dev.clex.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Gives each fuzz target the inputs in its folder: its seeds, and all that it has found. */
class CorpusTest {
  static List<Path> passes() throws IOException {
    try (Stream<Path> paths = Files.walk(Path.of("src/test/fuzz"))) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource
  void passes(Path input) throws IOException, ReflectiveOperationException {
    Class<?> target = Class.forName("dev.clex.fuzz." + input.getParent().getFileName());
    Object bytes = Files.readAllBytes(input);
    assertThatCode(() -> target.getMethod("fuzzerTestOneInput", byte[].class).invoke(null, bytes))
        .doesNotThrowAnyException();
  }
}
