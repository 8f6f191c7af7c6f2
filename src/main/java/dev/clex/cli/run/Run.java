package dev.clex.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.cli.files.FileNames;
import dev.clex.cli.files.InputFiles;
import dev.clex.core.io.AtomicFile;
import dev.clex.core.io.IoErrors;
import dev.clex.core.output.Printable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One run of a command: its streams, and what has happened. Commands only report facts. The run
 * alone decides whether the file of {@code -o} is replaced, and the exit status.
 *
 * <p>A stream whose reader has gone ends nothing. The other is finished and every file is checked,
 * so the status means the same with {@code | head} as without.
 */
public final class Run {
  private static final int CLEAN = 0;
  private static final int FAULTY = 1;
  private static final int FAILED = 2;

  public final InputStream in;
  public final Sink err;
  private Sink out;
  private @Nullable AtomicFile file;
  private volatile boolean faulty;
  private volatile boolean readAny;
  private volatile boolean missedAny;
  private volatile boolean incomplete;

  public Run(InputStream in, Sink out, Sink err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** Returns a run on the process's own streams. */
  public static Run system() {
    return new Run(
        new FileInputStream(FileDescriptor.in),
        standard("standard output", FileDescriptor.out, 1),
        standard("standard error", FileDescriptor.err, 2));
  }

  private static Sink standard(String name, FileDescriptor stream, int number) {
    boolean terminal = Tty.isAt(number);
    Charset charset = terminal ? Tty.charset(number, System.getProperties()) : UTF_8;
    return new Sink(name, new FileOutputStream(stream), charset, terminal);
  }

  /** Returns where the results go. */
  public Sink out() {
    return out;
  }

  /** Sends the results to the file of {@code -o}, unless that is one of the inputs. */
  public void redirect(String name, InputFiles inputs) {
    try {
      Path path = name.equals("-") ? null : FileNames.path(name);
      if (path != null && Files.isRegularFile(path) && inputs.includes(path)) {
        throw new UsageException("will not overwrite " + name + ": it is one of the inputs");
      }
      int descriptor = path == null ? 1 : AtomicFile.ownDescriptor(path);
      if (descriptor == 2) {
        out = err;
      } else if (path != null && descriptor != 1) {
        file = new AtomicFile(path);
        out = new Sink(name, file.stream(), UTF_8, Tty.isDevice(file.target()));
        out.namedPipe = Tty.isPipe(path);
      }
    } catch (IOException failure) {
      throw new UsageException("cannot write " + name + ": " + IoErrors.of(failure));
    }
  }

  /** Notes an error in a file, a difference, or a text that was rejected. */
  public void foundFault() {
    faulty = true;
  }

  /** Notes that an input was read, so that there is a result. */
  public void readInput() {
    readAny = true;
  }

  /** Notes that an input could not be read. */
  public void missedInput() {
    missedAny = true;
  }

  /** Notes that results are missing, so that they must not replace the file of {@code -o}. */
  public void markIncomplete() {
    incomplete = true;
  }

  /** Tells whether all is well so far, so that a report may say "ok". */
  public boolean isClean() {
    return !faulty && !missedAny && !incomplete;
  }

  /** Tells whether there is anything to report on: false if every input failed. */
  boolean hasResult() {
    return readAny || !missedAny;
  }

  /** Tells whether there was no input at all, not even one that failed. */
  public boolean sawNoInput() {
    return !readAny && !missedAny;
  }

  /** Says in one line on standard error what went wrong. */
  public void printError(String message) {
    out.flush();
    err.add("clex: " + Printable.of(FileNames.shown(message)) + "\n").flush();
  }

  /** Makes the run fail with status 2, and says why. */
  public void refuse(UsageException refusal) {
    markIncomplete();
    printError(String.valueOf(refusal.getMessage()));
    err.add(refusal.detail);
  }

  /** Finishes the output, puts the file of {@code -o} in place or not, and returns the status. */
  public int finish() {
    out.flush();
    String failure = out.failure;
    try (AtomicFile replaced = file) {
      if (replaced != null && failure == null && !incomplete && hasResult()) {
        replaced.commit();
      }
    } catch (IOException unwritten) {
      failure = IoErrors.of(unwritten);
    }
    if (failure != null) {
      refuse(new UsageException("cannot write " + out.name + ": " + failure));
    }
    err.flush();
    // A standard error that was never open (2>&-) is one that nobody wants to read.
    boolean lostFaults = err.failure != null && err.isOpenForWriting();
    return incomplete || missedAny || lostFaults ? FAILED : faulty ? FAULTY : CLEAN;
  }
}
