package dev.clex.gui.parts;

import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** Runs an action after each insertion into a document, and each removal. */
public record TextChangeListener(Runnable action) implements DocumentListener {
  @Override
  public void insertUpdate(DocumentEvent edit) {
    action.run();
  }

  @Override
  public void removeUpdate(DocumentEvent edit) {
    action.run();
  }

  @Override
  public void changedUpdate(DocumentEvent restyled) {
    // The text is the same.
  }
}
