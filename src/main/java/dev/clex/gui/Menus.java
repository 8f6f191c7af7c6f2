package dev.clex.gui;

import static dev.clex.gui.parts.MenuItems.command;
import static dev.clex.gui.parts.MenuItems.item;
import static dev.clex.gui.parts.MenuItems.toggle;

import dev.clex.Options;
import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import dev.clex.gui.results.Results;
import java.awt.event.KeyEvent;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;

/** Builds the menus that only pass a choice on. */
final class Menus {
  private Menus() {}

  static JMenuBar bar(JMenu... menus) {
    JMenuBar bar = new JMenuBar();
    for (JMenu menu : menus) {
      menu.setMnemonic(menu.getText().charAt(0));
      bar.add(menu);
    }
    return bar;
  }

  static JMenu analysis(MainWindow window, Results results) {
    JMenu menu = new JMenu("Analysis");
    menu.add(item("Analyse", KeyStroke.getKeyStroke("F5"), window.inSource(window::analyse)));
    menu.add(item("Next Problem", KeyStroke.getKeyStroke("F8"), window.inSource(results::next)));
    menu.add(item("Filter Tokens", command(KeyEvent.VK_I), window.inSource(results::startFilter)));
    menu.add(
        item("Check a Listing", command(KeyEvent.VK_L), window.inSource(results::startListing)));
    menu.addSeparator();
    Options start = window.options();
    menu.add(option(window, "List Comments", start.comments(), Options::withComments));
    menu.add(option(window, "List Directives", start.directives(), Options::withDirectives));
    menu.add(option(window, "All Warnings", start.allWarnings(), Options::withAllWarnings));
    return menu;
  }

  private static JMenuItem option(
      MainWindow window, String title, boolean on, BiFunction<Options, Boolean, Options> change) {
    return toggle(title, on, now -> window.use(change.apply(window.options(), now)));
  }

  static JMenu view(MainWindow window, Pages pages) {
    JMenu menu = new JMenu("View");
    for (int i = 0; i < pages.getTabCount(); i++) {
      int page = i;
      menu.add(
          item(
              pages.getTitleAt(i), command(KeyEvent.VK_1 + i), () -> pages.setSelectedIndex(page)));
    }
    menu.addSeparator();
    JMenuItem dark =
        toggle(
            "Dark Theme",
            window.appearance().theme() == Theme.DARK,
            on -> window.use(window.appearance().with(on ? Theme.DARK : Theme.LIGHT)));
    dark.setAccelerator(command(KeyEvent.VK_T));
    menu.add(dark);
    menu.addSeparator();
    menu.add(size(window, "Larger Text", KeyEvent.VK_EQUALS, now -> now + Appearance.STEP));
    menu.add(size(window, "Smaller Text", KeyEvent.VK_MINUS, now -> now - Appearance.STEP));
    menu.add(size(window, "Normal Size", KeyEvent.VK_0, now -> Appearance.NORMAL));
    menu.add(size(window, "Projector Size", KeyEvent.VK_9, now -> Appearance.PROJECTOR));
    return menu;
  }

  private static JMenuItem size(MainWindow window, String title, int key, IntUnaryOperator change) {
    return item(title, command(key), () -> window.use(window.appearance().resized(change)));
  }
}
