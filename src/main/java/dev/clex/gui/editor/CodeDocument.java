package dev.clex.gui.editor;

import dev.clex.Options;
import dev.clex.core.encoding.TextEdit;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.Colours;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.analysis.Span;
import java.util.ArrayList;
import java.util.List;
import javax.swing.event.DocumentEvent;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import javax.swing.text.Segment;
import javax.swing.undo.AbstractUndoableEdit;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;

/** The text under edit. Its line endings and its colours follow every edit, undo and redo. */
@SuppressWarnings("serial") // Never serialised.
public final class CodeDocument extends RSyntaxDocument {
  /** The most characters that are lexed on the event thread after an edit. */
  private static final int LEXED_AT_ONCE = 4000;

  /** An insertion, or with a negative count a removal. */
  private record Shift(int offset, int count) {}

  private final ColourRuns runs;
  private final StringBuilder endings = new StringBuilder();
  private final char usualEnding;
  private final List<Shift> sinceAnalysis = new ArrayList<>();
  private Colours colours = new Colours(0);
  private @Nullable Options analysedWith;

  /** The endings of the lines that are being put back; null while new lines get the usual one. */
  private @Nullable String keptEndings;

  public CodeDocument(EditorText content) {
    super(SYNTAX_STYLE_NONE);
    usualEnding = content.usualEnding();
    runs = new ColourRuns(() -> colours);
    setSyntaxStyle(runs);
    putProperty(tabSizeAttribute, 4);
    try {
      super.insertString(0, content.text(), null);
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
    endings.replace(0, endings.length(), content.endings());
    sinceAnalysis.clear();
  }

  /** Returns a copy of the text and its line endings. */
  public EditorText snapshot() {
    return new EditorText(slice(0, getLength()).toString(), endings.toString());
  }

  /**
   * Makes changes that are in order and do not overlap. However many they are, it is one removal
   * and one insertion, and the lines between them keep their endings.
   */
  public void apply(List<TextEdit> changes) {
    int from = changes.get(0).start();
    int at = from;
    StringBuilder text = new StringBuilder();
    StringBuilder kept = new StringBuilder();
    for (TextEdit change : changes) {
      EditorText added = EditorText.of(change.replacement());
      text.append(slice(at, change.start())).append(added.text());
      kept.append(endings, lineOf(at), lineOf(change.start()));
      kept.append(usualEndings(added.endings().length()));
      at = change.end();
    }
    try {
      remove(from, at - from);
      keptEndings = kept.toString();
      insertString(from, text.toString(), null);
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException(outside);
    } finally {
      keptEndings = null;
    }
  }

  private String usualEndings(int count) {
    return String.valueOf(usualEnding).repeat(count);
  }

  /** Takes the colours of an analysis of the text as it now stands. */
  public void show(Analysis analysis) {
    colours = analysis.colours();
    analysedWith = analysis.options();
    sinceAnalysis.clear();
  }

  /** Tells whether the offsets of the last analysis are those of the text. */
  public boolean isAnalysed() {
    return analysedWith != null && sinceAnalysis.isEmpty();
  }

  /** Returns where a piece of the analysed text stands after the edits since. */
  public Span moved(Span span) {
    int start = span.start();
    int end = span.end();
    for (Shift shift : sinceAnalysis) {
      start = start < shift.offset ? start : Math.max(shift.offset, start + shift.count);
      end = end <= shift.offset ? end : Math.max(shift.offset, end + shift.count);
    }
    return new Span(Math.min(start, getLength()), Math.min(Math.max(start, end), getLength()));
  }

  /** Returns the column of an offset as the lexer counts it: from 1, in code points. */
  public int column(int offset) {
    Segment before = slice(getParagraphElement(offset).getStartOffset(), offset);
    return Character.codePointCount(before, 0, before.length()) + 1;
  }

  /** Tells whether an offset lies between the halves of a surrogate pair. */
  boolean splitsCharacter(int offset) {
    if (offset <= 0 || offset >= getLength()) {
      return false;
    }
    Segment around = slice(offset - 1, offset + 1);
    return Character.isSurrogatePair(around.first(), around.last());
  }

  /** Bypasses the superclass's cache, since an analysis changes colours without an edit. */
  @Override
  public Token getTokenListForLine(int line) {
    Element element = getDefaultRootElement().getElement(line);
    int start = element.getStartOffset();
    return runs.getTokenList(slice(start, element.getEndOffset() - 1), TokenTypes.NULL, start);
  }

  @Override
  public void insertString(int offset, @Nullable String text, @Nullable AttributeSet style)
      throws BadLocationException {
    if (text != null) {
      super.insertString(offset, text.replace("\r\n", "\n").replace('\r', '\n'), style);
    }
  }

  @Override
  protected void insertUpdate(DefaultDocumentEvent edit, @Nullable AttributeSet style) {
    super.insertUpdate(edit, style);
    int line = lineOf(edit.getOffset());
    int added = lineOf(edit.getOffset() + edit.getLength()) - line;
    edit.addEdit(
        new EndingsEdit(line, "", keptEndings != null ? keptEndings : usualEndings(added)));
  }

  @Override
  protected void removeUpdate(DefaultDocumentEvent edit) {
    int line = lineOf(edit.getOffset());
    String removed = endings.substring(line, lineOf(edit.getOffset() + edit.getLength()));
    edit.addEdit(new EndingsEdit(line, removed, ""));
    super.removeUpdate(edit);
  }

  @Override
  protected void fireInsertUpdate(DocumentEvent edit) {
    sinceAnalysis.add(new Shift(edit.getOffset(), edit.getLength()));
    colours.insert(edit.getOffset(), edit.getLength());
    recolour(edit.getOffset(), edit.getOffset() + edit.getLength());
    super.fireInsertUpdate(edit);
  }

  @Override
  protected void fireRemoveUpdate(DocumentEvent edit) {
    sinceAnalysis.add(new Shift(edit.getOffset(), -edit.getLength()));
    colours.remove(edit.getOffset(), edit.getLength());
    recolour(edit.getOffset(), edit.getOffset());
    super.fireRemoveUpdate(edit);
  }

  /** Lexes the edited lines at once, from the last line that no comment or splice runs into. */
  private void recolour(int from, int to) {
    int start = getParagraphElement(from).getStartOffset();
    int end = Math.min(getLength(), getParagraphElement(to).getEndOffset());
    while (start > 0 && end - start <= LEXED_AT_ONCE && isContinued(start - 1)) {
      start = getParagraphElement(start - 1).getStartOffset();
    }
    if (analysedWith != null && end - start <= LEXED_AT_ONCE) {
      colours.set(start, Colours.of(Analysis.lexer(slice(start, end).toString(), analysedWith)));
    }
  }

  private boolean isContinued(int lineEnd) {
    return colours.at(lineEnd) != null
        || (lineEnd > 0 && slice(lineEnd - 1, lineEnd).first() == '\\');
  }

  private int lineOf(int offset) {
    return getDefaultRootElement().getElementIndex(offset);
  }

  private Segment slice(int start, int end) {
    Segment segment = new Segment();
    try {
      getText(start, end - start, segment);
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException(outside);
    }
    return segment;
  }

  /** The part of an edit that changes the line endings. Making one applies it. */
  private final class EndingsEdit extends AbstractUndoableEdit {
    private final int line;
    private final String before;
    private final String after;

    EndingsEdit(int line, String before, String after) {
      this.line = line;
      this.before = before;
      this.after = after;
      endings.replace(line, line + before.length(), after);
    }

    @Override
    public void undo() {
      super.undo();
      endings.replace(line, line + after.length(), before);
    }

    @Override
    public void redo() {
      super.redo();
      endings.replace(line, line + before.length(), after);
    }
  }
}
