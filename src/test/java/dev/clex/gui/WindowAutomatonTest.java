package dev.clex.gui;

import static dev.clex.gui.Driver.get;
import static dev.clex.gui.Driver.run;
import static dev.clex.gui.Driver.until;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.automata.Syntax;
import dev.clex.gui.look.Theme;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The Automaton tab of the real window. */
@ExtendWith(NeedsDisplay.class)
class WindowAutomatonTest {
  @TempDir Path folder;

  private static Driver open() {
    Driver window = new Driver(null);
    window.shortcut(KeyEvent.VK_2);
    return window;
  }

  private static void untilDrawn(Driver window, String title) {
    JButton save = window.named("Save the picture", JButton.class);
    JTextArea legend = window.named("stage title", JTextArea.class);
    until(title + " is drawn", () -> legend.getText().startsWith(title) && save.isEnabled());
  }

  private static String untilNoted(Driver window, String words) {
    return untilSaid(window, "expression notes", words);
  }

  private static String untilSaid(Driver window, String name, String words) {
    JTextArea area = window.named(name, JTextArea.class);
    until(name + " has " + words, () -> area.getText().contains(words));
    return get(area::getText);
  }

  /** Goes to the end of each run that is built, until one has this verdict. */
  private static void untilVerdict(Driver window, String expected) {
    JButton end = window.named("End", JButton.class);
    JLabel verdict = window.named("verdict", JLabel.class);
    until(
        "the verdict is " + expected,
        () -> {
          end.doClick(0);
          return verdict.getText().equals(expected);
        });
  }

  private static List<Integer> litRows(Driver window) {
    JTable table = window.named("states", JTable.class);
    return get(
        () ->
            IntStream.range(0, table.getRowCount())
                .filter(
                    row ->
                        table
                            .prepareRenderer(table.getCellRenderer(row, 1), row, 1)
                            .getBackground()
                            .equals(Theme.LIGHT.found()))
                .boxed()
                .toList());
  }

  @Test
  void eachStageIsShownSteppedThroughAndSaved() throws IOException {
    try (Driver window = open()) {
      untilDrawn(window, "NFA: 11 states");
      assertThat(window.label("verdict")).isEmpty();
      window.fill("text to run", "abb");
      untilVerdict(window, "accepted");
      window.push("Reset");
      window.push("Step");
      untilSaid(window, "step", "Step 0 of 3: start in {0,1,2,4,7}");
      assertThat(window.label("verdict")).isEmpty();
      assertThat(litRows(window)).containsExactly(0, 1, 2, 4, 7);
      window.push("DFA");
      untilDrawn(window, "DFA: 5 states");
      window.push("Minimal DFA");
      untilDrawn(window, "Minimal DFA: 4 states");
      assertThat(window.ring("picture")).isEqualTo(-1);
      window.type(window.named("text to run", JTextField.class), "\n");
      int start = window.ring("picture");
      window.push("End");
      untilSaid(window, "step", "Step 3 of 3: b leads to M3");
      assertThat(litRows(window)).containsExactly(3);
      assertThat(window.ring("picture")).isGreaterThan(start);

      window.push("Save the picture");
      window.choose(folder.resolve("min"));
      window.untilLabel("message", "Exported min.png");
      assertThat(ImageIO.read(folder.resolve("min.png").toFile()).getWidth()).isGreaterThan(300);
      window.push("Save the picture");
      window.choose(folder.resolve("min.svg"));
      window.untilLabel("message", "Exported min.svg");
      assertThat(folder.resolve("min.svg")).content(UTF_8).contains("<svg", "M3");

      window.push("Mealy table");
      untilDrawn(window, "Mealy table");
      window.push("Postfix");
      untilSaid(window, "stage title", "Postfix");
      assertThat(get(window.named("picture", JPanel.class)::isShowing)).isFalse();
      assertThat(window.column("states", 0)).containsExactly("(a|b)*abb");
    }
  }

  @Test
  void mistakesAndDoubtsNameThePagesControlsAndLeaveNoOldPicture() {
    try (Driver window = open()) {
      window.fill("expression", "(a+b)*abb");
      window.fill("text to run", "babb");
      assertThat(untilNoted(window, "the syntax textbook")).doesNotContain("--");
      untilVerdict(window, "rejected");
      window.pick("Syntax", Syntax.TEXTBOOK);
      untilVerdict(window, "accepted");
      untilDrawn(window, "NFA");

      window.fill("expression", "if\n{letter}⁺");
      assertThat(untilNoted(window, "is not defined")).doesNotContain("--");
      assertThat(window.column("states", 0)).isEmpty();
      assertThat(get(window.named("Save the picture", JButton.class)::isEnabled)).isFalse();
      JTextArea expression = window.named("expression", JTextArea.class);
      assertThat(get(() -> expression.getHighlighter().getHighlights()))
          .anyMatch(
              mark -> mark.getStartOffset() >= 3 && mark.getEndOffset() > mark.getStartOffset());

      window.fill("definitions", "letter=[a-z]");
      window.fill("text to run", "if");
      untilVerdict(window, "accepted");
      untilSaid(window, "step", "'if' is if");

      window.pick("Syntax", Syntax.USUAL);
      window.push("DFA");
      window.fill("expression", "(a|b)*a(a|b){9}");
      JLabel words = window.named("picture words", JLabel.class);
      until("the picture is refused", () -> words.getText().contains("limit"));
      assertThat(window.label("picture words")).doesNotContain("--");
      assertThat(window.column("states", 1)).hasSizeGreaterThan(1000);
    }
  }

  @Test
  void aGrammarOrAFileKeepsItsNamesAndIsComparedWithATable() throws IOException {
    Path table =
        Files.write(folder.resolve("t.txt"), "  a b\r\n->甲 甲 乙\r\n*乙 - -\r\n".getBytes(UTF_16));
    try (Driver window = open()) {
      window.fill("expression", "S -> aS | bT | b\nT -> b");
      untilDrawn(window, "NFA: 3 states");
      assertThat(window.column("states", 1)).contains("S", "T");
      window.pick("Syntax", "table");
      window.push("Open a file as compare with");
      window.choose(table);
      untilSaid(window, "comparison", "Different: only the first accepts 'bb'");

      window.fill("expression", "a*b");
      untilSaid(window, "comparison", "Equal");
      window.fill("compare with", "S -> aS\nS -> SaS");
      assertThat(untilNoted(window, "Compare with: line 2")).doesNotContain("--");
      assertThat(untilSaid(window, "comparison", "")).isEmpty();
      untilDrawn(window, "NFA");

      window.push("Grammar");
      untilSaid(window, "stage title", "rammar");
      window.push("DFA");
      untilDrawn(window, "DFA");
      assertThat(get(window.named("picture", JPanel.class)::getVisibleRect).width)
          .isGreaterThan(300);
    }
  }

  @Test
  void theReadingAndTheWorkingAreShown() {
    try (Driver window = open()) {
      window.pick("Syntax", Syntax.TEXTBOOK);
      window.fill("expression", "(a+b)*abb");
      untilSaid(window, "reading", "(a|b)*abb");
      window.push("DFA");
      window.push("Working");
      untilSaid(window, "step", "Press Step.");
      assertThat(window.label("picture title")).isEqualTo("NFA");
      window.push("Step");
      assertThat(untilSaid(window, "step", "Step 1 of")).contains("{0,1,2,4,7}");
      assertThat(litRows(window)).containsExactly(0);
      window.push("Minimal DFA");
      window.untilLabel("picture title", "DFA");
      window.push("End");
      assertThat(untilSaid(window, "step", "Step")).contains("round");
      assertThat(window.label("verdict")).isEmpty();
    }
  }

  @Test
  void aProjectorShowsTheWholePictureAndEveryColumn() {
    try (Driver window = open()) {
      window.menu("View", "Projector Size");
      run(() -> window.frame.setSize(1366, 700));
      JPanel picture = window.named("picture", JPanel.class);
      JTable table = window.named("states", JTable.class);
      window.fill("expression", "(ab|cd)*(e|f)+g?");
      untilSaid(window, "reading", "(ab|cd)");
      for (String stage : List.of("NFA", "DFA", "Minimal DFA")) {
        window.push(stage);
        untilDrawn(window, stage);
        run(
            () -> {
              Dimension whole = picture.getPreferredSize();
              assertThat(whole.width).isBetween(200, picture.getVisibleRect().width);
              assertThat(whole.height).isBetween(50, picture.getVisibleRect().height);
              assertThat(table.getWidth()).isEqualTo(table.getVisibleRect().width);
            });
      }
    }
  }

  @Test
  void theHiddenSourceIsNotUndoneAndHtmlStaysText() {
    try (Driver window = new Driver(null)) {
      window.type("x");
      window.shortcut(KeyEvent.VK_2);
      window.shortcut(window.named("expression", JTextArea.class), KeyEvent.VK_Z);
      assertThat(window.text()).startsWith("x");
      window.fill("expression", "<html><b>\nb");
      window.fill("text to run", "<html><b>");
      untilVerdict(window, "accepted");
      JTable table = window.named("states", JTable.class);
      JLabel title =
          get(
              () ->
                  (JLabel)
                      table
                          .getTableHeader()
                          .getDefaultRenderer()
                          .getTableCellRendererComponent(table, "<html><b>x", false, false, -1, 0));
      assertThat(get(() -> title.getClientProperty(BasicHTML.propertyKey))).isNull();
    }
  }
}
