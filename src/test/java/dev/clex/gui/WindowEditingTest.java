package dev.clex.gui;

import static dev.clex.gui.Driver.get;
import static dev.clex.gui.Driver.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Container;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Find and Replace, the right-click menus, copied rows, and Help. */
@ExtendWith(NeedsDisplay.class)
class WindowEditingTest {
  @TempDir Path folder;

  private Driver open(String text) throws IOException {
    return Driver.opened(Files.writeString(folder.resolve("a.c"), text));
  }

  @Test
  void findGoesRoundAndReplaceAllIsOneStepThatKeepsTheLineEndings() throws IOException {
    String before = "/* İİ */ int n;\r\nN = n_max;\nn++;\r\n";
    try (Driver window = open(before)) {
      window.shortcut(KeyEvent.VK_H);
      window.fill("find", "n");
      window.untilLabel("matches", "1 of 5");
      JTextField find = window.named("find", JTextField.class);
      Container root = get(find::getFocusCycleRootAncestor);
      assertThat(get(() -> root.getFocusTraversalPolicy().getComponentAfter(root, find).getName()))
          .isEqualTo("replacement");
      window.push("Whole words only");
      window.untilLabel("matches", "1 of 3");
      window.press(KeyEvent.VK_F3, InputEvent.SHIFT_DOWN_MASK);
      window.untilLabel("matches", "3 of 3");
      window.press(KeyEvent.VK_F3, 0);
      window.untilLabel("matches", "1 of 3");
      window.push("Match case");
      window.fill("replacement", "$1\\n");
      window.push("Replace All");
      window.untilText("/* İİ */ int $1\\n;\nN = n_max;\n$1\\n++;\n");
      window.shortcut(KeyEvent.VK_S);
      window.untilLabel("message", "Saved a.c");
      assertThat(Files.readString(folder.resolve("a.c")))
          .isEqualTo("/* İİ */ int $1\\n;\r\nN = n_max;\n$1\\n++;\r\n");
      window.shortcut(KeyEvent.VK_Z);
      assertThat(get(() -> window.editor.code().snapshot().written())).isEqualTo(before);

      window.caret(0);
      window.fill("replacement", "n + n");
      window.push("Next match");
      window.push("Replace");
      window.untilText("/* İİ */ int n + n;\nN = n_max;\nn++;\n");
      window.untilLabel("matches", "3 of 3");
      window.press(window.named("find", JTextField.class), KeyEvent.VK_ESCAPE, 0);
      assertThat(get(window.named("find bar", JPanel.class)::isVisible)).isFalse();
    }
  }

  @Test
  void rowsAreCopiedForASpreadsheetOrAsText() throws IOException {
    try (Driver window = open("a = \"x\";")) {
      JTable tokens = window.named("tokens", JTable.class);
      window.shortcut(tokens, KeyEvent.VK_A);
      window.shortcut(tokens, KeyEvent.VK_C);
      assertThat(Driver.clipboard("Position\t").lines())
          .containsExactly(
              "Position\tCode\tKind\tText\tValue\tCategory",
              "'1:1\t106\tIDENTIFIER\ta\t\tidentifier",
              "'1:3\t71\tASSIGN\t'=\t\toperator",
              "'1:5\t105\tSTRING\t\"\"\"x\"\"\"\tx : char[2]\tstring",
              "'1:8\t46\tSEMICOLON\t\";\"\t\tlimit");

      window.click("tokens", 0);
      window.click("tokens", 1, 0, InputEvent.SHIFT_DOWN_MASK);
      window.rightClick(tokens, get(() -> tokens.getCellRect(1, 1, true).getLocation()));
      window.popup("Copy as Text");
      assertThat(Driver.clipboard("Position  ").lines().map(String::strip))
          .containsExactly(
              "Position  Code  Kind        Text  Value  Category",
              "1:1       106   IDENTIFIER  a            identifier",
              "1:3       71    ASSIGN      =            operator");
    }
  }

  @Test
  void aRightClickActsWhereItPoints() throws IOException {
    try (Driver window = open("one two")) {
      run(() -> window.editor.select(0, 3));
      window.rightClick(
          window.editor, get(() -> window.editor.modelToView2D(1).getBounds().getLocation()));
      window.popup("Copy");
      window.rightClick(window.editor, new Point(300, 10));
      window.popup("Paste");
      assertThat(window.text()).isEqualTo("one twoone");
    }
  }

  @Test
  void helpGivesTheKeysAndTheVersion() throws IOException {
    try (Driver window = open("")) {
      window.press(KeyEvent.VK_F1, 0);
      assertThat(window.answer("OK"))
          .containsPattern("Next Problem +F8")
          .contains("Projector Size");
      window.menu("Help", "About clex");
      assertThat(window.answer("OK"))
          .startsWith("clex unpackaged")
          .contains("Java " + Runtime.version());
    }
  }

  @Test
  void aSmallFieldHasItsOwnUndoAndMenu() throws IOException {
    try (Driver window = open("")) {
      window.type("x");
      window.shortcut(KeyEvent.VK_F);
      JTextField find = window.named("find", JTextField.class);
      Driver.copy("pasted");
      window.rightClick(find, new Point(5, 5));
      window.popup("Paste");
      assertThat(get(() -> find.getText())).isEqualTo("pasted");
      window.shortcut(find, KeyEvent.VK_Z);
      assertThat(get(() -> find.getText())).isEmpty();
      assertThat(window.text()).isEqualTo("x");
    }
  }
}
