package dev.clex.gui.parts;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;

/** Makes menu items and buttons. No title is taken for HTML. */
public final class MenuItems {
  private MenuItems() {}

  /** Returns a key with Ctrl, or on macOS with Command. */
  public static KeyStroke command(int key) {
    return command(key, 0);
  }

  public static KeyStroke command(int key, int modifiers) {
    return KeyStroke.getKeyStroke(
        key, modifiers | Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx());
  }

  public static JMenuItem item(String title, Runnable action) {
    JMenuItem item = PlainComponents.text(new JMenuItem());
    item.setText(title);
    item.addActionListener(event -> action.run());
    return item;
  }

  public static JMenuItem item(String title, KeyStroke key, Runnable action) {
    JMenuItem item = item(title, action);
    item.setAccelerator(key);
    return item;
  }

  public static JMenuItem toggle(String title, boolean on, Consumer<Boolean> action) {
    JMenuItem item = new JCheckBoxMenuItem(title, on);
    item.addActionListener(event -> action.accept(item.isSelected()));
    return item;
  }

  /** Returns a button that has its title for a name. */
  public static JButton button(String title, Runnable action) {
    JButton button = new JButton(title);
    button.setName(title);
    button.getAccessibleContext().setAccessibleName(title);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Returns a flat button with a short text, such as ×, and its meaning as a tooltip. */
  public static JButton flatButton(String sign, String meaning, Runnable action) {
    JButton button = button(meaning, action);
    button.setText(sign);
    button.setToolTipText(meaning);
    button.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    return button;
  }

  /** Makes a key act while the focus is on a component or inside it. */
  public static void bind(JComponent component, KeyStroke key, Runnable action) {
    component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(key, key);
    component.getActionMap().put(key, action(action));
  }

  public static Action action(Runnable action) {
    return new AbstractAction() {
      @Override
      public void actionPerformed(ActionEvent event) {
        action.run();
      }
    };
  }
}
