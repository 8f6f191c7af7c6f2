package dev.clex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** What one run of the command line gave. */
public record Run(int status, String out, String err) {
  /** The java of this JVM. */
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** The runnable jar, which exists for the tests named *IT. */
  public static final String JAR = Path.of("target/clex.jar").toAbsolutePath().toString();

  /** The library jar, for the same tests. */
  public static final String LIBRARY = System.getProperty("clex.library", "");

  /** Runs in this JVM, with the given standard input. */
  public static Run piped(String input, Object... words) {
    return with(
        input, console -> Main.run(Stream.of(words).map(Object::toString).toList(), console));
  }

  static Run of(Object... words) {
    return piped("", words);
  }

  static Run with(String input, ToIntFunction<Console> command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new Sink("standard output", out, UTF_8, false),
            new Sink("standard error", err, UTF_8, false));
    int status = command.applyAsInt(console);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs the jar as a process with the given heap. */
  static Run jar(String heap, Object... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx" + heap, "-jar", JAR));
    Stream.of(words).map(Object::toString).forEach(command::add);
    return process(new ProcessBuilder(command));
  }

  /** Runs a POSIX shell's script in a folder. There, {@code clex} runs the jar. */
  public static Run shell(Path folder, String script) throws IOException, InterruptedException {
    String function = "clex() { \"" + JAVA + "\" $HEAP -jar \"" + JAR + "\" \"$@\"; }\n";
    return process(new ProcessBuilder("sh", "-c", function + script).directory(folder.toFile()));
  }

  /** Runs a process to its end. */
  public static Run process(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("clex", ".out");
    Path err = Files.createTempFile("clex", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      if (!process.waitFor(3, TimeUnit.MINUTES)) {
        throw new AssertionError("hangs: " + builder.command());
      }
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
