package dev.clex.gui;

import com.formdev.flatlaf.FlatClientProperties;
import dev.clex.gui.automaton.AutomatonPage;
import java.awt.CardLayout;
import java.awt.Dimension;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/** The window's tabs. Each has its toolbar beside the tabs, since a projector has few rows. */
@SuppressWarnings("serial") // Never serialised.
final class Pages extends JTabbedPane {
  static final int SOURCE = 0;
  static final int AUTOMATON = 1;

  Pages(SourcePage source, Toolbar sourceTools, AutomatonPage automaton) {
    setName("pages");
    addTab("Source", source.component());
    addTab("Automaton", automaton);
    CardLayout cards = new CardLayout();
    JPanel tools =
        new JPanel(cards) {
          /** The toolbar takes the room that the tabs leave. */
          @Override
          public Dimension getPreferredSize() {
            return new Dimension(0, super.getPreferredSize().height);
          }
        };
    tools.add(sourceTools, getTitleAt(SOURCE));
    tools.add(automaton.toolbar(), getTitleAt(AUTOMATON));
    putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, tools);
    addChangeListener(
        event -> {
          cards.show(tools, getTitleAt(getSelectedIndex()));
          if (getSelectedIndex() == SOURCE) {
            source.start();
          } else {
            automaton.start();
          }
        });
  }
}
