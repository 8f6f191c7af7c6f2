package dev.clex.gui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Options;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.analysis.TokenFilter;
import dev.clex.token.Category;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import javax.swing.text.BadLocationException;
import javax.swing.undo.UndoManager;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Line endings, colours and marks follow the edits. */
class CodeDocumentTest {
  private static Analysis analyse(CodeDocument document) {
    return Analysis.of(document.snapshot(), UTF_8, Options.DEFAULT, TokenFilter.ALL);
  }

  private static CodeDocument analysed(String written) {
    CodeDocument document = new CodeDocument(EditorText.of(written));
    document.show(analyse(document));
    return document;
  }

  /** Returns for each character, as the editor is given it, its category's first letter. */
  private static String colours(CodeDocument document) {
    StringBuilder letters = new StringBuilder();
    for (int line = 0; line < document.getDefaultRootElement().getElementCount(); line++) {
      letters.append(line == 0 ? "" : "|");
      for (var run = document.getTokenListForLine(line);
          run.isPaintable();
          run = run.getNextToken()) {
        int slot = run.getType();
        String letter =
            Arrays.stream(Category.values())
                .filter(category -> ColourRuns.slot(category) == slot)
                .map(category -> category.toString().substring(0, 1))
                .findFirst()
                .orElse(".");
        letters.append(letter.repeat(run.length()));
      }
    }
    return letters.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "a /* b|int */ 1, i.cccc|cccccc.n",
    "in\\|t x, kkk|k.i",
    "// a\\|int|int, ccccc|ccc|kkk",
    "#include <a>|a<a>, dddddddd.hhh|ioio",
    "\"a\\|b\"+, sss|sso"
  })
  void coloursAreTheLexers(String text, String expected) {
    assertThat(colours(analysed(text.replace("|", "\r\n")))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "in x|1, 2, t, kkk.i|n",
    "/*|a|*/ 1, 4, ' int', cc|ccccc|cc.n",
    "/*|a b|*/, 4, */, cc|ccc.i|cc",
    "in\\|x, 4, 't ', kkk|k.i",
    "a|/* b */, 0, 1|, n|i|ccccccc"
  })
  void anEditedLineIsColouredBeforeTheNextAnalysis(
      String text, int at, String typed, String expected) throws BadLocationException {
    CodeDocument document = analysed(text.replace('|', '\n'));
    document.insertString(at, typed.replace('|', '\n'), null);
    assertThat(colours(document)).isEqualTo(expected);
  }

  @Test
  void aVeryLongLineIsGivenWholeAndPlainTowardsItsEnd() {
    assertThat(colours(analysed("a+".repeat(6000))))
        .isEqualTo("io".repeat(5000) + ".".repeat(2000));
  }

  @Test
  void marksMoveWithTheirText() throws BadLocationException {
    CodeDocument document = analysed("a = 09;");
    document.insertString(6, " ", null);
    document.insertString(4, "  ", null);
    document.remove(0, 1);
    assertThat(document.moved(new Span(4, 6))).isEqualTo(new Span(5, 7));
    document.remove(0, document.getLength());
    assertThat(document.moved(new Span(4, 6))).isEqualTo(new Span(0, 0));
  }

  @Test
  void aCrAndAnLfThatMeetStayTwoLines() throws BadLocationException {
    CodeDocument document = analysed("a\rb\nc");
    document.remove(2, 1);
    assertThat(EditorText.of(document.snapshot().written()).text()).isEqualTo("a\n\nc");
  }

  @Test
  void statisticsCountTheFilesOwnLineEndings() {
    assertThat(analyse(analysed("a\r\nb\r\n")).statistics().characters()).isEqualTo(6);
  }

  @Property(seed = "8", tries = 100)
  void undoAndRedoRestoreEveryLineEnding(@ForAll long seed) throws BadLocationException {
    String written = "a\r\nb\rc\n\r\n/* d\n*/\re\r\n";
    CodeDocument document = analysed(written);
    UndoManager history = new UndoManager();
    document.addUndoableEditListener(history);
    Random random = new Random(seed);
    for (int edit = 0; edit < 8; edit++) {
      int at = random.nextInt(document.getLength() + 1);
      document.remove(at, random.nextInt(Math.min(5, document.getLength() - at) + 1));
      document.insertString(at, List.of("x", "\n", "\r\n\r", "/*").get(random.nextInt(4)), null);
    }
    EditorText edited = document.snapshot();
    assertThat(EditorText.of(edited.written()).text()).isEqualTo(edited.text());
    while (history.canUndo()) {
      history.undo();
    }
    assertThat(document.snapshot().written()).isEqualTo(written);
    while (history.canRedo()) {
      history.redo();
    }
    assertThat(document.snapshot()).isEqualTo(edited);
  }
}
