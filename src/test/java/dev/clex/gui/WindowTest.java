package dev.clex.gui;

import static dev.clex.gui.Driver.get;
import static dev.clex.gui.Driver.run;
import static dev.clex.gui.Driver.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.clex.Engine;
import dev.clex.gui.editor.ColourRuns;
import dev.clex.gui.look.Theme;
import dev.clex.token.Category;
import dev.clex.token.Dialect;
import java.awt.Font;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.JToolTip;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What the real window shows. */
@ExtendWith(NeedsDisplay.class)
class WindowTest {
  @TempDir Path folder;

  private Driver open(String text) throws IOException {
    return Driver.opened(Files.writeString(folder.resolve("a.c"), text));
  }

  @Test
  void aMistakeIsTypedMarkedClickedFixedAndSaved() throws Exception {
    try (Driver window = open("int a;\r\nint b = ;\r\n")) {
      assertThat(window.label("counts")).isEqualTo("2 lines, 7 tokens");
      assertThat(window.isRed(7)).isFalse();
      window.caret(15);
      window.type("09");
      window.untilLabel("fault counts", "1 error, 0 warnings");
      assertThat(window.isRed(7)).isTrue();
      assertThat(window.isRed(0)).isFalse();
      assertThat(window.tipAt(15)).startsWith("error: ").contains("octal");
      assertThat(window.tipAt(8)).isNull();
      assertThat(get(window.frame::getTitle)).startsWith("*a.c");

      window.caret(0);
      window.click("faults", 0);
      assertThat(get(window.editor::getSelectedText)).isEqualTo("09");
      window.type(window.named("faults", JTable.class), "9");
      window.untilLabel("fault counts", "0 errors, 0 warnings");
      assertThat(window.isRed(7)).isFalse();

      window.shortcut(KeyEvent.VK_S);
      window.untilLabel("message", "Saved a.c");
      assertThat(folder.resolve("a.c"))
          .hasBinaryContent("int a;\r\nint b = 9;\r\n".getBytes(UTF_8));
      window.shortcut(KeyEvent.VK_Q);
      window.untilClosed();
    }
  }

  @Test
  void withNoFileThereIsAnExampleAndAHint() {
    try (Driver window = new Driver(null)) {
      window.untilAnalysed();
      assertThat(window.column("tokens", 3)).contains("main");
      assertThat(window.label("message")).startsWith("Open a file");
    }
  }

  @Test
  void tokensAndCaretFollowEachOther() throws IOException {
    try (Driver window = open("in\\\r\nt 数 = 0x10;\rx = \"a\\n\";\n")) {
      assertThat(window.column("tokens", 3)).startsWith("int", "数", "=", "0x10");
      assertThat(window.column("tokens", 0)).startsWith("1:1", "2:3", "2:5", "2:7", "2:11", "3:1");
      assertThat(window.column("tokens", 4)).contains("16 : int", "a\\n : char[3]");
      assertThat(window.column("symbols", 0)).containsExactly("数", "x");
      window.click("tokens", 3);
      assertThat(get(window.editor::getSelectedText)).isEqualTo("0x10");
      window.caret(16);
      assertThat(get(window.named("tokens", JTable.class)::getSelectedRow)).isEqualTo(5);
    }
  }

  @Test
  void theFilterNarrowsTheTokens() throws IOException {
    try (Driver window = open("int count = 1, Counter = 2;")) {
      JTable tokens = window.named("tokens", JTable.class);
      JTextField filter = window.named("filter", JTextField.class);
      run(() -> filter.setText("count"));
      until("two are left", () -> tokens.getRowCount() == 2);
      window.click("tokens", 1);
      assertThat(get(window.editor::getSelectedText)).isEqualTo("Counter");
      JComboBox<?> category = window.named("category", JComboBox.class);
      run(
          () -> {
            filter.setText("");
            category.setSelectedItem(Category.KEYWORD);
          });
      until("one is left", () -> tokens.getRowCount() == 1);
      assertThat(window.column("tokens", 3)).containsExactly("int");
    }
  }

  @Test
  void dialectAndEngineCanBeChosen() throws IOException {
    try (Driver window = open("int a$;\n@")) {
      JComboBox<?> dialect = window.named("Dialect", JComboBox.class);
      JComboBox<?> engines = window.named("Engine", JComboBox.class);
      for (Engine engine : Engine.values()) {
        run(
            () -> {
              engines.setSelectedItem(engine);
              dialect.setSelectedItem(Dialect.LAB);
            });
        window.untilLabel("fault counts", "2 errors, 0 warnings");
        window.press(KeyEvent.VK_F5, 0);
        window.untilLabel("message", "Analysed as lab by the " + engine + " engine");
        run(() -> dialect.setSelectedItem(Dialect.GNU23));
        window.untilLabel("fault counts", "1 error, 0 warnings");
      }
      window.press(KeyEvent.VK_F8, 0);
      assertThat(get(window.editor::getSelectedText)).isEqualTo("@");
    }
  }

  @Test
  void themeAndSizeChangeAndTheMarksStay() throws IOException {
    try (Driver window = open("@\nint a;\n")) {
      int size = get(window.editor::getFont).getSize();
      window.menu("View", "Dark Theme");
      window.menu("View", "Projector Size");
      assertThat(get(window.editor::getBackground)).isEqualTo(Theme.DARK.background());
      assertThat(get(window.editor::getFont).getSize()).isGreaterThan(size * 14 / 10);
      assertThat(window.isRed(0)).isTrue();
      window.menu("View", "Normal Size");
      assertThat(get(window.editor::getFont).getSize()).isEqualTo(size);
    }
  }

  @Test
  void theCodeFontFallsBackForChinese() throws IOException {
    try (Driver window = open("// 词法\n")) {
      assumeTrue(
          new Font(Font.DIALOG, Font.PLAIN, 12).canDisplay('词'), "no Chinese font is installed");
      assertThat(
              get(() -> window.editor.getFontForTokenType(ColourRuns.slot(Category.COMMENT)))
                  .canDisplay('词'))
          .isTrue();
    }
  }

  @Test
  void htmlStaysText() throws IOException {
    try (Driver window = open("#include <html>\nchar *s = \"<html><b>x\";\n")) {
      JTable tokens = window.named("tokens", JTable.class);
      for (int[] cell : new int[][] {{2, 3}, {7, 4}}) {
        JLabel label =
            get(
                () ->
                    (JLabel)
                        tokens.prepareRenderer(
                            tokens.getCellRenderer(cell[0], cell[1]), cell[0], cell[1]));
        assertThat(get(() -> tokens.getValueAt(cell[0], cell[1]).toString())).startsWith("<html>");
        assertThat(get(() -> label.getClientProperty("html.disable"))).isEqualTo(true);
      }
      for (JComponent owner : List.of(tokens, window.editor)) {
        Object rendered =
            get(
                () -> {
                  JToolTip tip = owner.createToolTip();
                  tip.setTipText("<html><b>x");
                  return tip.getClientProperty(BasicHTML.propertyKey);
                });
        assertThat(rendered).isNull();
      }
    }
  }

  @Test
  void theCaretStepsOverASurrogatePair() throws IOException {
    try (Driver window = open("//👍x")) {
      window.caret(2);
      window.press(KeyEvent.VK_RIGHT, 0);
      assertThat(get(window.editor::getCaretPosition)).isEqualTo(4);
      window.press(KeyEvent.VK_LEFT, 0);
      assertThat(get(window.editor::getCaretPosition)).isEqualTo(2);
    }
  }

  @Test
  void aMistakeAtTheEndOfFiftyThousandLinesIsFound() throws IOException {
    String text = "int a = 1; /* one */\n".repeat(50_000);
    try (Driver window = open(text)) {
      window.caret(text.length());
      window.type("@");
      window.untilLabel("fault counts", "1 error, 0 warnings");
      assertThat(window.column("faults", 0)).containsExactly("50001:1");
      assertThat(window.label("counts")).isEqualTo("50,001 lines, 250,001 tokens");
    }
  }
}
