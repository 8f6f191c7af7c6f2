package dev.clex.gui;

import dev.clex.core.output.TextTable;
import dev.clex.gui.files.Dialogs;
import dev.clex.gui.parts.MenuItems;
import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;

/** The Help menu. Its list of keys is read off the other menus, and so is never out of date. */
@SuppressWarnings("serial") // Never serialised.
final class HelpMenu extends JMenu {
  HelpMenu(Dialogs dialogs) {
    super("Help");
    String version = HelpMenu.class.getPackage().getImplementationVersion();
    String name = "clex " + (version == null ? "unpackaged" : version);
    Runnable showKeys = () -> dialogs.show("The keys of " + name, keys(), false);
    add(MenuItems.item("Keys", KeyStroke.getKeyStroke("F1"), showKeys));
    String about =
        "A lexical analyser for C, on Java "
            + Runtime.version()
            + ".\n'clex --help' lists what the command line can do.";
    add(MenuItems.item("About clex", () -> dialogs.show(name, about, false)));
  }

  private String keys() {
    TextTable table = new TextTable("");
    for (Component each : getParent().getComponents()) {
      if (each instanceof JMenu menu) {
        String group = menu.getText();
        for (Component entry : menu.getMenuComponents()) {
          if (entry instanceof JMenuItem item && item.getAccelerator() != null) {
            table.row(group, item.getText().replace("…", ""), name(item.getAccelerator()));
            group = "";
          }
        }
      }
    }
    return table.toString();
  }

  private static String name(KeyStroke key) {
    String held = InputEvent.getModifiersExText(key.getModifiers());
    return (held.isEmpty() ? "" : held + "+") + KeyEvent.getKeyText(key.getKeyCode());
  }
}
