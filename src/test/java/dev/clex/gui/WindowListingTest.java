package dev.clex.gui;

import static dev.clex.gui.Driver.get;
import static dev.clex.gui.Driver.run;
import static dev.clex.gui.Driver.until;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Lexer;
import dev.clex.Options;
import dev.clex.gui.look.Theme;
import dev.clex.report.Format;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Check a Listing in the real window. */
@ExtendWith(NeedsDisplay.class)
class WindowListingTest {
  private static final String SOURCE =
      "/* 和 */\r\nint sum;\r\nsum = sum + 1;\r\nif (sum >= 10) puts(\"多\");\r\n";
  private static final String RIGHT =
      """
      <kw, int>
      <id, sum>
      <sep, ;>
      <id, sum>
      <op, =>
      <id, sum>
      <op, +>
      <num, 1>
      <sep, ;>
      <kw, if>
      <sep, (>
      <id, sum>
      <op, >=>
      <num, 10>
      <sep, )>
      <id, puts>
      <sep, (>
      <str, "多">
      <sep, )>
      <sep, ;>
      """;
  private static final String WRONG =
      RIGHT.replace("<op, +>\n", "").replace("<op, >=>", "<op, >>\n<op, =>");
  private static final Charset GBK = Charset.forName("GBK");

  @TempDir Path folder;

  private Driver open(String source) throws IOException {
    Path file = Files.writeString(folder.resolve("a.c"), source, GBK);
    Driver window = new Driver(file, Options.DEFAULT.withEncoding(GBK), null);
    window.untilOpen(file);
    window.shortcut(KeyEvent.VK_L);
    return window;
  }

  private static void paste(Driver window, String listing) {
    Driver.copy(listing);
    window.shortcut(window.named("listing", JTable.class), KeyEvent.VK_V);
  }

  private static String untilSaid(Driver window, String words) {
    JTextArea verdict = window.named("listing verdict", JTextArea.class);
    until("the verdict has " + words, () -> verdict.getText().contains(words));
    return get(verdict::getText);
  }

  private static int selected(Driver window, String table) {
    return get(window.named(table, JTable.class)::getSelectedRow);
  }

  @Test
  void mistakesAreMarkedInTheSourceBesideTheirLines() throws IOException {
    Path listing = Files.writeString(folder.resolve("out.txt"), WRONG, GBK);
    try (Driver window = open(SOURCE)) {
      window.menu("View", "Dark Theme");
      window.push("Open…");
      window.choose(listing);
      untilSaid(window, "out.txt: 18 of 20 tokens agree");
      assertThat(get(window.named("mistakes", JTable.class)::getBackground))
          .isEqualTo(Theme.DARK.background());
      assertThat(window.column("listing", 1)).isEqualTo(WRONG.lines().toList());
      assertThat(window.column("mistakes", 0)).containsExactly("3:11", "4:9");
      assertThat(window.column("mistakes", 2)).containsExactly("missing", "split");
      int split = window.text().indexOf(">=");
      assertThat(window.isRed(split)).isTrue();
      assertThat(window.isRed(window.text().indexOf("int"))).isFalse();
      assertThat(window.tipAt(split)).startsWith("line 12 of the listing: '>=' is split");

      window.click("mistakes", 1);
      assertThat(get(window.editor::getSelectedText)).isEqualTo(">=");
      assertThat(selected(window, "listing")).isEqualTo(11);
      window.press(KeyEvent.VK_F8, 0);
      assertThat(get(window.editor::getSelectedText)).isEqualTo("+");
      window.click("listing", 11);
      assertThat(get(window.editor::getSelectedText)).isEqualTo(">=");
      window.caret(window.text().indexOf('+'));
      assertThat(selected(window, "mistakes")).isZero();

      // The student fixes the lexer, runs it again, and comes back.
      Files.writeString(listing, RIGHT, GBK);
      run(
          () ->
              Arrays.stream(window.frame.getWindowListeners())
                  .forEach(
                      listener ->
                          listener.windowActivated(
                              new WindowEvent(window.frame, WindowEvent.WINDOW_ACTIVATED))));
      untilSaid(window, "20 of 20 tokens agree");
      assertThat(window.isRed(split)).isFalse();
      Files.delete(listing);
      window.press(KeyEvent.VK_F5, 0);
      assertThat(untilSaid(window, "no such file")).startsWith("out.txt: ");
    }
  }

  @Test
  void marksFollowEditsAndTheTableInFront() throws IOException {
    try (Driver window = open(SOURCE)) {
      paste(window, WRONG);
      untilSaid(window, "Pasted text: 18 of 20");
      assertThat(window.text()).isEqualTo(SOURCE.replace("\r", ""));
      window.caret(0);
      window.type("\n");
      JTable mistakes = window.named("mistakes", JTable.class);
      until("it is checked again", () -> mistakes.getValueAt(1, 0).equals("5:9"));
      int split = window.text().indexOf(">=");
      assertThat(window.tipAt(split)).contains("is split");

      JTabbedPane beside = window.named("beside", JTabbedPane.class);
      run(() -> beside.setSelectedIndex(0));
      assertThat(window.isRed(split)).isFalse();
      window.menu("Analysis", "Check a Listing");
      assertThat(window.isRed(split)).isTrue();
      window.push("Close the listing");
      assertThat(window.isRed(split)).isFalse();
      assertThat(window.column("listing", 1)).isEmpty();
    }
  }

  @Test
  void whatCannotBeReadIsSaidInTheWindowsWords() throws IOException {
    try (Driver window = open("#include <stdio.h>\n" + SOURCE)) {
      paste(window, "Segmentation fault\n");
      assertThat(untilSaid(window, "Layout field")).doesNotContain("--");
      assertThat(window.column("listing", 1)).containsExactly("Segmentation fault");

      paste(window, RIGHT);
      untilSaid(window, "20 of 20");
      assertThat(window.column("mistakes", 3))
          .singleElement()
          .asString()
          .contains("List Directives")
          .doesNotContain("--");
      window.fill("layout", "<{nmae}, {text}>");
      assertThat(untilSaid(window, "Layout: ")).contains("nmae");
      window.fill("layout", "mine");
      untilSaid(window, "the layout must be lex, ");
      window.fill("layout", "<{name}, {text}>");
      untilSaid(window, "20 of 20");

      window.shortcut(KeyEvent.VK_N);
      untilSaid(window, "Open or paste");
    }
  }

  @Test
  void aListingIsComparedWithTheCoursesAnswer() throws IOException {
    Path answer =
        Files.writeString(
            folder.resolve("answer.txt"), RIGHT.replace("<op, >=>", "<relop, >=>"), GBK);
    try (Driver window = open(SOURCE)) {
      paste(window, RIGHT);
      untilSaid(window, "20 of 20");
      window.push("Answer…");
      window.choose(answer);
      untilSaid(window, "compared with answer.txt: 19 of 20");
      assertThat(window.column("mistakes", 2)).containsExactly("wrong-category");
      assertThat(window.isRed(window.text().indexOf(">="))).isTrue();
      window.push("No Answer");
      untilSaid(window, "Pasted text: 20 of 20");
    }
  }

  @Test
  void anExportedListingIsRightWithItsCountOfCharacters() throws IOException {
    StringBuilder listing = new StringBuilder();
    Format.POSITIONS.write(Lexer.of(SOURCE), listing);
    try (Driver window = open(SOURCE)) {
      paste(window, listing.toString());
      untilSaid(window, "20 of 20");
      assertThat(window.column("mistakes", 3)).isEmpty();
    }
  }
}
