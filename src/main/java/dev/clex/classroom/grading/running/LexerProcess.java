package dev.clex.classroom.grading.running;

import dev.clex.classroom.grading.running.Execution.Ending;
import dev.clex.core.io.IoErrors;
import dev.clex.core.output.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a lexer as a process, one run at a time: many write a file of their own, and two runs would
 * share it. Its streams are files, so that no child that it leaves behind can hold a pipe open.
 */
public final class LexerProcess implements Runner, AutoCloseable {
  private static final Duration FIRST_LIMIT = Duration.ofSeconds(20);
  private static final Duration LEAST_LIMIT = Duration.ofSeconds(2);
  private static final int LIMIT_FACTOR = 5;
  private static final int POLL_MILLIS = 25;

  /** The output of a run may have this many bytes, and 200 more for each byte of its input. */
  private static final int MOST_OUTPUT = 1 << 20;

  private final LexerCommand command;
  private final Function<byte[], String> decoder;
  private final ScratchFolder scratch;
  private final Path input;
  private final Path out;
  private final Path err;
  private final Path result;
  private final ProcessBuilder builder;
  private final Set<ProcessHandle> running = ConcurrentHashMap.newKeySet();
  private final Thread onInterrupt = new Thread(this::cleanUp);
  private @Nullable Duration slowest;
  private boolean closed;

  /** Prepares to run a command as if it were typed in a folder, on files with an extension. */
  public LexerProcess(
      LexerCommand command, Path folder, String extension, Function<byte[], String> decoder)
      throws GradingException {
    this.decoder = decoder;
    this.command = command;
    try {
      this.scratch = new ScratchFolder(folder.toAbsolutePath());
    } catch (IOException failure) {
      throw new GradingException("cannot make a scratch folder: " + IoErrors.of(failure));
    }
    Runtime.getRuntime().addShutdownHook(onInterrupt);
    String inputName = command.inputName();
    String resultName = command.resultName();
    this.out = scratch.root.resolve("stdout");
    this.err = scratch.root.resolve("stderr");
    this.input =
        inputName == null
            ? scratch.root.resolve("input" + extension)
            : scratch.work.resolve(inputName);
    this.result = resultName == null ? out : scratch.work.resolve(resultName);
    List<String> words = new ArrayList<>(List.of(scratch.program(command.words().get(0))));
    if (command.hasFixedNames()) {
      scratch.copyFiles();
    }
    for (String word : command.words().subList(1, command.words().size())) {
      boolean asTyped =
          !command.hasFixedNames() || word.equals(inputName) || word.equals(resultName);
      words.add((asTyped ? word : scratch.argument(word)).replace("{}", input.toString()));
    }
    Path stdin = command.readsStandardInput() ? input : scratch.root.resolve("empty");
    this.builder =
        new ProcessBuilder(words)
            .directory((command.hasFixedNames() ? scratch.work : folder.toAbsolutePath()).toFile())
            .redirectInput(stdin.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
  }

  @Override
  public Execution run(byte[] text) throws GradingException {
    try {
      Process process = start(text);
      long most = MOST_OUTPUT + 200L * text.length;
      Ending ending = await(process, most);
      endAll();
      int status = process.waitFor();
      String messages = (result.equals(out) ? "" : read(out, most)) + read(err, most);
      return new Execution(ending, status, read(result, most), messages);
    } catch (IOException failure) {
      throw new GradingException("cannot use the scratch folder: " + IoErrors.of(failure));
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new GradingException("interrupted");
    }
  }

  private synchronized Process start(byte[] text) throws IOException, GradingException {
    if (closed) {
      throw new GradingException("interrupted");
    }
    Files.createDirectories(input.resolveSibling(""));
    Files.createDirectories(result.resolveSibling(""));
    Files.deleteIfExists(result);
    Files.deleteIfExists(input);
    Files.write(input, text);
    Files.write(scratch.root.resolve("empty"), new byte[0]);
    try {
      Process process = builder.start();
      running.add(process.toHandle());
      return process;
    } catch (IOException failure) {
      Throwable cause = failure.getCause() == null ? failure : failure.getCause();
      String reason = String.valueOf(cause.getMessage()).replaceFirst("^.*error[=:] ?\\d+,? *", "");
      throw new GradingException(
          "cannot start " + Printable.of(command.words().get(0)) + ": " + reason);
    }
  }

  private Ending await(Process process, long most) throws InterruptedException {
    long start = System.nanoTime();
    for (int polls = 1; ; polls++) {
      boolean exited = process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
      Duration taken = Duration.ofNanos(System.nanoTime() - start);
      if (Stream.of(out, err, result).anyMatch(file -> file.toFile().length() > most)) {
        return Ending.TOO_MUCH_OUTPUT;
      } else if (exited) {
        slowest = slowest == null || taken.compareTo(slowest) > 0 ? taken : slowest;
        return Ending.EXITED;
      } else if (taken.compareTo(limit()) > 0) {
        // A lexer that has never finished does not get the long first limit again.
        slowest = slowest == null ? Duration.ofSeconds(1) : slowest;
        return Ending.TIMED_OUT;
      } else if (Integer.bitCount(polls) == 1) {
        // A child can no longer be found once its parent has ended.
        process.descendants().forEach(running::add);
      }
    }
  }

  private Duration limit() {
    Duration given = command.timeout();
    return given != null
        ? given
        : slowest == null ? FIRST_LIMIT : LEAST_LIMIT.plus(slowest.multipliedBy(LIMIT_FACTOR));
  }

  private String read(Path file, long most) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return decoder.apply(in.readNBytes(Math.toIntExact(most)));
    }
  }

  private synchronized void endAll() {
    List<ProcessHandle> alive = running.stream().filter(ProcessHandle::isAlive).toList();
    List<ProcessHandle> children = alive.stream().flatMap(ProcessHandle::descendants).toList();
    alive.forEach(ProcessHandle::destroyForcibly);
    children.forEach(ProcessHandle::destroyForcibly);
    running.clear();
  }

  private synchronized void cleanUp() {
    closed = true;
    endAll();
    scratch.delete();
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
