package dev.clex.cli.run;

import dev.clex.cli.files.InputFile;
import dev.clex.cli.files.InputFiles;
import dev.clex.cli.files.NeighbourEncodings;
import dev.clex.core.driver.ScanSettings;
import dev.clex.core.output.Utf8Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * The one road of every command that scans files: it hands them out to workers, and their output
 * comes out in order. The calling thread is one of the workers, and alone for one file.
 */
public final class Pipeline implements Runnable {
  /** While it is scanned, a file takes less than this many times its size in memory. */
  private static final int EXPANSION = 24;

  /** A worker needs this much of the heap; with less there are fewer. */
  private static final int HEAP_A_WORKER = 1 << 20;

  private static final int MOST_JOBS = 256;

  /** The output that may wait for each worker. More only gives the collector more to copy. */
  private static final long QUEUED_A_WORKER = 1 << 20;

  private static final int LARGEST_SHARE = 1 << 20;

  final FaultReport faults;
  final InputFiles inputs;

  /** The size of file that each worker may hold without waiting for the others. */
  final long share;

  private final Run run;
  private final ScanSettings settings;
  private final Job job;
  private final int jobs;
  private final OrderedOutput turns;
  private final Deque<byte[]> freeChunks = new ArrayDeque<>();
  private final List<Thread> helpers = new ArrayList<>();
  private @Nullable ProgressBar progress;
  private @Nullable NeighbourEncodings neighbours;
  private volatile @Nullable Throwable failure;

  /** Makes ready to do a job on some inputs, with up to so many threads. */
  public Pipeline(
      Run run, InputFiles inputs, ScanSettings settings, Job job, FaultReport faults, int jobs) {
    this(run, inputs, settings, job, faults, jobs, Runtime.getRuntime().maxMemory());
  }

  Pipeline(
      Run run,
      InputFiles inputs,
      ScanSettings settings,
      Job job,
      FaultReport faults,
      int jobs,
      long heap) {
    this.run = run;
    this.inputs = inputs;
    this.settings = settings;
    this.job = job;
    this.faults = faults;
    this.jobs = (int) Math.max(1, Math.min(Math.min(jobs, MOST_JOBS), heap / HEAP_A_WORKER));
    // Of the bytes of source that fit the heap, the workers' shares are one half.
    this.share = Math.min(LARGEST_SHARE, heap / EXPANSION / 2 / this.jobs);
    this.turns =
        new OrderedOutput(Math.min(QUEUED_A_WORKER * this.jobs, heap / 16), heap / EXPANSION / 2);
  }

  /** Works through all inputs, and throws what stopped the work, if anything did. */
  public void runAll() {
    faults.open();
    if (run.err.terminal && faults.isForPeople() && inputs.areSeveral()) {
      progress = new ProgressBar(run.err.stream, inputs.again());
      run.err.progress = progress;
      run.out().progress = run.out().terminal ? progress : null;
      start(progress);
    }
    run();
    awaitHelpers();
    if (progress != null) {
      progress.stop();
    }
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    }
    faults.close();
    if (run.hasResult()) {
      job.end();
    }
    faults.sumUp();
  }

  private void awaitHelpers() {
    List<Thread> started;
    synchronized (inputs) {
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
      failure = new UsageException("interrupted");
    }
  }

  @Override
  public void run() {
    try {
      Worker worker = new Worker(this, run);
      while (step(worker)) {
        if (progress != null) {
          progress.done.incrementAndGet();
        }
      }
    } catch (RuntimeException | Error stop) {
      failure = failure != null && stop instanceof CancellationException ? failure : stop;
      turns.cancel();
    }
  }

  private boolean step(Worker worker) {
    InputFile entry;
    OrderedOutput.Turn turn;
    synchronized (inputs) {
      entry = failure == null && run.out().failure == null ? inputs.next() : null;
      if (entry == null) {
        return false;
      } else if (helpers.size() + 1 < jobs && !inputs.isEmpty()) {
        helpers.add(start(this));
      }
      turn = turns.take();
    }
    worker.process(entry, turn, settings, job);
    return true;
  }

  /** Most runs guess no encoding, and never need them. */
  synchronized NeighbourEncodings neighbours() {
    if (neighbours == null) {
      neighbours = new NeighbourEncodings();
    }
    return neighbours;
  }

  /** Returns an array for a worker's output: if there is one, one that has been written out. */
  synchronized byte[] takeChunk() {
    return freeChunks.isEmpty() ? new byte[Utf8Writer.CHUNK] : freeChunks.pop();
  }

  synchronized void giveBack(byte[] written) {
    if (written.length == Utf8Writer.CHUNK) {
      freeChunks.push(written);
    }
  }

  private static Thread start(Runnable work) {
    Thread thread = new Thread(work, "clex");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
