package dev.clex.gui.editor;

import com.formdev.flatlaf.util.UIScale;
import dev.clex.core.encoding.TextEdit;
import dev.clex.fault.Severity;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.token.Category;
import java.awt.BasicStroke;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JToolTip;
import javax.swing.ToolTipManager;
import javax.swing.text.BadLocationException;
import javax.swing.text.Element;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rtextarea.Gutter;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.jspecify.annotations.Nullable;

/** The editor: coloured text, with red lines, underlines and tooltips for the faults. */
@SuppressWarnings("serial") // Never serialised.
public final class CodeArea extends RSyntaxTextArea {
  private static final int LEADING = 2;

  private final RTextScrollPane scroller = new RTextScrollPane(this, true);
  private Theme theme = Theme.LIGHT;
  private List<Underline> faults = List.of();
  private @Nullable List<Underline> otherMarks;

  public CodeArea() {
    super(new CodeDocument(EditorText.of("")));
    setName("editor");
    getAccessibleContext().setAccessibleName("Source text");
    setAntiAliasingEnabled(true);
    setBracketMatchingEnabled(false);
    setHyperlinksEnabled(false);
    setUseFocusableTips(false);
    setDragEnabled(false);
    // The editor changes nothing that was not typed, but for a new line's indentation.
    setCloseCurlyBraces(false);
    setInsertPairedCharacters(false);
    setClearWhitespaceLinesEnabled(false);
    setPopupMenu(null);
    setNavigationFilter(new SurrogatePairFilter(this));
    setMargin(new Insets(4, 8, 4, 8));
    ToolTipManager.sharedInstance().registerComponent(this);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setVerticalScrollBarPolicy(RTextScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED);
  }

  /** Returns the editor with its line numbers and scroll bars. */
  public RTextScrollPane scrolling() {
    return scroller;
  }

  public CodeDocument code() {
    return (CodeDocument) getDocument();
  }

  /** Starts on another text, with nothing to undo. */
  public void edit(CodeDocument document) {
    faults = List.of();
    otherMarks = null;
    setDocument(document);
    setCaretPosition(0);
    scroller.getGutter().repaint(); // It would keep the line numbers of the text before.
  }

  /** Shows an analysis of the text as it now stands. */
  public void show(Analysis analysis) {
    code().show(analysis);
    faults = analysis.faults().list().stream().map(Underline::of).toList();
    repaint();
  }

  /** Shows other marks in place of the faults, or with null the faults again. */
  public void markInstead(@Nullable List<Underline> marks) {
    otherMarks = marks;
    repaint();
  }

  private List<Underline> marks() {
    return otherMarks == null ? faults : otherMarks;
  }

  /** Makes changes, which are in order, as one step of undo. The caret stays with its text. */
  public void apply(List<TextEdit> changes) {
    if (isEditable() && !changes.isEmpty()) {
      int caret = moved(getCaretPosition(), changes);
      beginAtomicEdit();
      try {
        code().apply(changes);
      } finally {
        endAtomicEdit();
      }
      setCaretPosition(Math.min(caret, code().getLength()));
    }
  }

  private static int moved(int offset, List<TextEdit> changes) {
    int moved = offset;
    for (TextEdit change : changes) {
      if (change.start() < offset) {
        moved += change.replacement().length() - (Math.min(change.end(), offset) - change.start());
      }
    }
    return moved;
  }

  /** Selects a piece of the analysed text, and brings its start into view. */
  public void reveal(Span analysed) {
    select(code().moved(analysed));
  }

  /** Selects a piece of the text as it now stands, and brings its start into view. */
  public void select(Span span) {
    setCaretPosition(span.end());
    moveCaretPosition(span.start());
    getCaret().setSelectionVisible(true);
    Rectangle around = box(span.start());
    around.grow(UIScale.scale(40), 2 * getLineHeight());
    scrollRectToVisible(around);
  }

  public void restyle(Theme theme) {
    this.theme = theme;
    Font font = Appearance.codeFont(1);
    SyntaxScheme scheme = new SyntaxScheme(false);
    for (int slot = 0; slot < scheme.getStyleCount(); slot++) {
      scheme.setStyle(slot, new Style(theme.text()));
    }
    for (Category category : Category.values()) {
      scheme.setStyle(ColourRuns.slot(category), new Style(theme.of(category)));
    }
    setSyntaxScheme(scheme);
    setFont(font);
    setBackground(theme.background());
    setForeground(theme.text());
    setCaretColor(theme.text());
    setSelectionColor(theme.selection());
    setUseSelectedTextColor(false);
    setMarkAllHighlightColor(theme.found());
    setCurrentLineHighlightColor(theme.currentLine());
    Gutter gutter = scroller.getGutter();
    gutter.setBackground(theme.background());
    gutter.setBorder(new Gutter.GutterBorder(0, UIScale.scale(8), 0, UIScale.scale(4)));
    gutter.setBorderColor(theme.background());
    gutter.setLineNumberColor(theme.muted());
    gutter.setCurrentLineNumberColor(theme.text());
    gutter.setLineNumberFont(font);
    // The lines have another height, once they are laid out.
    EventQueue.invokeLater(this::possiblyUpdateCurrentLineHighlightLocation);
  }

  /** Adds room between the lines, for underlines and for Chinese characters. */
  @Override
  public int getLineHeight() {
    return super.getLineHeight() + 2 * UIScale.scale(LEADING);
  }

  @Override
  public int getMaxAscent() {
    return super.getMaxAscent() + UIScale.scale(LEADING);
  }

  /** A right click outside the selection is about the text under it. */
  @Override
  public @Nullable Point getPopupLocation(@Nullable MouseEvent mouse) {
    int offset = mouse == null ? getCaretPosition() : viewToModel2D(mouse.getPoint());
    if (offset < getSelectionStart() || offset > getSelectionEnd()) {
      setCaretPosition(offset);
    }
    requestFocusInWindow();
    return mouse == null ? box(offset).getLocation() : null;
  }

  @Override
  public JToolTip createToolTip() {
    return PlainComponents.text(super.createToolTip());
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent mouse) {
    int offset = viewToModel2D(mouse.getPoint());
    Element line = code().getParagraphElement(offset);
    List<String> tips = new ArrayList<>();
    for (Underline mark : marks()) {
      Span span = code().moved(mark.span());
      Rectangle box = span.isNear(new Span(offset, offset)) ? box(span, line) : null;
      if (box != null && box.contains(mouse.getPoint())) {
        tips.add(mark.tip());
      }
    }
    return tips.isEmpty() ? null : PlainComponents.wrapped(String.join("\n", tips).strip());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setStroke(new BasicStroke(UIScale.scale(1f)));
    Rectangle clip = g.getClipBounds();
    Element lines = code().getDefaultRootElement();
    int top = Math.max(0, (clip.y - getInsets().top) / getLineHeight());
    int bottom = Math.min(lines.getElementCount() - 1, (clip.y + clip.height) / getLineHeight());
    Map<Integer, Span> inView = new HashMap<>();
    int tinted = -1;
    for (Underline mark : marks()) {
      Span span = code().moved(mark.span());
      int first = lines.getElementIndex(span.start());
      if (mark.severity() == Severity.ERROR && first != tinted && first >= top && first <= bottom) {
        tinted = first;
        g.setColor(theme.errorLine());
        g.fillRect(clip.x, box(span.start()).y, clip.width, getLineHeight());
      }
      g.setColor(theme.of(mark.severity()));
      int last = Math.min(bottom, lines.getElementIndex(span.end()));
      for (int line = Math.max(top, first); line <= last; line++) {
        // Finding a box walks its line, which a long line full of faults cannot afford.
        Span seen = inView.computeIfAbsent(line, each -> partInView(each, clip));
        Rectangle box = span.isNear(seen) ? box(span, lines.getElement(line)) : null;
        if (box != null) {
          underline(g, box, clip);
        }
      }
    }
    g.dispose();
  }

  private Span partInView(int line, Rectangle clip) {
    int y = getInsets().top + line * getLineHeight() + getLineHeight() / 2;
    return new Span(
        viewToModel2D(new Point(clip.x, y)), viewToModel2D(new Point(clip.x + clip.width, y)));
  }

  private static void underline(Graphics2D g, Rectangle box, Rectangle clip) {
    int step = UIScale.scale(2);
    int base = box.y + box.height - UIScale.scale(1) - 1;
    // Starting on a whole wave keeps its shape the same in every partial repaint.
    int start = box.x + Math.max(0, (clip.x - box.x) / (2 * step) - 1) * 2 * step;
    int end = Math.min(box.x + box.width, clip.x + clip.width + step);
    Path2D wave = new Path2D.Float();
    wave.moveTo(start, base);
    for (int x = start + step, turn = 1; x <= end; x += step, turn++) {
      wave.lineTo(x, base - (turn % 2) * step);
    }
    g.draw(wave);
  }

  /** Returns the part of a span on one line, wide enough to see even if its text has no width. */
  private @Nullable Rectangle box(Span span, Element line) {
    int start = Math.max(span.start(), line.getStartOffset());
    int end = Math.min(span.end(), line.getEndOffset() - 1);
    if (start > end || (start == end && start != span.start())) {
      return null;
    }
    Rectangle box = box(start);
    box.width = Math.max(box(end).x - box.x, getFont().getSize() / 2);
    return box;
  }

  private Rectangle box(int offset) {
    try {
      Rectangle2D box = modelToView2D(offset);
      return box == null ? new Rectangle() : box.getBounds();
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException(outside);
    }
  }
}
