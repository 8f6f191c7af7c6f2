package dev.clex.cli.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Keeps the output of parallel work in the order in which the work was handed out.
 *
 * <p>The oldest turn runs its steps at once, and outside the lock. The others queue theirs, and
 * wait when too much is queued; so a slow reader slows the work down, and memory stays bounded.
 */
final class OrderedOutput {
  /** What a turn or a step costs in memory, beside its bytes. */
  private static final int OVERHEAD = 256;

  private final Deque<Turn> open = new ArrayDeque<>();
  private final long maxQueuedBytes;
  private final long maxAdmittedBytes;
  private long admitted;
  private long queued;
  private int waiting;
  private boolean cancelled;

  /** Takes the bytes that steps may hold, and the size of the files that may be open at once. */
  OrderedOutput(long maxQueuedBytes, long maxAdmittedBytes) {
    this.maxQueuedBytes = maxQueuedBytes;
    this.maxAdmittedBytes = maxAdmittedBytes;
  }

  synchronized Turn take() {
    Turn turn = new Turn();
    open.add(turn);
    return turn;
  }

  /** Makes every turn throw {@link CancellationException} from now on, also one that waits. */
  synchronized void cancel() {
    cancelled = true;
    notifyAll();
  }

  /** The place of one file in the output. */
  final class Turn {
    private final List<Runnable> steps = new ArrayList<>();
    private long bytes;
    private long fileBytes;
    private boolean done;

    /** Runs a step once all earlier turns are done. Steps never run side by side. */
    void inOrder(Runnable step, long size) {
      synchronized (OrderedOutput.this) {
        if (!reserve(size)) {
          steps.add(step);
          return;
        }
      }
      runSteps();
      step.run();
    }

    /** Waits until a file of this size fits the heap beside the others. The oldest never waits. */
    void admit(long size) {
      synchronized (OrderedOutput.this) {
        while (!isOldest() && admitted + size > maxAdmittedBytes) {
          await();
        }
        fileBytes += size;
        admitted += size;
      }
    }

    /** Ends the turn. The oldest also runs the steps of the finished ones that follow it. */
    void finish() {
      synchronized (OrderedOutput.this) {
        admitted -= fileBytes;
        if (fileBytes > 0) {
          wake();
        }
        boolean oldest = reserve(0);
        done = true;
        if (!oldest) {
          return;
        }
      }
      for (Turn turn = this; turn != null; ) {
        turn.runSteps();
        synchronized (OrderedOutput.this) {
          open.remove();
          turn = open.isEmpty() || !open.element().done ? null : open.element();
          wake();
        }
      }
    }

    /** Returns true if this is the oldest turn, and else waits for room in the queue. */
    private boolean reserve(long size) {
      while (!isOldest()) {
        if (queued + size + OVERHEAD <= maxQueuedBytes) {
          bytes += size + OVERHEAD;
          queued += size + OVERHEAD;
          return false;
        }
        await();
      }
      return true;
    }

    private boolean isOldest() {
      if (cancelled) {
        throw new CancellationException();
      }
      return open.peek() == this;
    }

    private void runSteps() {
      if (bytes > 0) {
        for (Runnable step : steps) {
          step.run();
        }
        steps.clear();
        synchronized (OrderedOutput.this) {
          queued -= bytes;
          bytes = 0;
          wake();
        }
      }
    }
  }

  private synchronized void wake() {
    if (waiting > 0) {
      notifyAll();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The callers of await() loop.
  private synchronized void await() {
    waiting++;
    try {
      wait();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      cancel();
    } finally {
      waiting--;
    }
  }
}
