package dev.clex.gui;

import static dev.clex.gui.Driver.get;
import static dev.clex.gui.Driver.until;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Fix and Fix All in the real window. */
@ExtendWith(NeedsDisplay.class)
class WindowFixTest {
  private static final String PASTED = "f（078， “a，b”）；\r\n/* 中，文 */\nx　＝ 1；\r\n";

  @TempDir Path folder;

  private Driver open(String text) throws IOException {
    return Driver.opened(Files.writeString(folder.resolve("a.c"), text));
  }

  private static String written(Driver window) {
    return get(() -> window.editor.code().snapshot().written());
  }

  @Test
  void fixAllLeavesCommentsLiteralsAndDoubtsAndIsOneStepOfUndo() throws IOException {
    try (Driver window = open(PASTED)) {
      window.caret(PASTED.indexOf("x") - 1);
      window.push("Fix All");
      window.untilLabel("fault counts", "1 error, 0 warnings");
      assertThat(written(window)).isEqualTo("f(078, \"a，b\");\r\n/* 中，文 */\nx = 1;\r\n");
      assertThat(window.label("message")).matches("Fixed \\d problems");
      assertThat(get(window.editor::getCaretPosition)).isEqualTo(window.text().indexOf('x'));
      assertThat(get(window.named("Fix All", JButton.class)::isEnabled)).isFalse();
      window.shortcut(KeyEvent.VK_M);
      window.untilLabel("message", "Nothing can be fixed safely");
      window.shortcut(KeyEvent.VK_Z);
      assertThat(written(window)).isEqualTo(PASTED);
    }
  }

  @Test
  void oneFaultIsFixedFromItsRowOrAtTheCaret() throws IOException {
    try (Driver window = open("a = 078；\n@ b\n")) {
      assertThat(window.column("faults", 4)).containsExactly("Fix?", "Fix", "");
      window.caret(0);
      window.press(KeyEvent.VK_ENTER, InputEvent.ALT_DOWN_MASK);
      assertThat(window.text()).isEqualTo("a = 078;\n@ b\n");
      window.shortcut(KeyEvent.VK_Z);
      window.untilAnalysed();
      window.click("faults", 0, 4, 0);
      assertThat(window.text()).isEqualTo("a = 78；\n@ b\n");
      window.untilAnalysed();
      window.caret(0);
      window.press(KeyEvent.VK_ENTER, InputEvent.ALT_DOWN_MASK);
      assertThat(window.text()).isEqualTo("a = 78;\n@ b\n");
      window.shortcut(KeyEvent.VK_Z);
      assertThat(window.text()).isEqualTo("a = 78；\n@ b\n");

      window.caret(8);
      window.press(KeyEvent.VK_ENTER, InputEvent.ALT_DOWN_MASK);
      window.untilLabel("message", "This problem must be fixed by hand");

      // The key comes before the analysis that knows of this fault.
      window.caret(11);
      window.type("；");
      window.press(KeyEvent.VK_ENTER, InputEvent.ALT_DOWN_MASK);
      until("it is fixed", () -> window.editor.getText().equals("a = 78；\n@ b;\n"));
      window.shortcut(KeyEvent.VK_Z);
      assertThat(window.text()).isEqualTo("a = 78；\n@ b；\n");
    }
  }

  @Test
  void aMixedFileIsNamedSoAndKeepsBothEncodingsThroughAFix() throws IOException {
    String gbk = "// 计算两个整数的最大公约数，并且输出\nputs(“链表的长度”)；\n";
    String utf8 = "puts(“你好世界，欢迎使用”)；\n";
    Path file = Files.write(folder.resolve("a.c"), mixed(gbk, utf8));
    try (Driver window = Driver.opened(file)) {
      window.untilLabel("encoding", "UTF-8 mixed with GBK");
      window.shortcut(KeyEvent.VK_M);
      window.untilLabel("message", "Fixed 4 problems");
      window.shortcut(KeyEvent.VK_S);
      window.untilLabel("message", "Saved a.c");
    }
    assertThat(file).hasBinaryContent(mixed(straight(gbk), straight(utf8)));
  }

  private static byte[] mixed(String gbk, String utf8) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(gbk.getBytes("GBK"));
    bytes.write(utf8.getBytes(StandardCharsets.UTF_8));
    return bytes.toByteArray();
  }

  private static String straight(String text) {
    return text.replaceAll("[“”]", "\"").replace('；', ';');
  }

  @Test
  void faultsBeyondThoseListedAreFixedToo() throws IOException {
    try (Driver window = open("a；\n".repeat(5000))) {
      window.shortcut(KeyEvent.VK_M);
      window.untilLabel("message", "Fixed 5,000 problems");
      assertThat(window.text()).isEqualTo("a;\n".repeat(5000));
    }
  }
}
