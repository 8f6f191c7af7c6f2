package dev.clex.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands the inputs out to threads. The calling thread is one of them, and alone for one file. */
final class Workers implements Runnable {
  /**
   * When it checks a large tree, a thread takes this many files at a time, and so meets the others
   * less.
   */
  private static final int LARGEST_SHARE = 128;

  private final Inputs inputs;
  private final FileCommand command;
  private final int jobs;
  private final Turns turns;
  private final List<Thread> helpers = new ArrayList<>();
  private final boolean sifts;
  private long handedOut;
  private volatile @Nullable Throwable failure;

  private record Share(List<Entry> entries, Turns.Turn turn) {}

  Workers(Inputs inputs, FileCommand command, int jobs) {
    this.inputs = inputs;
    this.command = command;
    this.jobs = jobs;
    this.turns = command.turns;
    this.sifts = command.call.command == Command.CHECK && command.hasSeveralFiles();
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
      Sieve sieve = sifts ? new Sieve(command.options) : null;
      for (Share share; (share = take()) != null; share.turn.finish()) {
        List<Entry> left = sieve == null ? share.entries : sieve.sift(share.entries);
        if (left.size() < share.entries.size()) {
          command.readAny = true;
        }
        for (Entry entry : left) {
          command.process(entry, share.turn);
        }
        command.progress.advance(share.entries.size());
      }
    } catch (RuntimeException | Error stop) {
      synchronized (turns) {
        failure = turns.isCancelled() ? failure : stop;
        turns.cancel();
      }
    }
  }

  private synchronized @Nullable Share take() {
    long size = sifts ? Math.min(LARGEST_SHARE, 1 + handedOut / (4L * jobs)) : 1;
    List<Entry> entries = failure == null ? inputs.take(size) : List.of();
    handedOut += entries.size();
    if (!inputs.isEmpty() && failure == null && helpers.size() + 1 < jobs) {
      Thread helper = new Thread(this, "clex-worker");
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
    return entries.isEmpty() ? null : new Share(entries, turns.take());
  }
}
