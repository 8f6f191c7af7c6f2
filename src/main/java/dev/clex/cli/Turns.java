package dev.clex.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Keeps the output of parallel work in the order in which the work was handed out.
 *
 * <p>The oldest turn runs its steps at once. The others queue theirs, and wait when too much is
 * queued; so a slow reader slows the work down, and memory stays bounded.
 */
final class Turns {
  private static final long MOST_QUEUED_BYTES = 4 << 20;

  /** What a turn or a step costs in memory, beside its bytes. */
  private static final int OVERHEAD = 256;

  /** While it is scanned, a file takes less than this many times its size in memory. */
  private static final int EXPANSION = 24;

  private final Deque<Turn> open = new ArrayDeque<>();
  private final long mostAdmitted = Runtime.getRuntime().maxMemory() / EXPANSION;
  private long admitted;
  private long queued;
  private boolean cancelled;

  synchronized Turn take() {
    Turn turn = new Turn();
    open.add(turn);
    return turn;
  }

  /** Drops all steps from now on, and lets no thread wait. */
  synchronized void cancel() {
    cancelled = true;
    notifyAll();
  }

  synchronized boolean isCancelled() {
    return cancelled;
  }

  /** The place of one share of the work in the output. */
  final class Turn {
    private final List<Runnable> steps = new ArrayList<>();
    private long bytes;
    private long fileBytes;
    private boolean done;

    /** Runs a step once all earlier turns are done. Steps never run side by side. */
    void inOrder(Runnable step, long size) {
      synchronized (Turns.this) {
        reserve(size);
        steps.add(step);
        runWhatIsDue();
      }
    }

    /** Waits until a file of this size fits the heap beside the others. The oldest never waits. */
    void admit(long size) {
      synchronized (Turns.this) {
        admitted -= fileBytes;
        fileBytes = 0;
        while (!cancelled && open.peek() != this && admitted + size > mostAdmitted) {
          await();
        }
        fileBytes = size;
        admitted += size;
      }
    }

    void finish() {
      synchronized (Turns.this) {
        admitted -= fileBytes;
        reserve(0);
        done = true;
        runWhatIsDue();
      }
    }

    private void reserve(long size) {
      while (!cancelled && open.peek() != this && queued + size > MOST_QUEUED_BYTES) {
        await();
      }
      if (cancelled) {
        throw new ClosedPipe();
      }
      bytes += size + OVERHEAD;
      queued += size + OVERHEAD;
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized void await() {
    try {
      wait();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      cancel();
    }
  }

  private void runWhatIsDue() {
    for (Turn oldest; (oldest = open.peek()) != null; open.remove()) {
      queued -= oldest.bytes;
      oldest.bytes = 0;
      try {
        for (Runnable step : oldest.steps) {
          step.run();
        }
      } finally {
        oldest.steps.clear();
      }
      if (!oldest.done) {
        break;
      }
    }
    notifyAll();
  }
}
