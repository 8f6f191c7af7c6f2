package dev.clex.gui;

import dev.clex.io.Causes;
import java.awt.EventQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Timer;

/**
 * Runs analyses one at a time off the event thread, and hands on only a result that nothing has
 * overtaken. Its methods and callbacks belong to the event thread.
 */
final class Analyser {
  private static final int PAUSE_MILLIS = 120;

  private final ExecutorService worker = Executors.newSingleThreadExecutor(Analyser::daemon);
  private final AtomicLong latest = new AtomicLong();
  private final Timer pause = new Timer(PAUSE_MILLIS, null);
  private final Supplier<Supplier<Analysis>> jobs;
  private final Consumer<Analysis> done;
  private final Consumer<String> failed;

  /**
   * Makes an analyser that is at rest.
   *
   * @param jobs copies the window's state, and returns the work to do on the copy
   * @param failed is told in a few words why there is no result
   */
  Analyser(Supplier<Supplier<Analysis>> jobs, Consumer<Analysis> done, Consumer<String> failed) {
    this.jobs = jobs;
    this.done = done;
    this.failed = failed;
    pause.setRepeats(false);
    pause.addActionListener(event -> now());
  }

  /** Drops what is under way, and analyses when the typing pauses. */
  void soon() {
    latest.incrementAndGet();
    pause.restart();
  }

  /** Drops what is under way, and analyses at once. */
  void now() {
    pause.stop();
    long turn = latest.incrementAndGet();
    if (!worker.isShutdown()) {
      Supplier<Analysis> job = jobs.get();
      worker.execute(() -> run(turn, job));
    }
  }

  /** Drops what is under way, for good. */
  void close() {
    pause.stop();
    latest.incrementAndGet();
    worker.shutdown();
  }

  private void run(long turn, Supplier<Analysis> job) {
    if (turn != latest.get()) {
      return;
    }
    try {
      Analysis result = job.get();
      deliver(turn, () -> done.accept(result));
    } catch (OutOfMemoryError full) {
      deliver(turn, () -> failed.accept(Causes.outOfMemory()));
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
    Thread thread = new Thread(work, "clex-analyser");
    thread.setDaemon(true);
    return thread;
  }
}
