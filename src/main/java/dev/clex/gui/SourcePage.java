package dev.clex.gui;

import dev.clex.gui.editor.CodeArea;
import dev.clex.gui.editor.FindBar;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.results.Results;
import java.awt.EventQueue;
import javax.swing.JComponent;
import javax.swing.JSplitPane;

/** The page with the source: the editor, the panes beside it, and the faults below both. */
final class SourcePage {
  private static final int FAULTS_IN_VIEW = 4;

  private final CodeArea editor;
  private final Results results;
  private final JSplitPane split;

  /** Whether the size of text changed while another page was in front. */
  private boolean resizedOutOfSight;

  SourcePage(CodeArea editor, FindBar find, Results results) {
    this.editor = editor;
    this.results = results;
    JComponent text = Panes.under(find, editor.scrolling());
    JSplitPane top = Panes.split(JSplitPane.HORIZONTAL_SPLIT, text, results.beside(), 0.5);
    split = Panes.split(JSplitPane.VERTICAL_SPLIT, top, results.below(), 1);
  }

  JComponent component() {
    return split;
  }

  /** Runs when the page comes to the front. */
  void start() {
    editor.requestFocusInWindow();
    if (resizedOutOfSight) {
      EventQueue.invokeLater(this::shareHeight);
    }
  }

  /** Gives the faults a quarter of the height, or up to half if too few of them would show. */
  void shareHeight() {
    resizedOutOfSight = !split.isVisible();
    int all = split.getHeight();
    int below = Math.max(all / 4, Math.min(all / 2, results.heightFor(FAULTS_IN_VIEW)));
    // The divider is drawn larger than its stated size when the text is.
    int panes = split.getTopComponent().getHeight() + split.getBottomComponent().getHeight();
    split.setDividerLocation(panes - below);
  }
}
