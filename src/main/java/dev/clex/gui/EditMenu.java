package dev.clex.gui;

import static dev.clex.gui.parts.MenuItems.command;
import static dev.clex.gui.parts.MenuItems.item;

import com.formdev.flatlaf.util.SystemInfo;
import dev.clex.gui.editor.CodeArea;
import dev.clex.gui.editor.FindBar;
import dev.clex.gui.editor.QuickFix;
import dev.clex.gui.parts.RowTable;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Action;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** The Edit menu and the editor's right-click menu. The source is never changed out of sight. */
@SuppressWarnings("serial") // Never serialised.
final class EditMenu extends JMenu {
  private final MainWindow window;
  private final CodeArea editor;
  private final FindBar find;
  private final QuickFix quickFix;

  EditMenu(MainWindow window, CodeArea editor, FindBar find, QuickFix quickFix) {
    super("Edit");
    this.window = window;
    this.editor = editor;
    this.find = find;
    this.quickFix = quickFix;
    fill(getPopupMenu(), EditMenu::focused);
    add(item("Find Next", KeyStroke.getKeyStroke("F3"), window.inSource(find::next)));
    add(item("Find Previous", KeyStroke.getKeyStroke("shift F3"), window.inSource(find::previous)));
    KeyStroke asText = command(KeyEvent.VK_C, InputEvent.SHIFT_DOWN_MASK);
    insert(item("Copy Rows as Text", asText, EditMenu::copyRows), 5);
    JPopupMenu rightClick = new JPopupMenu();
    fill(rightClick, () -> editor);
    editor.setComponentPopupMenu(rightClick);
  }

  private void fill(JPopupMenu menu, Supplier<@Nullable Component> target) {
    menu.add(item("Undo", command(KeyEvent.VK_Z), () -> ifEditorVisible(editor::undoLastAction)));
    menu.add(item("Redo", command(KeyEvent.VK_Y), () -> ifEditorVisible(editor::redoLastAction)));
    menu.addSeparator();
    menu.add(editing("Cut", KeyEvent.VK_X, target, JTextComponent::cut, "cut"));
    menu.add(editing("Copy", KeyEvent.VK_C, target, JTextComponent::copy, "copy"));
    menu.add(editing("Paste", KeyEvent.VK_V, target, JTextComponent::paste, "paste"));
    menu.add(editing("Select All", KeyEvent.VK_A, target, JTextComponent::selectAll, "selectAll"));
    menu.addSeparator();
    KeyStroke fix = KeyStroke.getKeyStroke("alt ENTER");
    menu.add(item("Fix", fix, () -> ifEditorVisible(quickFix::fixAtCaret)));
    menu.add(item("Fix All", command(KeyEvent.VK_M), window.inSource(quickFix::fixAll)));
    menu.addSeparator();
    menu.add(item("Find…", command(KeyEvent.VK_F), window.inSource(() -> find.open(false))));
    // Command+H hides a program.
    KeyStroke replace = command(SystemInfo.isMacOS ? KeyEvent.VK_R : KeyEvent.VK_H);
    editor.getInputMap().put(replace, "none");
    menu.add(item("Replace…", replace, window.inSource(() -> find.open(true))));
  }

  private JMenuItem editing(
      String title,
      int key,
      Supplier<@Nullable Component> target,
      Consumer<JTextComponent> onText,
      String onTable) {
    return item(title, command(key), () -> act(target.get(), onText, onTable));
  }

  /** Acts on a table by the name of its action, on a field, or else on the source. */
  private void act(@Nullable Component target, Consumer<JTextComponent> onText, String onTable) {
    if (target instanceof RowTable<?> table) {
      Action action = table.getActionMap().get(onTable);
      if (action != null) {
        action.actionPerformed(new ActionEvent(table, ActionEvent.ACTION_PERFORMED, onTable));
      }
    } else if (target instanceof JTextComponent text) {
      onText.accept(text);
    } else {
      ifEditorVisible(() -> onText.accept(editor));
    }
  }

  private void ifEditorVisible(Runnable edit) {
    if (editor.isShowing() && editor.isEditable()) {
      edit.run();
    }
  }

  private static void copyRows() {
    if (focused() instanceof RowTable<?> table) {
      table.copyAsText();
    }
  }

  private static @Nullable Component focused() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
  }
}
