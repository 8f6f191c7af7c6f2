package dev.clex.gui.results;

import dev.clex.gui.editor.CodeArea;
import dev.clex.gui.parts.Listeners;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.RowTable;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.KeyStroke;

/**
 * A click on a fault selects its text, but leaves the focus in the table, so that its rows can be
 * copied. This hands the focus to the editor as soon as the user begins to edit.
 */
final class TypingRedirect extends KeyAdapter {
  private final CodeArea editor;

  private TypingRedirect(CodeArea editor) {
    this.editor = editor;
  }

  static void from(RowTable<?> table, CodeArea editor) {
    table.addKeyListener(new TypingRedirect(editor));
    MenuItems.bind(table, KeyStroke.getKeyStroke("ENTER"), editor::requestFocusInWindow);
    table.getActionMap().put("paste", MenuItems.action(() -> enter(editor, editor::paste)));
    Listeners.onClick(
        table,
        mouse -> {
          if (mouse.getClickCount() == 2) {
            editor.requestFocusInWindow();
          }
        });
  }

  @Override
  public void keyTyped(KeyEvent key) {
    char c = key.getKeyChar();
    // AltGr arrives as Ctrl with Alt.
    boolean command = key.isMetaDown() || key.isControlDown() != key.isAltDown();
    if (!command && (c == '\b' || c == KeyEvent.VK_DELETE)) {
      enter(editor, () -> editor.replaceSelection(""));
    } else if (!command && !Character.isISOControl(c)) {
      enter(editor, () -> editor.replaceSelection(String.valueOf(c)));
    }
  }

  private static void enter(CodeArea editor, Runnable edit) {
    editor.requestFocusInWindow();
    edit.run();
  }
}
