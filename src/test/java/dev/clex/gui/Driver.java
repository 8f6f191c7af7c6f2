package dev.clex.gui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.Options;
import dev.clex.cli.Main;
import dev.clex.gui.editor.CodeArea;
import dev.clex.gui.editor.ColourRuns;
import dev.clex.gui.look.Theme;
import dev.clex.token.Category;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.MenuSelectionManager;
import javax.swing.UIManager;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;

/** Opens the real window and works it with the events that a user's keys and mouse would make. */
final class Driver implements AutoCloseable {
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(60);

  private final FutureTask<Boolean> running;
  final JFrame frame;
  final CodeArea editor;

  Driver(Path file) {
    this(file, Options.DEFAULT, null);
  }

  /** Keeps the settings in a file of the test's own, or with null nowhere. */
  Driver(Path file, Options options, Path settings) {
    this(
        new FutureTask<>(
            () -> {
              Display.showUntilClosed(file, options, settings);
              return true;
            }),
        "window");
  }

  /** Runs the real command, which ends the process when the window closes. */
  static Driver ofCommand(String... arguments) {
    return new Driver(new FutureTask<>(() -> Main.main(arguments), true), "command");
  }

  /** Takes what shows the window and returns when it is closed. */
  private Driver(FutureTask<Boolean> opener, String name) {
    running = opener;
    new Thread(running, name).start();
    until("the window shows", () -> showing(JFrame.class).isPresent());
    frame = get(() -> showing(JFrame.class).orElseThrow());
    editor = named("editor", CodeArea.class);
  }

  /** Opens a file, and waits until it is analysed. */
  static Driver opened(Path file) {
    Driver driver = new Driver(file);
    driver.untilOpen(file);
    return driver;
  }

  /** Computes something on the event thread, after all that was sent before. */
  static <T> T get(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    EventQueue.invokeLater(task);
    try {
      return task.get(PATIENCE, TimeUnit.NANOSECONDS);
    } catch (Exception failure) {
      throw new AssertionError(failure);
    }
  }

  static void run(Runnable action) {
    get(Executors.callable(action));
  }

  static void until(String what, Callable<Boolean> condition) {
    long start = System.nanoTime();
    while (!get(condition)) {
      if (System.nanoTime() - start > PATIENCE) {
        throw new AssertionError("waited in vain until " + what);
      }
      LockSupport.parkNanos(5_000_000);
    }
  }

  void untilOpen(Path file) {
    until(
        file + " is open",
        () -> frame.getTitle().startsWith(file.getFileName().toString()) && editor.isEditable());
    untilAnalysed();
  }

  void untilAnalysed() {
    until("the text is analysed", () -> editor.code().isAnalysed());
  }

  void untilLabel(String name, String text) {
    JLabel label = named(name, JLabel.class);
    until(name + " reads " + text, () -> label.getText().equals(text));
  }

  void untilClosed() throws Exception {
    running.get(PATIENCE, TimeUnit.NANOSECONDS);
  }

  <T extends Component> T named(String name, Class<T> type) {
    return get(
        () ->
            all(frame, type).filter(each -> name.equals(each.getName())).findFirst().orElseThrow());
  }

  String label(String name) {
    return get(named(name, JLabel.class)::getText);
  }

  List<String> column(String table, int column) {
    JTable rows = named(table, JTable.class);
    return get(
        () ->
            IntStream.range(0, rows.getRowCount())
                .mapToObj(row -> rows.getValueAt(row, column).toString())
                .toList());
  }

  void caret(int offset) {
    run(() -> editor.setCaretPosition(offset));
  }

  void type(String text) {
    type(editor, text);
  }

  void type(Component on, String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        press(on, KeyEvent.VK_ENTER, 0);
      } else {
        send(new KeyEvent(on, KeyEvent.KEY_TYPED, 0, 0, KeyEvent.VK_UNDEFINED, c));
      }
    }
  }

  void press(int key, int modifiers) {
    press(editor, key, modifiers);
  }

  void press(Component on, int key, int modifiers) {
    send(new KeyEvent(on, KeyEvent.KEY_PRESSED, 0, modifiers, key, KeyEvent.CHAR_UNDEFINED));
  }

  void shortcut(Component on, int key) {
    press(on, key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx());
  }

  String text() {
    return get(editor::getText);
  }

  void fill(String field, String text) {
    JTextComponent named = named(field, JTextComponent.class);
    run(() -> named.setText(text));
  }

  /** Presses a button, and does not wait for a dialog that it may open. */
  void push(String name) {
    AbstractButton button = named(name, AbstractButton.class);
    EventQueue.invokeLater(() -> button.doClick(0));
  }

  void pick(String box, Object item) {
    JComboBox<?> named = named(box, JComboBox.class);
    run(() -> named.setSelectedItem(item));
  }

  /** Waits for a pop-up menu, and chooses one of its items. */
  void popup(String title) {
    Callable<Optional<JMenuItem>> found =
        () ->
            Arrays.stream(MenuSelectionManager.defaultManager().getSelectedPath())
                .flatMap(open -> all(open.getComponent(), JMenuItem.class))
                .filter(item -> item.getText().equals(title))
                .findFirst();
    until("a menu offers " + title, () -> found.call().isPresent());
    JMenuItem item = get(found).orElseThrow();
    run(
        () -> {
          MenuSelectionManager.defaultManager().clearSelectedPath();
          item.doClick(0);
        });
  }

  /** Waits until the clipboard holds some words, and returns all that it holds. */
  static String clipboard(String words) {
    Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
    Callable<String> text =
        () ->
            clipboard.isDataFlavorAvailable(DataFlavor.stringFlavor)
                ? (String) clipboard.getData(DataFlavor.stringFlavor)
                : "";
    until("the clipboard holds " + words, () -> text.call().contains(words));
    return get(text);
  }

  static void copy(String text) {
    run(
        () ->
            Toolkit.getDefaultToolkit()
                .getSystemClipboard()
                .setContents(new StringSelection(text), null));
  }

  void untilText(String text) {
    until("the text is " + text, () -> editor.getText().equals(text));
  }

  /** Returns the category in whose colour a character is drawn. */
  Category colourAt(int offset) {
    int slot = get(() -> editor.modelToToken(offset).getType());
    return Arrays.stream(Category.values())
        .filter(category -> ColourRuns.slot(category) == slot)
        .findFirst()
        .orElse(null);
  }

  /** Clicks the right button at a point of a component. */
  void rightClick(Component on, Point at) {
    for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
      boolean pressed = id == MouseEvent.MOUSE_PRESSED;
      int held = pressed ? InputEvent.BUTTON3_DOWN_MASK : 0;
      Toolkit.getDefaultToolkit()
          .getSystemEventQueue()
          .postEvent(new MouseEvent(on, id, 0, held, at.x, at.y, 1, pressed, MouseEvent.BUTTON3));
    }
  }

  void shortcut(int key) {
    press(key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx());
  }

  /** Goes round the focus, which a display with no window manager does not give reliably. */
  private void send(KeyEvent key) {
    EventQueue.invokeLater(
        () ->
            KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .redispatchEvent(key.getComponent(), key));
  }

  void click(String table, int row) {
    click(table, row, 0, 0);
  }

  void click(String table, int row, int column, int modifiers) {
    JTable rows = named(table, JTable.class);
    run(
        () -> {
          Rectangle cell = rows.getCellRect(row, column, true);
          for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
            rows.dispatchEvent(
                new MouseEvent(
                    rows,
                    id,
                    0,
                    InputEvent.BUTTON1_DOWN_MASK | modifiers,
                    cell.x + 4,
                    cell.y + 4,
                    1,
                    false,
                    MouseEvent.BUTTON1));
          }
        });
  }

  /** Chooses the item at the end of a path of menus. */
  void menu(String... titles) {
    EventQueue.invokeLater(
        () -> {
          Component[] items = frame.getJMenuBar().getComponents();
          for (String title : titles) {
            JMenuItem item =
                (JMenuItem)
                    Arrays.stream(items)
                        .filter(
                            each ->
                                each instanceof JMenuItem named && named.getText().equals(title))
                        .findFirst()
                        .orElseThrow();
            if (item instanceof JMenu menu) {
              items = menu.getMenuComponents();
            } else {
              item.doClick(0);
            }
          }
        });
  }

  /** Waits for a message, presses one of its buttons, and returns what it said. */
  String answer(String english) {
    // Swing's own button speaks the user's language.
    String button =
        english.equals("OK") ? get(() -> UIManager.getString("OptionPane.okButtonText")) : english;
    JOptionPane pane = dialog(JOptionPane.class);
    return get(
        () -> {
          List<JLabel> labels =
              all(pane, JLabel.class).filter(label -> label.getText() != null).toList();
          assertThat(labels)
              .allMatch(label -> label.getClientProperty(BasicHTML.propertyKey) == null);
          Stream<String> lines = all(pane, JTextArea.class).map(JTextArea::getText);
          all(pane, JButton.class)
              .filter(each -> button.equals(each.getText()))
              .findFirst()
              .orElseThrow()
              .doClick(0);
          return Stream.concat(labels.stream().map(JLabel::getText), lines).collect(joining("\n"));
        });
  }

  void choose(Path file) {
    JFileChooser chooser = dialog(JFileChooser.class);
    run(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
  }

  <T extends Component> T dialog(Class<T> type) {
    Callable<Optional<T>> found =
        () -> showing(JDialog.class).flatMap(dialog -> all(dialog, type).findFirst());
    until("a " + type.getSimpleName() + " shows", () -> found.call().isPresent());
    return get(found).orElseThrow();
  }

  /** Returns the editor's tooltip over a character, or null. */
  String tipAt(int offset) {
    return get(
        () -> {
          Rectangle box = editor.modelToView2D(offset).getBounds();
          return editor.getToolTipText(
              new MouseEvent(editor, MouseEvent.MOUSE_MOVED, 0, 0, box.x + 2, box.y + 4, 0, false));
        });
  }

  /** Tells whether the line of an offset is painted red, to the right of its text. */
  boolean isRed(int offset) {
    return get(
        () -> {
          BufferedImage image =
              new BufferedImage(editor.getWidth(), editor.getHeight(), BufferedImage.TYPE_INT_RGB);
          Graphics g = image.getGraphics();
          g.setClip(0, 0, image.getWidth(), image.getHeight());
          editor.paint(g);
          Color pixel =
              new Color(
                  image.getRGB(
                      image.getWidth() - 20, (int) editor.modelToView2D(offset).getCenterY()));
          return pixel.getRed() > pixel.getGreen() + 15;
        });
  }

  /** Returns how far to the right a picture's ring stands, or -1 if there is none. */
  int ring(String name) {
    JPanel picture = named(name, JPanel.class);
    return get(
        () -> {
          int width = picture.getWidth();
          BufferedImage image =
              new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_INT_RGB);
          picture.paint(image.getGraphics());
          int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
          int accent = Theme.LIGHT.accent().getRGB();
          return IntStream.range(0, pixels.length)
              .filter(at -> pixels[at] == accent)
              .map(at -> at % width)
              .max()
              .orElse(-1);
        });
  }

  static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> inside =
        root instanceof Container container
            ? Arrays.stream(container.getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), inside);
  }

  private static <T> Optional<T> showing(Class<T> type) {
    return Arrays.stream(Window.getWindows())
        .filter(Window::isShowing)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  /** Closes the window, whatever state a test left it in. */
  @Override
  public void close() {
    run(() -> Arrays.stream(frame.getOwnedWindows()).forEach(Window::dispose));
    EventQueue.invokeLater(
        () -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
    until(
        "the window is closed",
        () -> {
          showing(JDialog.class).stream()
              .flatMap(dialog -> all(dialog, JOptionPane.class))
              .forEach(pane -> pane.setValue("Discard"));
          return running.isDone();
        });
  }
}
