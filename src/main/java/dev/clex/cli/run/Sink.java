package dev.clex.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.core.io.IoErrors;
import dev.clex.core.output.Utf8Writer;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileLock;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** A buffered output stream that never throws. After a failed write it drops all further text. */
public final class Sink extends Utf8Writer {
  /** Whether a person's terminal is at the other end. */
  public final boolean terminal;

  final OutputStream stream;
  final String name;

  /** The progress bar, whose line is cleared before each write. */
  @Nullable ProgressBar progress;

  /** Whether the stream was opened by the name of a pipe. */
  boolean namedPipe;

  /** Why writing failed, unless that was only because the reader had had enough. */
  volatile @Nullable String failure;

  private final Charset charset;
  private volatile boolean closed;

  /** Takes a stream, and the encoding that its reader expects. */
  public Sink(String name, OutputStream stream, Charset charset, boolean terminal) {
    this.name = name;
    this.stream = stream;
    this.charset = charset;
    this.terminal = terminal;
  }

  /** Tells whether all that is written from now on is lost. */
  public boolean isClosed() {
    return closed;
  }

  /** Writes a piece that is large enough to need no buffer, after what has gathered. */
  void pass(byte[] bytes, int count) {
    flush();
    drain(bytes, count);
  }

  @Override
  protected byte[] drain(byte[] full, int count) {
    ProgressBar bar = progress;
    if (bar == null) {
      write(full, count);
    } else {
      synchronized (bar) {
        bar.clearLine(full[count - 1] == '\n');
        write(full, count);
      }
    }
    return full;
  }

  private void write(byte[] bytes, int count) {
    try {
      if (!closed && charset.equals(UTF_8)) {
        stream.write(bytes, 0, count);
      } else if (!closed) {
        stream.write(new String(bytes, 0, count, UTF_8).getBytes(charset));
      }
    } catch (IOException stop) {
      failure = namedPipe || isPipe() ? null : IoErrors.of(stop);
      closed = true;
    }
  }

  /**
   * The system's message may be in any language, so the stream is asked: a pipe has no position. On
   * Windows it may seem to have one, but there a pipe cannot be locked.
   */
  private boolean isPipe() {
    try {
      return stream instanceof FileOutputStream file
          && file.getFD().valid()
          && (file.getChannel().position() < 0
              || (File.separatorChar != '/' && !isOpenForWriting()));
    } catch (IOException unseekable) {
      return true;
    }
  }

  /** Tries a write lock on a byte that no file has. It fails after a shell's {@code 2>&-}. */
  boolean isOpenForWriting() {
    try {
      FileLock lock =
          stream instanceof FileOutputStream file
              ? file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false)
              : null;
      if (lock != null) {
        lock.release();
      }
      return true;
    } catch (IOException refused) {
      return false;
    }
  }
}
