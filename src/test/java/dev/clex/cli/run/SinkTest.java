package dev.clex.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.cli.files.InputFiles;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;

class SinkTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @Test
  void theProgressBarMakesWayAndSplitsNoLine() {
    ProgressBar progress = new ProgressBar(screen, InputFiles.all(List.of(), List.of()));
    Sink sink = new Sink("terminal", screen, UTF_8, true);
    sink.progress = progress;
    progress.done.incrementAndGet();
    assertThat(progress.draw(2)).isTrue();
    sink.add("half").flush();
    progress.draw(2);
    sink.add(" a line\n").flush();
    progress.draw(2);
    progress.stop();
    assertThat(progress.draw(2)).isFalse();
    String bar = "\r\\[#{15}\\.{15}] 1/2 files\r {42}\r";
    assertThat(screen.toString(UTF_8)).matches(bar + "half a line\n" + bar);
  }

  @Test
  void aTerminalGetsWholeCharactersInItsEncoding() {
    Sink sink = new Sink("terminal", screen, Charset.forName("GBK"), true);
    for (int i = 0; i < 50_000; i++) {
      sink.add("分");
    }
    sink.flush();
    assertThat(screen.toString(Charset.forName("GBK"))).isEqualTo("分".repeat(50_000));
  }
}
