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
  private final QuickFix mender;

  EditMenu(MainWindow window, CodeArea editor, FindBar find, QuickFix mender) {
    super("Edit");
    this.window = window;
    this.editor = editor;
    this.find = find;
    this.mender = mender;
    fill(getPopupMenu(), EditMenu::focused);
    KeyStroke again = KeyStroke.getKeyStroke(KeyEvent.VK_F3, 0);
    add(item("Find Next", again, window.inSource(find::next)));
    KeyStroke back = KeyStroke.getKeyStroke(KeyEvent.VK_F3, InputEvent.SHIFT_DOWN_MASK);
    add(item("Find Previous", back, window.inSource(find::previous)));
    KeyStroke asText = command(KeyEvent.VK_C, InputEvent.SHIFT_DOWN_MASK);
    insert(item("Copy Rows as Text", asText, EditMenu::copyRows), 5);
    JPopupMenu rightClick = new JPopupMenu();
    fill(rightClick, () -> editor);
    editor.setComponentPopupMenu(rightClick);
  }

  private void fill(JPopupMenu menu, Supplier<@Nullable Component> target) {
    menu.add(item("Undo", command(KeyEvent.VK_Z), () -> inSight(editor::undoLastAction)));
    menu.add(item("Redo", command(KeyEvent.VK_Y), () -> inSight(editor::redoLastAction)));
    menu.addSeparator();
    menu.add(
        item("Cut", command(KeyEvent.VK_X), () -> act(target.get(), JTextComponent::cut, "cut")));
    menu.add(
        item(
            "Copy", command(KeyEvent.VK_C), () -> act(target.get(), JTextComponent::copy, "copy")));
    menu.add(
        item(
            "Paste",
            command(KeyEvent.VK_V),
            () -> act(target.get(), JTextComponent::paste, "paste")));
    menu.add(
        item(
            "Select All",
            command(KeyEvent.VK_A),
            () -> act(target.get(), JTextComponent::selectAll, "selectAll")));
    menu.addSeparator();
    menu.add(item("Mend", KeyStroke.getKeyStroke("alt ENTER"), () -> inSight(mender::mendAtCaret)));
    menu.add(item("Mend All", command(KeyEvent.VK_M), window.inSource(mender::mendAll)));
    menu.addSeparator();
    menu.add(item("Find…", command(KeyEvent.VK_F), window.inSource(() -> find.open(false))));
    // Command+H hides a program.
    KeyStroke replace = command(SystemInfo.isMacOS ? KeyEvent.VK_R : KeyEvent.VK_H);
    editor.getInputMap().put(replace, "none");
    menu.add(item("Replace…", replace, window.inSource(() -> find.open(true))));
  }

  /** Acts on a table by the name of its action, on a field, or else on the source. */
  private void act(@Nullable Component target, Consumer<JTextComponent> onText, String onTable) {
    if (target instanceof RowTable table) {
      Action action = table.getActionMap().get(onTable);
      if (action != null) {
        action.actionPerformed(new ActionEvent(table, ActionEvent.ACTION_PERFORMED, onTable));
      }
    } else if (target instanceof JTextComponent text) {
      onText.accept(text);
    } else {
      inSight(() -> onText.accept(editor));
    }
  }

  private void inSight(Runnable edit) {
    if (editor.isShowing() && editor.isEditable()) {
      edit.run();
    }
  }

  private static void copyRows() {
    if (focused() instanceof RowTable table) {
      table.copyAsText();
    }
  }

  private static @Nullable Component focused() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
  }
}
