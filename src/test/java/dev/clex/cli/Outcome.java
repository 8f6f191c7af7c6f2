package dev.clex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.cli.run.Run;
import dev.clex.cli.run.Sink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** What one run of the command line gave. */
public record Outcome(int status, String out, String err) {
  /** The java of this JVM. */
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** A test's process is too short to repay the JVM's optimising compiler. */
  public static final String QUICK = "-XX:TieredStopAtLevel=1";

  /** The runnable jar, which exists for the tests named *IT. */
  public static final String JAR = Path.of("target/clex.jar").toAbsolutePath().toString();

  /** The library jar, for the same tests. */
  public static final String LIBRARY = System.getProperty("clex.library", "");

  /** Runs in this JVM, with the given standard input. */
  public static Outcome piped(String input, Object... words) {
    return with(input, false, run -> Main.run(strings(words), run));
  }

  static Outcome of(Object... words) {
    return piped("", words);
  }

  static List<String> strings(Object... words) {
    return Stream.of(words).map(Object::toString).toList();
  }

  /** Runs with a terminal as standard output. */
  static Outcome onTerminal(String input, Object... words) {
    return with(input, true, run -> Main.run(strings(words), run));
  }

  /** Runs with a terminal as standard error. */
  static Outcome withFaultsOnTerminal(Object... words) {
    return with("", false, true, run -> Main.run(strings(words), run));
  }

  static Outcome with(String input, boolean terminal, ToIntFunction<Run> command) {
    return with(input, terminal, false, command);
  }

  private static Outcome with(
      String input, boolean terminal, boolean errorTerminal, ToIntFunction<Run> command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        command.applyAsInt(
            new Run(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new Sink("standard output", out, UTF_8, terminal),
                new Sink("standard error", err, UTF_8, errorTerminal)));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Runs the jar as a process with the given heap. */
  static Outcome jar(String heap, Object... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(JAVA, QUICK, "-Xmx" + heap, "-jar", JAR));
    Stream.of(words).map(Object::toString).forEach(command::add);
    return process(new ProcessBuilder(command));
  }

  /** Runs a POSIX shell's script in a folder. There, {@code clex} runs the jar. */
  public static Outcome shell(Path folder, String script) throws IOException, InterruptedException {
    String function =
        "clex() { \"%s\" %s $HEAP -jar \"%s\" \"$@\"; }\n".formatted(JAVA, QUICK, JAR);
    return process(new ProcessBuilder("sh", "-c", function + script).directory(folder.toFile()));
  }

  /** Runs a process to its end. */
  public static Outcome process(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("clex", ".out");
    Path err = Files.createTempFile("clex", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      if (!process.waitFor(3, TimeUnit.MINUTES)) {
        throw new AssertionError("hangs: " + builder.command());
      }
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      // Windows keeps a file while a process that the child started still has it open.
      Stream.of(out.toFile(), err.toFile())
          .filter(file -> !file.delete())
          .forEach(File::deleteOnExit);
    }
  }
}
