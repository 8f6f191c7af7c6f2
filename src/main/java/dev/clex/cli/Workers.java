package dev.clex.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Hands the inputs out to threads. The calling thread is one of them, and alone for one file. */
final class Workers implements Runnable {
  /** A file takes up to about this many times its size in memory while it is scanned. */
  private static final int EXPANSION = 12;

  private final Inputs inputs;
  private final FileCommand command;
  private final int jobs;
  private final Turns turns = new Turns();
  private final List<Thread> helpers = new ArrayList<>();

  /** The kibibytes of files that fit the heap at once. A larger file waits to be alone. */
  private final int budget =
      (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / EXPANSION >> 10);

  private final Semaphore room = new Semaphore(budget);
  private Inputs.@Nullable Entry upcoming;
  private volatile @Nullable Throwable failure;

  Workers(Inputs inputs, FileCommand command, int jobs) {
    this.inputs = inputs;
    this.command = command;
    this.jobs = jobs;
    this.upcoming = inputs.next();
  }

  /** Works through all inputs, and throws what stopped the work, if anything did. */
  void runAll() {
    run();
    List<Thread> started;
    synchronized (this) {
      started = List.copyOf(helpers);
    }
    try {
      for (Thread helper : started) {
        // After a failure a helper may be stuck reading standard input; it is a daemon.
        while (failure == null && helper.isAlive()) {
          helper.join(100);
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new Refusal("interrupted");
    }
    Throwable stop = failure;
    if (stop instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (stop instanceof Error error) {
      throw error;
    }
  }

  @Override
  public void run() {
    try {
      while (scanNext()) {
        // Each round takes one file.
      }
    } catch (RuntimeException | Error stop) {
      synchronized (turns) {
        failure = turns.isCancelled() ? failure : stop;
        turns.cancel();
      }
    }
  }

  private boolean scanNext() {
    Inputs.Entry entry;
    Turns.Turn turn;
    int share;
    synchronized (this) {
      entry = upcoming;
      if (entry == null || failure != null) {
        return false;
      }
      // Room is given in the order of the turns, so the oldest turn never waits for it.
      share =
          entry.path() == null && entry.failure() == null
              ? budget
              : (int) Math.min(budget, entry.size() >> 10);
      room.acquireUninterruptibly(share);
      turn = turns.take();
      upcoming = inputs.next();
      if (upcoming != null && helpers.size() + 1 < jobs) {
        Thread helper = new Thread(this, "clex-worker");
        helper.setDaemon(true);
        helpers.add(helper);
        helper.start();
      }
    }
    try {
      command.process(entry, turn);
    } finally {
      room.release(share);
    }
    turn.finish();
    return true;
  }
}
