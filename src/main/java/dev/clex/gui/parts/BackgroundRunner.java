package dev.clex.gui.parts;

import dev.clex.core.io.IoErrors;
import java.awt.EventQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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

  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(BackgroundRunner::daemon);
  private final AtomicLong latest = new AtomicLong();
  private final Timer pause = new Timer(PAUSE_MILLIS, null);
  private final Supplier<Supplier<T>> jobs;
  private final Consumer<T> done;
  private final Consumer<String> failed;

  /**
   * Makes an idle runner.
   *
   * @param jobs copies the window's state, and returns the work to do on the copy
   * @param failed is told in a few words why there is no result
   */
  public BackgroundRunner(Supplier<Supplier<T>> jobs, Consumer<T> done, Consumer<String> failed) {
    this.jobs = jobs;
    this.done = done;
    this.failed = failed;
    pause.setRepeats(false);
    pause.addActionListener(event -> now());
  }

  /** Drops what is under way, and starts again when the typing pauses. */
  public void soon() {
    latest.incrementAndGet();
    pause.restart();
  }

  /** Drops what is under way, and starts again at once. */
  public void now() {
    pause.stop();
    long turn = latest.incrementAndGet();
    if (!worker.isShutdown()) {
      Supplier<T> job = jobs.get();
      worker.execute(() -> run(turn, job));
    }
  }

  /** Drops what is under way. */
  public void cancel() {
    pause.stop();
    latest.incrementAndGet();
  }

  /** Drops what is under way, for good. */
  public void close() {
    cancel();
    worker.shutdown();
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
