package dev.clex.gui.editor;

import javax.swing.text.NavigationFilter;
import javax.swing.text.Position;

/** Keeps the caret out of a surrogate pair, where an edit would break the character. */
final class SurrogatePairFilter extends NavigationFilter {
  private final CodeArea editor;

  SurrogatePairFilter(CodeArea editor) {
    this.editor = editor;
  }

  @Override
  public void setDot(FilterBypass caret, int dot, Position.Bias bias) {
    caret.setDot(whole(dot), bias);
  }

  @Override
  public void moveDot(FilterBypass caret, int dot, Position.Bias bias) {
    caret.moveDot(whole(dot), bias);
  }

  private int whole(int dot) {
    if (!editor.code().splitsCharacter(dot)) {
      return dot;
    }
    return dot > editor.getCaretPosition() ? dot + 1 : dot - 1;
  }
}
