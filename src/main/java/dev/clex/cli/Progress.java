package dev.clex.cli;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A bar on the terminal's last line, once a run over several files has taken a second. */
final class Progress implements Runnable {
  private static final int QUIET_MILLIS = 1000;
  private static final int REDRAW_MILLIS = 100;
  private static final int WIDTH = 30;

  private final Sink terminal;
  private final List<String> operands;

  /** Held by whoever writes to the terminal. */
  private final Object lock;

  private final AtomicLong done = new AtomicLong();
  private int drawn;
  private boolean stopped;

  Progress(Sink terminal, List<String> operands, Object lock) {
    this.terminal = terminal;
    this.operands = operands;
    this.lock = lock;
  }

  void start() {
    Thread thread = new Thread(this, "clex-progress");
    thread.setDaemon(true);
    thread.start();
  }

  void advance(int files) {
    done.addAndGet(files);
  }

  @Override
  public void run() {
    try {
      Thread.sleep(QUIET_MILLIS);
      // The run lists folders only as it reaches them, so the total takes a walk of its own.
      long total = 0;
      for (Inputs inputs = new Inputs(operands); !inputs.isEmpty(); ) {
        total += inputs.take(1000).size();
      }
      while (draw(total)) {
        Thread.sleep(REDRAW_MILLIS);
      }
    } catch (InterruptedException | Refusal | ClosedPipe over) {
      // There is nobody left to show it to.
    }
  }

  boolean draw(long total) {
    synchronized (lock) {
      if (!stopped) {
        long files = Math.min(done.get(), total);
        int full = (int) (WIDTH * files / Math.max(1, total));
        String bar =
            "["
                + "#".repeat(full)
                + ".".repeat(WIDTH - full)
                + "] "
                + files
                + "/"
                + total
                + " files";
        terminal.print("\r" + bar);
        drawn = bar.length();
      }
      return !stopped;
    }
  }

  /** Clears the line for other output. Spaces work on consoles that know no escape codes. */
  void erase() {
    synchronized (lock) {
      if (drawn > 0) {
        terminal.print("\r" + " ".repeat(drawn) + "\r");
        drawn = 0;
      }
    }
  }

  void stop() {
    synchronized (lock) {
      stopped = true;
      erase();
    }
  }
}
