package dev.clex.gui.parts;

import dev.clex.core.io.IoErrors;
import java.awt.EventQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Timer;

/**
 * Runs jobs one at a time off the event thread, and hands on only a result that nothing has
 * overtaken. Its methods and callbacks belong to the event thread.
 */
public final class BackgroundRunner<T> {
  private static final int PAUSE_MILLIS = 120;

  /** The worker's thread ends when it has been idle for a while, so a runner needs no closing. */
  private final Executor worker =
      new ThreadPoolExecutor(
          0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), BackgroundRunner::daemon);

  private final AtomicLong latest = new AtomicLong();
  private final Consumer<T> done;
  private final Consumer<String> failed;
  private Timer pause = new Timer(PAUSE_MILLIS, null);

  /** Takes what gets each result, and what is told in a few words why there is none. */
  public BackgroundRunner(Consumer<T> done, Consumer<String> failed) {
    this.done = done;
    this.failed = failed;
  }

  /** Drops what is under way, and starts a job. It must work on a copy of the window's state. */
  public void now(Supplier<T> job) {
    cancel();
    long turn = latest.get();
    worker.execute(() -> run(turn, job));
  }

  /** Drops what is under way, and asks for a job when the typing pauses. */
  public void soon(Supplier<Supplier<T>> makeJob) {
    cancel();
    pause = new Timer(PAUSE_MILLIS, event -> now(makeJob.get()));
    pause.setRepeats(false);
    pause.start();
  }

  /** Drops what is under way. */
  public void cancel() {
    pause.stop();
    latest.incrementAndGet();
  }

  private void run(long turn, Supplier<T> job) {
    if (turn != latest.get()) {
      return;
    }
    try {
      T result = job.get();
      deliver(turn, () -> done.accept(result));
    } catch (OutOfMemoryError full) {
      deliver(turn, () -> failed.accept(IoErrors.outOfMemory()));
    } catch (RuntimeException bug) {
      deliver(turn, () -> failed.accept(bug.toString()));
    }
  }

  private void deliver(long turn, Runnable outcome) {
    EventQueue.invokeLater(
        () -> {
          if (turn == latest.get()) {
            outcome.run();
          }
        });
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "clex-background");
    thread.setDaemon(true);
    return thread;
  }
}
