package dev.clex.gui;

import static java.util.stream.Collectors.joining;

import dev.clex.Engine;
import dev.clex.Options;
import dev.clex.core.driver.Inside;
import dev.clex.core.language.Lexicon;
import dev.clex.gui.look.ToolbarIcon;
import dev.clex.gui.parts.Listeners;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.token.Dialect;
import dev.clex.token.Vendor;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;

/** The buttons and choices above the editor. When room is short it drops its words. */
@SuppressWarnings("serial") // Never serialised.
final class Toolbar extends JToolBar {
  private final MainWindow window;
  private final List<JButton> buttons = new ArrayList<>();
  private final List<JLabel> labels = new ArrayList<>();
  private final JComboBox<Dialect> dialect;
  private final JButton vendors;
  private final JButton encoding;

  Toolbar(MainWindow window, FileMenu files, LanguageBox language) {
    this.window = window;
    button("Open", ToolbarIcon.OPEN, files::open);
    button("Save", ToolbarIcon.SAVE, files::save);
    button("Analyse", ToolbarIcon.ANALYSE, window::analyse);
    button("Export", ToolbarIcon.EXPORT, files::export);
    add(Box.createHorizontalGlue());
    Options options = window.options();
    place("Language", language);
    dialect = choice("Dialect", Dialect.values(), options.dialect(), Options::withDialect);
    vendors = dropDown("Vendors…", this::vendorItems);
    choice("Engine", Engine.values(), options.engine(), Options::withEngine);
    encoding = dropDown("Encoding…", () -> List.of(files.reopenMenu(), files.convertMenu()));
    Listeners.onResize(this, this::fit);
    show(options);
  }

  /** Greys out what a language leaves no choice about. */
  void show(Options options) {
    Lexicon lexicon = Inside.of(options).lexicon();
    dialect.setEnabled(lexicon == null);
    vendors.setEnabled(lexicon == null || lexicon.base() != null);
    String chosen = options.vendors().stream().map(Vendor::toString).collect(joining(", "));
    vendors.setText(chosen.isEmpty() ? "Vendors…" : "+ " + chosen);
    fit();
  }

  /** Drops the buttons' words, then the labels, then what the File menu has too. */
  void fit() {
    for (int dropped = 0; dropped <= 3; dropped++) {
      for (JButton button : buttons) {
        button.setText(dropped < 1 ? button.getName() : null);
      }
      for (JLabel label : labels) {
        label.setVisible(dropped < 2);
      }
      encoding.setVisible(dropped < 3);
      invalidate();
      if (getPreferredSize().width <= getWidth()) {
        break;
      }
    }
    revalidate();
  }

  private List<JMenuItem> vendorItems() {
    return List.of(
        vendor("Microsoft's Forms", Vendor.MSVC),
        vendor("Embedded Compilers' Forms", Vendor.EMBEDDED));
  }

  private JMenuItem vendor(String title, Vendor vendor) {
    return MenuItems.toggle(
        title,
        window.options().vendors().contains(vendor),
        on -> {
          Set<Vendor> chosen = new HashSet<>(window.options().vendors());
          chosen.remove(vendor);
          chosen.addAll(on ? Set.of(vendor) : Set.of());
          window.use(window.options().withVendors(chosen));
        });
  }

  private void button(String title, Icon icon, Runnable action) {
    JButton button = MenuItems.button(title, action);
    button.setIcon(icon);
    button.setIconTextGap(6);
    button.setToolTipText(title);
    buttons.add(button);
    add(button);
  }

  private JButton dropDown(String title, Supplier<List<JMenuItem>> items) {
    JButton button = new JButton(title);
    button.setName(title);
    button.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          items.get().forEach(menu::add);
          menu.show(button, 0, button.getHeight());
        });
    add(Box.createHorizontalStrut(6));
    add(button);
    return button;
  }

  private <T> JComboBox<T> choice(
      String title, T[] values, T chosen, BiFunction<Options, T, Options> change) {
    JComboBox<T> box = new JComboBox<>(values);
    box.setSelectedItem(chosen);
    box.setMaximumRowCount(values.length);
    box.addActionListener(
        event -> window.use(change.apply(window.options(), box.getItemAt(box.getSelectedIndex()))));
    place(title, box);
    return box;
  }

  private void place(String title, JComboBox<?> box) {
    box.setName(title);
    box.setToolTipText(title);
    JLabel label = PlainComponents.muted(title);
    label.setLabelFor(box);
    labels.add(label);
    JPanel labelled =
        new JPanel(new BorderLayout(6, 0)) {
          @Override
          public Dimension getMaximumSize() {
            return getPreferredSize();
          }
        };
    labelled.add(label, BorderLayout.LINE_START);
    labelled.add(box, BorderLayout.CENTER);
    add(Box.createHorizontalStrut(10));
    add(labelled);
  }
}
