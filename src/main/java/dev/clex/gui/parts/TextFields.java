package dev.clex.gui.parts;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.Highlighter;
import javax.swing.text.JTextComponent;
import javax.swing.undo.UndoManager;

/** Makes small text fields, and gives them what Swing leaves out. */
public final class TextFields {
  private TextFields() {}

  /** Returns a text field that says what it is for while it is empty. */
  public static JTextField field(String name, String placeholder, Runnable changed) {
    JTextField field = new JTextField();
    field.getAccessibleContext().setAccessibleName(placeholder);
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, placeholder);
    equip(field, name, changed);
    return field;
  }

  /** Adds undo and a right-click menu, and runs {@code changed} after each edit. */
  public static void equip(JTextComponent field, String name, Runnable changed) {
    field.setName(name);
    Listeners.onEdit(field.getDocument(), changed);
    UndoManager history = new UndoManager();
    field.getDocument().addUndoableEditListener(history);
    Runnable undo = when(history::canUndo, history::undo);
    MenuItems.bind(field, MenuItems.command(KeyEvent.VK_Z), undo);
    MenuItems.bind(field, MenuItems.command(KeyEvent.VK_Y), when(history::canRedo, history::redo));
    JPopupMenu menu = new JPopupMenu();
    menu.add(MenuItems.item("Undo", undo));
    menu.addSeparator();
    menu.add(MenuItems.item("Cut", field::cut));
    menu.add(MenuItems.item("Copy", field::copy));
    menu.add(MenuItems.item("Paste", field::paste));
    menu.add(
        MenuItems.item(
            "Select All",
            () -> {
              field.requestFocusInWindow();
              field.selectAll();
            }));
    field.setComponentPopupMenu(menu);
  }

  /** Makes Tab move the focus on from a text area or a table, as it does from a field. */
  public static void letTabLeave(Component component) {
    component.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    component.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
  }

  /** Colours the background of one piece in place of the piece before. It may be empty. */
  public static void highlight(JTextComponent field, int from, int to, Color colour) {
    Highlighter highlighter = field.getHighlighter();
    Object before = field.getClientProperty(TextFields.class);
    if (before != null) {
      highlighter.removeHighlight(before);
    }
    int end = Math.min(to, field.getDocument().getLength());
    try {
      var painter = new DefaultHighlighter.DefaultHighlightPainter(colour);
      Object added = from < 0 || from >= end ? null : highlighter.addHighlight(from, end, painter);
      field.putClientProperty(TextFields.class, added);
    } catch (BadLocationException outside) {
      throw new IllegalArgumentException(outside);
    }
  }

  private static Runnable when(BooleanSupplier possible, Runnable action) {
    return () -> {
      if (possible.getAsBoolean()) {
        action.run();
      }
    };
  }
}
