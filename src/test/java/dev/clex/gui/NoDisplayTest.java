package dev.clex.gui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Options;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Without a display there is one line, not a stack trace. Each case needs a JVM of its own. */
class NoDisplayTest {
  /** Prints why the window does not open. */
  static final class Opener {
    private Opener() {}

    public static void main(String[] arguments) {
      try {
        Gui.open(null, Options.DEFAULT);
      } catch (IOException none) {
        System.out.println(none.getMessage());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-Djava.awt.headless=true, no display",
    "--limit-modules=java.base, no desktop libraries"
  })
  void openingFailsWithOneLine(String option, String cause) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder builder =
        new ProcessBuilder(
            java, option, "-cp", System.getProperty("java.class.path"), Opener.class.getName());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(output).startsWith("cannot open a window: ").contains(cause).hasLineCount(1);
  }
}
