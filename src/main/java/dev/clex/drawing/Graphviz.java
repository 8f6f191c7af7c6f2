package dev.clex.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs Graphviz's {@code dot}. */
public final class Graphviz {
  /** A larger picture cannot be read, and its layout can take minutes. */
  private static final int MOST_LINES = 1000;

  private static final int MOST_SECONDS = 30;

  private Graphviz() {}

  /**
   * Turns the output of {@link DotView} into SVG.
   *
   * @throws IOException with a message for the user
   */
  public static String svg(String dot) throws IOException {
    if (dot.lines().count() > MOST_LINES) {
      throw new IOException(
          "the picture would pass the limit of "
              + MOST_LINES
              + " states and edges; try --stage min, or --format dot");
    }
    Path in = Files.createTempFile("clex", ".dot");
    Path out = Files.createTempFile("clex", ".svg");
    try {
      Files.write(in, dot.getBytes(UTF_8));
      ProcessBuilder call = new ProcessBuilder("dot", "-Tsvg").redirectInput(in.toFile());
      await(
          start(call.redirectOutput(out.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD)));
      return Files.readString(out);
    } finally {
      Files.deleteIfExists(in);
      Files.deleteIfExists(out);
    }
  }

  private static Process start(ProcessBuilder call) throws IOException {
    try {
      return call.start();
    } catch (IOException missing) {
      throw new IOException(
          "SVG needs Graphviz's dot on the PATH; install it with 'apt install graphviz', 'brew"
              + " install graphviz' or 'winget install graphviz', or use --format dot",
          missing);
    }
  }

  private static void await(Process dot) throws IOException {
    try {
      if (!dot.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException("Graphviz's dot took over " + MOST_SECONDS + " s; use --format dot");
      } else if (dot.exitValue() != 0) {
        throw new IOException("Graphviz's dot failed with status " + dot.exitValue());
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", interrupted);
    } finally {
      dot.destroyForcibly();
    }
  }
}
