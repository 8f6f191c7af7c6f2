package dev.clex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.io.AtomicFile;
import dev.clex.io.Causes;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three streams of a run. With {@code -o}, a file takes the place of standard output. */
final class Console implements AutoCloseable {
  final InputStream in;
  final Sink err;
  Sink out;
  private @Nullable AtomicFile file;
  private boolean keepOldFile;

  Console(InputStream in, Sink out, Sink err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  static Console system() {
    return new Console(
        new FileInputStream(FileDescriptor.in),
        standard("standard output", FileDescriptor.out, 1),
        standard("standard error", FileDescriptor.err, 2));
  }

  private static Sink standard(String name, FileDescriptor stream, int number) {
    boolean terminal = Terminal.isAt(number);
    return new Sink(
        name, new FileOutputStream(stream), terminal ? Terminal.charset(number) : UTF_8, terminal);
  }

  /** Checks the inputs against the streams, and sends the results to the file of {@code -o}. */
  void redirect(Call call, List<String> inputs) {
    if (inputs.indexOf("-") != inputs.lastIndexOf("-")) {
      throw call.wrong("standard input can be read only once");
    }
    String name = call.value(Flag.OUTPUT);
    if (name == null || name.equals("-")) {
      return;
    }
    try {
      Path path = FileNames.path(name);
      if (Files.isRegularFile(path) && new Inputs(inputs).includes(path)) {
        throw new Refusal("will not overwrite " + name + ": it is one of the inputs");
      }
      file = new AtomicFile(path);
      out = new Sink(name, file.stream(), UTF_8, false);
    } catch (IOException failure) {
      throw new Refusal("cannot write " + name + ": " + Causes.of(failure));
    }
  }

  /** Leaves the file of {@code -o} as it was: the run has no result to put in its place. */
  void keepOldFile() {
    keepOldFile = true;
  }

  static boolean colours(Sink sink, Call call) {
    String when = call.choice(Flag.COLOR, String.class, "auto");
    return when.equals("always")
        || (when.equals("auto") && sink.terminal && Terminal.wantsColour());
  }

  /** Ends a run that went to its end. */
  void commit() {
    out.flush();
    err.flush();
    try {
      if (file != null && !keepOldFile) {
        file.commit();
      }
    } catch (IOException failure) {
      throw out.stop(failure);
    }
  }

  /** Prints the run's last words, if anyone is still there to read them. */
  void complain(String message) {
    try {
      err.print(message);
      err.flush();
    } catch (Refusal | ClosedPipe unheard) {
      // The exit status still tells.
    }
  }

  @Override
  public void close() {
    complain("");
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException failure) {
      throw out.stop(failure);
    }
  }
}
