package dev.clex.cli.run;

import dev.clex.Options;
import dev.clex.cli.files.InputFile;
import dev.clex.core.bytes.InputBytes;
import dev.clex.core.driver.FileScan;
import dev.clex.core.driver.Inside;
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
 * One thread's buffers, reused for file after file. What a {@link Job} writes to the worker goes to
 * the results after the output of all earlier files.
 */
public final class Worker extends Utf8Writer {
  private final Pipeline pipeline;
  private final Run run;
  private final TokenBuffer tokenBuffer = new TokenBuffer();
  private byte[] readBuffer = new byte[0];
  private Options options = Options.DEFAULT;
  private OrderedOutput.@Nullable Turn turn;
  private @Nullable Original original;

  /** An input and its bytes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Original(InputFile entry, byte[] bytes) {}

  Worker(Pipeline pipeline, Run run) {
    this.pipeline = pipeline;
    this.run = run;
  }

  void process(InputFile entry, OrderedOutput.Turn fileTurn, Options fileOptions, Job job) {
    options = fileOptions;
    turn = fileTurn;
    try {
      InputBytes input = read(entry, fileTurn);
      original =
          job.needsBytes()
              ? new Original(entry, Arrays.copyOf(input.bytes(), input.length()))
              : null;
      FileScan file = scanOf(entry, input, Inside.of(options));
      run.readInput();
      job.scan(file, this);
    } catch (IOException unreadable) {
      fail(entry.name(), IoErrors.of(unreadable), true);
    } catch (OutOfMemoryError full) {
      run.markIncomplete();
      fail(entry.name(), IoErrors.outOfMemory(), true);
    }
    original = null;
    flush();
    fileTurn.finish();
  }

  /** Decodes an input's content, and ends the use of the scan before. */
  FileScan scanOf(InputFile entry, InputBytes input, ScanSettings settings) throws IOException {
    DecodedText certain = Decoder.decodeIfEvident(input, settings.encoding());
    DecodedText decoded = certain != null ? certain : pipeline.neighbours().decode(entry, input);
    return new FileScan(
        entry.name(), new Source(decoded, settings.variant()), settings, tokenBuffer);
  }

  /** Returns the current file as it was read, to a job that {@link Job#needsBytes}. */
  Original original() {
    return Objects.requireNonNull(original);
  }

  /** Returns the options of the current file. */
  public Options options() {
    return options;
  }

  /** A file that fits the worker's share of the heap is read without asking for its size. */
  private InputBytes read(InputFile entry, OrderedOutput.Turn fileTurn) throws IOException {
    boolean sized = entry.nature() == InputFile.Nature.FILE;
    if (!sized) {
      fileTurn.admit(InputBytes.LIMIT);
    }
    try (InputStream in = entry.open(run.in)) {
      InputBytes input = InputBytes.readInto(readBuffer, in);
      if (input.isFull()) {
        long size = sized ? (long) input.length() + in.available() : 0;
        if (size > pipeline.heapShare) {
          fileTurn.admit(size);
        }
        input = input.withRest(in);
        readBuffer = input.length() <= pipeline.heapShare ? input.bytes() : readBuffer;
      }
      return input;
    }
  }

  /** Says why a file was not dealt with: it was unreadable, or the job has refused it. */
  void fail(String name, String cause, boolean unreadable) {
    run.missedInput();
    inOrder(() -> pipeline.faults.showFailure(name, cause, unreadable), 2L * name.length());
  }

  /** Runs a step after those of all earlier files. Till then it holds {@code size} bytes. */
  public void inOrder(Runnable step, long size) {
    flush();
    Objects.requireNonNull(turn).inOrder(step, size);
  }

  /** Lets a file's errors count for the exit status, and shows its faults if they are wanted. */
  public void reportFaults(FileScan file, boolean shown) {
    if (file.faults().errors() > 0) {
      run.foundFault();
    }
    if (shown) {
      pipeline.faults.add(file, this, pipeline.inputs);
    }
  }

  @Override
  protected byte[] drain(byte[] full, int count) {
    Runnable write =
        new Runnable() {
          @Override
          public void run() {
            run.out().pass(full, count);
            pipeline.recycleChunk(full);
          }
        };
    Objects.requireNonNull(turn).inOrder(write, full.length);
    return pipeline.takeChunk();
  }
}
