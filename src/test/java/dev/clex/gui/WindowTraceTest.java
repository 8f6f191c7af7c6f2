package dev.clex.gui;

import static dev.clex.gui.Driver.get;
import static dev.clex.gui.Driver.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Options;
import dev.clex.gui.editor.CodeArea;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JComboBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Trace tab of the real window. */
@ExtendWith(NeedsDisplay.class)
class WindowTraceTest {
  @TempDir Path folder;

  private Driver open(String source, int caret) throws IOException {
    Driver window = Driver.opened(Files.writeString(folder.resolve("a.c"), source));
    window.caret(caret);
    window.shortcut(KeyEvent.VK_3);
    return window;
  }

  private static void press(Driver window, int key, String expected) {
    window.press(window.named("traced source", CodeArea.class), key, 0);
    window.untilLabel("trace step", expected);
  }

  @Test
  void eachCharacterLightsAStateAndTheLastIsGivenBack() throws IOException {
    try (Driver window = open("if (x1<=09) 12;", 4)) {
      window.untilLabel("trace step", "1:5   Start in state 0");
      CodeArea view = window.named("traced source", CodeArea.class);
      until("the diagram is drawn", window.named("Save the diagram", JButton.class)::isEnabled);
      assertThat(window.label("diagram title")).isEqualTo("identifier");
      int start = window.ring("diagram");
      press(window, KeyEvent.VK_RIGHT, "1:5   'x' leads to state 1");
      assertThat(get(view::getSelectedText)).isEqualTo("x");
      assertThat(window.ring("diagram")).isGreaterThan(start);

      press(window, KeyEvent.VK_DOWN, "1:5   After '<', 'x1' is IDENTIFIER; give back '<'");
      assertThat(get(view::getSelectedText)).isEqualTo("<");
      assertThat(window.column("trace steps", 0)).containsExactly("", "x", "1", "<");
      press(window, KeyEvent.VK_DOWN, "1:7   After '=', '<=' is LESS_OR_EQUAL");
      assertThat(window.label("diagram title")).isEqualTo("<");
      press(window, KeyEvent.VK_RIGHT, "1:9   Start in state 0");
      press(window, KeyEvent.VK_LEFT, "1:7   After '=', '<=' is LESS_OR_EQUAL");
      press(window, KeyEvent.VK_DOWN, "1:9   After ')', '09' is an error, bad-digit");
      press(window, KeyEvent.VK_DOWN, "1:11   After ')', ')' is RIGHT_PARENTHESIS");
      press(window, KeyEvent.VK_DOWN, "1:13   After ';', '12' is DECIMAL; give back ';'");
      assertThat(window.label("diagram title")).isEqualTo("integer");

      window.type(view, "x\n");
      assertThat(window.text()).isEqualTo("if (x1<=09) 12;");
    }
  }

  /** The last character of each word is stored with the byte of a backslash. */
  @ParameterizedTest
  @CsvSource({"windows-31j, 可能", "Big5, 成功"})
  void everyPageKnowsTheFilesEncoding(Charset charset, String word) throws IOException {
    String source = "s = \"" + word + "\\\"；";
    Path file = Files.writeString(folder.resolve("a.c"), source, charset);
    try (Driver window = new Driver(file, Options.DEFAULT.withEncoding(charset), null)) {
      window.untilOpen(file);
      window.shortcut(KeyEvent.VK_M);
      window.untilText(source.replace('；', ';'));
      window.untilAnalysed();
      assertThat(window.column("tokens", 2))
          .containsExactly("IDENTIFIER", "ASSIGN", "STRING", "SEMICOLON");
      window.caret(4);
      window.shortcut(KeyEvent.VK_3);
      window.untilLabel("trace step", "1:5   Start in state 0");
      press(window, KeyEvent.VK_DOWN, "1:5   After '\"', '\"" + word + "\"' is STRING");
    }
  }

  @Test
  void theTraceFollowsEditsAndTheLanguage() throws IOException {
    try (Driver window = open("", 0)) {
      window.untilLabel("trace step", "The source has no tokens.");
      window.shortcut(KeyEvent.VK_1);
      window.fill("editor", "#include <a.h>");
      window.caret(10);
      window.shortcut(KeyEvent.VK_3);
      window.untilLabel("trace step", "1:10   '<a.h>' is HEADER_NAME, which has no diagram");

      window.shortcut(KeyEvent.VK_1);
      window.fill("editor", "ab1");
      window.caret(0);
      window.pick("Language", "tiny");
      JComboBox<?> dialect = window.named("Dialect", JComboBox.class);
      until("the language is in use", () -> !dialect.isEnabled());
      window.shortcut(KeyEvent.VK_3);
      window.untilLabel("trace step", "1:1   Start in state 0");
      press(window, KeyEvent.VK_DOWN, "1:1   After '1', 'ab' is ID; give back '1'");
    }
  }
}
