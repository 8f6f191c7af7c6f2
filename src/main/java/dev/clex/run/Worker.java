package dev.clex.run;

import dev.clex.io.Causes;
import dev.clex.pass.Scan;
import dev.clex.pass.Settings;
import dev.clex.source.Decoded;
import dev.clex.source.Decoder;
import dev.clex.source.Input;
import dev.clex.source.Source;
import dev.clex.stream.Tape;
import dev.clex.text.Utf8Writer;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thread's tools, which serve one file after another. What a {@link Job} writes to it comes out
 * as results in the file's turn.
 */
public final class Worker extends Utf8Writer {
  private final Pipeline pipeline;
  private final Run run;
  private final Tape tape = new Tape();
  private byte[] spare = new byte[0];
  private Turns.@Nullable Turn turn;

  Worker(Pipeline pipeline, Run run) {
    this.pipeline = pipeline;
    this.run = run;
  }

  void process(Entry entry, Turns.Turn its, Settings settings, Job job) {
    turn = its;
    try {
      Input input = read(entry, its);
      Decoded evident = Decoder.decodeIfEvident(input, settings.encoding());
      Decoded decoded = evident != null ? evident : pipeline.neighbours().decode(entry, input);
      Source source = new Source(decoded, settings.variant());
      run.readInput();
      job.scan(new Scan(entry.name(), source, settings, tape), this);
    } catch (IOException unreadable) {
      missed(entry.name(), Causes.of(unreadable));
    } catch (OutOfMemoryError full) {
      run.spoil();
      missed(entry.name(), Causes.outOfMemory());
    }
    flush();
    its.finish();
  }

  /** A file that fits the worker's share of the heap is read without asking for its size. */
  private Input read(Entry entry, Turns.Turn its) throws IOException {
    boolean sized = entry.nature() == Entry.Nature.FILE;
    if (!sized) {
      its.admit(Input.LIMIT);
    }
    try (InputStream in = entry.open(run)) {
      Input input = Input.readInto(spare, in);
      if (input.isFull()) {
        long size = sized ? (long) input.length() + in.available() : 0;
        if (size > pipeline.share) {
          its.admit(size);
        }
        input = input.withRest(in);
        spare = input.length() <= pipeline.share ? input.bytes() : spare;
      }
      return input;
    }
  }

  private void missed(String name, String cause) {
    run.missedInput();
    inOrder(() -> pipeline.faults.showUnreadable(name, cause), 2L * name.length());
  }

  /** Runs a step after those of all earlier files; it holds about so many bytes until then. */
  public void inOrder(Runnable step, long size) {
    flush();
    Objects.requireNonNull(turn).inOrder(step, size);
  }

  /** Lets a file's errors count for the exit status, and shows its faults if they are wanted. */
  public void faults(Scan file, boolean shown) {
    if (file.faults().errors() > 0) {
      run.foundFault();
    }
    if (shown) {
      pipeline.faults.add(file, this, pipeline.inputs);
    }
  }

  @Override
  protected byte[] handOn(byte[] full, int count) {
    Runnable write =
        new Runnable() {
          @Override
          public void run() {
            run.out().pass(full, count);
            pipeline.giveBack(full);
          }
        };
    Objects.requireNonNull(turn).inOrder(write, full.length);
    return pipeline.takeChunk();
  }
}
