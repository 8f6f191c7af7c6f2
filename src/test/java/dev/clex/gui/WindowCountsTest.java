package dev.clex.gui;

import static dev.clex.gui.Driver.get;
import static dev.clex.gui.Driver.until;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Token codes, counts by kind, and the problems in the default export. */
@ExtendWith(NeedsDisplay.class)
class WindowCountsTest {
  @TempDir Path folder;

  @Test
  void codesAndCountsAreThoseOfAllTokensWhateverTheFilter() throws IOException {
    try (Driver window =
        Driver.opened(Files.writeString(folder.resolve("a.c"), "int a, b, c = '\\n';"))) {
      assertThat(window.column("tokens", 1)).startsWith("17", "106").endsWith("53", "46");
      window.fill("filter", "int");
      JTable tokens = window.named("tokens", JTable.class);
      until("one token is left", () -> tokens.getRowCount() == 1);
      assertThat(window.column("kinds", 0)).containsExactly("3", "2", "1", "1", "1", "1");
      assertThat(window.column("kinds", 2)).startsWith("IDENTIFIER", "COMMA", "INT");
      assertThat(window.column("kinds", 1)).contains("106", "53");
      window.click("kinds", 2);
      assertThat(get(window.editor::getSelectedText)).isEqualTo("int");
    }
  }

  @Test
  void theDefaultExportListsEachErrorThatItCounts() throws IOException {
    try (Driver window =
        Driver.opened(Files.writeString(folder.resolve("a.c"), "a = 09 @ b;\n".repeat(600)))) {
      window.shortcut(KeyEvent.VK_E);
      window.choose(folder.resolve("a.txt"));
      window.untilLabel("message", "Exported a.txt");
      String export = Files.readString(folder.resolve("a.txt"));
      assertThat(export).containsPattern("errors +1,?200").contains("a.c:600:8: error: stray '@'");
      assertThat(export.lines().filter(line -> line.contains(": error: "))).hasSize(1200);
    }
  }
}
