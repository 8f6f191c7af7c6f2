package dev.clex.gui;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.CardLayout;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/** The window's tabs. Each has its toolbar beside the tabs, since a projector has few rows. */
@SuppressWarnings("serial") // Never serialised.
final class Pages extends JTabbedPane {
  static final int SOURCE = 0;

  /** A tab, and what to run when it comes to the front. */
  record Page(String title, JComponent content, JComponent toolbar, Runnable start) {}

  Pages(Page... pages) {
    setName("pages");
    CardLayout cards = new CardLayout();
    JPanel tools =
        new JPanel(cards) {
          /** The toolbar takes the room that the tabs leave. */
          @Override
          public Dimension getPreferredSize() {
            return new Dimension(0, super.getPreferredSize().height);
          }
        };
    for (Page page : pages) {
      addTab(page.title(), page.content());
      page.toolbar().setBorder(BorderFactory.createEmptyBorder(2, 12, 3, 8));
      tools.add(page.toolbar(), page.title());
    }
    putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, tools);
    addChangeListener(
        event -> {
          Page front = pages[getSelectedIndex()];
          cards.show(tools, front.title());
          front.start().run();
        });
  }
}
