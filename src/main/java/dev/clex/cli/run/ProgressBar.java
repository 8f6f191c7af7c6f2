package dev.clex.cli.run;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.clex.cli.files.InputFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A bar on the terminal's last line, once a run has taken a second. Writers hold its lock. */
public final class ProgressBar implements Runnable {
  private static final int QUIET_MILLIS = 1000;
  private static final int REDRAW_MILLIS = 100;
  private static final int WIDTH = 30;

  final AtomicLong done = new AtomicLong();
  private final OutputStream terminal;
  private final @Nullable InputFiles inputs;
  private final long knownTotal;
  private final String unit;
  private int drawn;
  private boolean lineIsFree = true;
  private boolean stopped;

  ProgressBar(OutputStream terminal, InputFiles inputs) {
    this(terminal, inputs, 0, "files");
  }

  private ProgressBar(OutputStream terminal, @Nullable InputFiles inputs, long total, String unit) {
    this.terminal = terminal;
    this.inputs = inputs;
    this.knownTotal = total;
    this.unit = unit;
  }

  /** Starts a bar for work that prints nothing until {@link #stop}, if a terminal can show it. */
  public static ProgressBar start(Run run, long total, String unit) {
    ProgressBar bar = new ProgressBar(run.err.stream, null, total, unit);
    if (run.err.terminal) {
      Pipeline.start(bar);
    }
    return bar;
  }

  /** Counts one more unit as done. Any thread may call it. */
  public void advance() {
    done.incrementAndGet();
  }

  @Override
  public void run() {
    try {
      Thread.sleep(QUIET_MILLIS);
      // The run lists folders only as it reaches them, so the total takes a walk of its own.
      long total = knownTotal;
      while (inputs != null && inputs.next() != null) {
        total++;
      }
      while (draw(total)) {
        Thread.sleep(REDRAW_MILLIS);
      }
    } catch (InterruptedException over) {
      Thread.currentThread().interrupt();
    }
  }

  synchronized boolean draw(long total) {
    if (!stopped && lineIsFree) {
      long files = Math.min(done.get(), total);
      int full = (int) (WIDTH * files / Math.max(1, total));
      String bar = "#".repeat(full) + ".".repeat(WIDTH - full);
      String line = "[" + bar + "] " + files + "/" + total + " " + unit;
      print("\r" + line);
      drawn = line.length();
    }
    return !stopped;
  }

  /** Clears the line for other output. Spaces work on consoles that know no escape codes. */
  synchronized void clearLine(boolean endsLine) {
    if (drawn > 0) {
      print("\r" + " ".repeat(drawn) + "\r");
    }
    drawn = 0;
    lineIsFree = endsLine;
  }

  /** Removes the bar for good. */
  public synchronized void stop() {
    stopped = true;
    clearLine(true);
  }

  private void print(String ascii) {
    try {
      terminal.write(ascii.getBytes(US_ASCII));
    } catch (IOException nobodyThere) {
      stopped = true;
    }
  }
}
