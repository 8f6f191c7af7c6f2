package dev.clex.gui;

import static dev.clex.gui.parts.MenuItems.command;
import static dev.clex.gui.parts.MenuItems.item;

import dev.clex.Encoding;
import dev.clex.core.output.Printable;
import dev.clex.gui.files.Encodings;
import dev.clex.gui.files.FileActions;
import dev.clex.gui.files.SettingsFile;
import dev.clex.gui.files.WindowSettings;
import java.awt.GridLayout;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javax.swing.JMenu;
import javax.swing.KeyStroke;

/** The File menu. */
@SuppressWarnings("serial") // Never serialised.
final class FileMenu extends JMenu {
  private final MainWindow window;
  private final FileActions files;
  private final SettingsFile settings;
  private final JMenu recent = new JMenu("Open Recent");

  FileMenu(MainWindow window, FileActions files, SettingsFile settings) {
    super("File");
    this.window = window;
    this.files = files;
    this.settings = settings;
    add(item("New", command(KeyEvent.VK_N), () -> files.create("")));
    add(item("Open…", command(KeyEvent.VK_O), this::open));
    add(recent);
    add(reopenMenu());
    addSeparator();
    add(item("Save", command(KeyEvent.VK_S), this::save));
    KeyStroke saveAs = command(KeyEvent.VK_S, InputEvent.SHIFT_DOWN_MASK);
    add(item("Save As…", saveAs, () -> files.saveAs(files.file().encoding())));
    add(convertMenu());
    add(item("Export Listing…", command(KeyEvent.VK_E), this::export));
    addSeparator();
    add(item("Quit", command(KeyEvent.VK_Q), window::close));
    listRecent();
  }

  /** Puts a file first among the recent ones. */
  void remember(Path file) {
    change(before -> before.withRecent(file));
  }

  void open() {
    files.open(window.options());
  }

  void save() {
    files.save(files.file().encoding());
  }

  void export() {
    files.export(window.options());
  }

  JMenu reopenMenu() {
    JMenu menu = explained("Reopen with Encoding", "Reads the same bytes again");
    menu.add(item("Detect", () -> files.reopen(null)));
    for (Charset charset : Encodings.toRead()) {
      menu.add(item(charset.name(), () -> files.reopen(charset)));
    }
    return menu;
  }

  JMenu convertMenu() {
    JMenu menu = explained("Save with Encoding", "Converts the file and saves it");
    for (Encoding encoding : Encodings.toWrite()) {
      menu.add(item(Encodings.name(encoding), () -> files.save(encoding)));
    }
    return menu;
  }

  private void change(UnaryOperator<WindowSettings> change) {
    settings.change(change);
    listRecent();
  }

  private void listRecent() {
    recent.removeAll();
    for (Path path : settings.current().recent()) {
      recent.add(item(Printable.of(path.toString()), () -> window.open(path)));
    }
    recent.setEnabled(recent.getItemCount() > 0);
    recent.addSeparator();
    recent.add(item("Clear the List", () -> change(WindowSettings::withNoRecent)));
  }

  /** The list is laid out in columns, since at projector size it is taller than the screen. */
  private static JMenu explained(String title, String explanation) {
    JMenu menu = new JMenu(title);
    menu.getPopupMenu().setLayout(new GridLayout(0, 2));
    menu.add(explanation).setEnabled(false);
    menu.add("").setEnabled(false);
    return menu;
  }
}
