package dev.clex.cli;

import dev.clex.io.Causes;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;

/** One output. Unlike a {@code PrintStream}, it ends the run when a write fails. */
final class Sink {
  final boolean terminal;
  private final String name;
  private final OutputStream raw;
  private final OutputStream buffered;
  private final Charset charset;

  Sink(String name, OutputStream stream, Charset charset, boolean terminal) {
    this.name = name;
    this.raw = stream;
    this.buffered = new BufferedOutputStream(stream, 1 << 15);
    this.charset = charset;
    this.terminal = terminal;
  }

  byte[] encode(String text) {
    return text.getBytes(charset);
  }

  void print(String text) {
    write(encode(text));
  }

  void write(byte[] bytes) {
    try {
      buffered.write(bytes);
      if (terminal) {
        buffered.flush();
      }
    } catch (IOException failure) {
      throw stop(failure);
    }
  }

  void flush() {
    try {
      buffered.flush();
    } catch (IOException failure) {
      throw stop(failure);
    }
  }

  RuntimeException stop(IOException failure) {
    String cause = Causes.of(failure);
    return cause.contains("pipe") || isPipe()
        ? new ClosedPipe()
        : new Refusal("cannot write " + name + ": " + cause);
  }

  /** The system's message may be in any language, but only a pipe has no position. */
  private boolean isPipe() {
    try {
      return raw instanceof FileOutputStream file
          && file.getFD().valid()
          && file.getChannel().position() < 0;
    } catch (IOException unseekable) {
      return true;
    }
  }
}
