package dev.clex.cli.run;

import dev.clex.cli.files.InputFile;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.driver.FileScan;
import dev.clex.core.driver.ScanSettings;
import dev.clex.core.encoding.DecodedText;
import dev.clex.core.encoding.Decoder;
import dev.clex.core.io.IoErrors;
import dev.clex.core.output.Utf8Writer;
import dev.clex.core.scan.TokenBuffer;
import dev.clex.core.text.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thread's tools, which serve one file after another. What a {@link Job} writes to it comes out
 * as results in the file's turn.
 */
public final class Worker extends Utf8Writer {
  private final Pipeline pipeline;
  private final Run run;
  private final TokenBuffer tape = new TokenBuffer();
  private byte[] spare = new byte[0];
  private OrderedOutput.@Nullable Turn turn;
  private @Nullable Original original;

  /** An input and its bytes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Original(InputFile entry, byte[] bytes) {}

  Worker(Pipeline pipeline, Run run) {
    this.pipeline = pipeline;
    this.run = run;
  }

  void process(InputFile entry, OrderedOutput.Turn its, ScanSettings settings, Job job) {
    turn = its;
    try {
      InputBytes input = read(entry, its);
      original =
          job.needsBytes()
              ? new Original(entry, Arrays.copyOf(input.bytes(), input.length()))
              : null;
      FileScan file = scanOf(entry, input, settings);
      run.readInput();
      job.scan(file, this);
    } catch (IOException unreadable) {
      missed(entry.name(), IoErrors.of(unreadable));
    } catch (OutOfMemoryError full) {
      run.spoil();
      missed(entry.name(), IoErrors.outOfMemory());
    }
    original = null;
    flush();
    its.finish();
  }

  /** Decodes an input's content, and ends the use of the scan before. */
  FileScan scanOf(InputFile entry, InputBytes input, ScanSettings settings) throws IOException {
    DecodedText evident = Decoder.decodeIfEvident(input, settings.encoding());
    DecodedText decoded = evident != null ? evident : pipeline.neighbours().decode(entry, input);
    return new FileScan(entry.name(), new Source(decoded, settings.variant()), settings, tape);
  }

  /** Returns the current file as it was read, to a job that {@link Job#needsBytes}. */
  Original original() {
    return Objects.requireNonNull(original);
  }

  /** A file that fits the worker's share of the heap is read without asking for its size. */
  private InputBytes read(InputFile entry, OrderedOutput.Turn its) throws IOException {
    boolean sized = entry.nature() == InputFile.Nature.FILE;
    if (!sized) {
      its.admit(InputBytes.LIMIT);
    }
    try (InputStream in = entry.open(run.in)) {
      InputBytes input = InputBytes.readInto(spare, in);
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

  /** Says why a file that could be read was not dealt with. */
  void refuse(String name, String cause) {
    run.missedInput();
    inOrder(() -> pipeline.faults.showFailure(name, cause), 2L * name.length());
  }

  /** Runs a step after those of all earlier files; it holds about so many bytes until then. */
  public void inOrder(Runnable step, long size) {
    flush();
    Objects.requireNonNull(turn).inOrder(step, size);
  }

  /** Lets a file's errors count for the exit status, and shows its faults if they are wanted. */
  public void faults(FileScan file, boolean shown) {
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
