package dev.clex.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.cli.diagnostics.JsonDiagnostics;
import dev.clex.cli.diagnostics.TextDiagnostics;
import dev.clex.cli.files.InputFiles;
import dev.clex.core.output.AnsiStyle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
  private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
  private final Sink file = new Sink("a file", OutputStream.nullOutputStream(), UTF_8, false);
  private final Run run =
      new Run(InputStream.nullInputStream(), file, new Sink("a terminal", shown, UTF_8, true));

  @TempDir Path folder;

  private void runOnTwoFiles(long megabytes, String second, Job job, FaultReport faults)
      throws IOException {
    Files.writeString(folder.resolve("a.c"), "a");
    Files.writeString(folder.resolve("b.c"), second);
    InputFiles inputs = InputFiles.all(List.of(folder.toString()), List.of());
    new Pipeline(run, inputs, job, faults, 2, megabytes << 20).runAll();
  }

  private static boolean aThreadWaitsItsTurn() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(
            call ->
                call.getClassName().equals(OrderedOutput.class.getName())
                    && call.getMethodName().equals("await"));
  }

  @ParameterizedTest
  @CsvSource({
    "48, 1, 1500000, true",
    "48, 2000000, 1, false",
    "480, 1, 3000000, false",
    "16, 1, 1500000, false"
  })
  void aLaterFileGoesAheadOnlyIfItAndItsOutputFitTheHeap(
      int heap, int size, int output, boolean goesAhead) throws IOException {
    AtomicBoolean secondDone = new AtomicBoolean();
    AtomicBoolean wentAhead = new AtomicBoolean();
    Job job =
        (scan, out) -> {
          if (scan.name().endsWith("b.c")) {
            out.inOrder(() -> {}, output);
            secondDone.set(true);
          } else {
            while (!secondDone.get() && !aThreadWaitsItsTurn()) {
              Thread.onSpinWait();
            }
            wentAhead.set(secondDone.get());
          }
        };
    runOnTwoFiles(
        heap, " ".repeat(size), job, new FaultReport(run, file, new JsonDiagnostics(), false));
    assertThat(wentAhead.get()).isEqualTo(goesAhead);
    assertThat(secondDone).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theTotalsTakeTheColourOfTheirOwnStream(boolean colour) throws IOException {
    FaultReport faults = new FaultReport(run, file, new TextDiagnostics(!colour, true), colour);
    runOnTwoFiles(48, "b", (scan, out) -> out.reportFaults(scan, true), faults);
    String totals = "2 files, 0 errors, 0 warnings";
    assertThat(shown.toString(UTF_8)).endsWith(AnsiStyle.BOLD.apply(totals, colour) + "\n");
  }
}
