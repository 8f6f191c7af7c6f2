package dev.clex.cli.run;

import dev.clex.cli.files.InputFile;
import dev.clex.cli.files.InputFiles;
import dev.clex.cli.files.NeighbourEncodings;
import dev.clex.core.output.Utf8Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Job} on each input: hands the files out to workers, and keeps their output in the
 * order of the files. The calling thread is one of the workers, and alone for one file.
 */
public final class Pipeline implements Runnable {
  /** During its scan, a file takes less than this many times its size in memory. */
  private static final int EXPANSION = 24;

  /** A worker needs this much of the heap; with less there are fewer. */
  private static final int HEAP_PER_WORKER = 1 << 20;

  private static final int MAX_JOBS = 256;

  /** The output that may wait for each worker. More only gives the collector more to copy. */
  private static final long QUEUED_PER_WORKER = 1 << 20;

  private static final int MAX_HEAP_SHARE = 1 << 20;

  final FaultReport faults;
  final InputFiles inputs;

  /** The size of file that each worker may hold without waiting for the others. */
  final long heapShare;

  private final Run run;
  private final Job job;
  private final int jobs;
  private final OrderedOutput output;
  private final Deque<byte[]> freeChunks = new ArrayDeque<>();
  private final List<Thread> threads = new ArrayList<>();
  private @Nullable ProgressBar progress;
  private @Nullable NeighbourEncodings neighbours;
  private volatile @Nullable Throwable failure;

  /** Takes the work, the largest number of threads, and the size of the heap in bytes. */
  public Pipeline(Run run, InputFiles inputs, Job job, FaultReport faults, int jobs, long heap) {
    this.run = run;
    this.inputs = inputs;
    this.job = job;
    this.faults = faults;
    this.jobs = (int) Math.max(1, Math.min(Math.min(jobs, MAX_JOBS), heap / HEAP_PER_WORKER));
    // Of the bytes of source that fit the heap, the workers' shares are one half.
    this.heapShare = Math.min(MAX_HEAP_SHARE, heap / EXPANSION / 2 / this.jobs);
    this.output =
        new OrderedOutput(Math.min(QUEUED_PER_WORKER * this.jobs, heap / 16), heap / EXPANSION / 2);
  }

  /** Works through all inputs, and throws what stopped the work, if anything did. */
  public void runAll() {
    faults.open();
    if (run.err.terminal && faults.isForPeople() && inputs.areSeveral()) {
      progress = new ProgressBar(run.err.stream, inputs.restarted());
      run.err.progress = progress;
      run.out().progress = run.out().terminal ? progress : null;
      start(progress);
    }
    run();
    joinThreads();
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
    faults.showTotals();
  }

  private void joinThreads() {
    List<Thread> started;
    synchronized (inputs) {
      started = List.copyOf(threads);
    }
    try {
      for (Thread thread : started) {
        // After a failure a thread may be stuck reading standard input; it is a daemon.
        while (failure == null && thread.isAlive()) {
          thread.join(100);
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
      while (processNextFile(worker)) {
        if (progress != null) {
          progress.advance();
        }
      }
    } catch (RuntimeException | Error stop) {
      failure = failure != null && stop instanceof CancellationException ? failure : stop;
      output.cancel();
    }
  }

  private boolean processNextFile(Worker worker) {
    InputFile entry;
    OrderedOutput.Turn turn;
    synchronized (inputs) {
      entry = failure == null && run.out().failure == null ? inputs.next() : null;
      if (entry == null) {
        return false;
      } else if (threads.size() + 1 < jobs && !inputs.isEmpty()) {
        threads.add(start(this));
      }
      turn = output.take();
    }
    worker.process(entry, turn, inputs.optionsOf(entry), job);
    return true;
  }

  /** Returns the folders' encodings, made on first use since most runs guess no encoding. */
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

  synchronized void recycleChunk(byte[] written) {
    if (written.length == Utf8Writer.CHUNK) {
      freeChunks.push(written);
    }
  }

  static Thread start(Runnable work) {
    Thread thread = new Thread(work, "clex");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
