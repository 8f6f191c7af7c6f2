package dev.clex.gui.parts;

import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import javax.swing.JPopupMenu;
import javax.swing.text.JTextComponent;
import javax.swing.undo.UndoManager;

/** Gives a small text field what Swing leaves out: undo, and a right-click menu. */
public final class TextFields {
  private TextFields() {}

  public static void equip(JTextComponent field) {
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

  private static Runnable when(BooleanSupplier possible, Runnable action) {
    return () -> {
      if (possible.getAsBoolean()) {
        action.run();
      }
    };
  }
}
