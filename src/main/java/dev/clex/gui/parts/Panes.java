package dev.clex.gui.parts;

import com.formdev.flatlaf.util.ScaledEmptyBorder;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** Puts components side by side. */
public final class Panes {
  private Panes() {}

  /** Returns a row in which one part, if any is named, takes all the room that is left. */
  public static JPanel row(@Nullable JComponent stretched, JComponent... parts) {
    JPanel row = new JPanel(new GridBagLayout());
    row.setBorder(new ScaledEmptyBorder(3, 5, 3, 5));
    GridBagConstraints cell = new GridBagConstraints();
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(0, 3, 0, 3);
    for (JComponent part : parts) {
      cell.weightx = part.equals(stretched) ? 1 : 0;
      row.add(part, cell);
    }
    return row;
  }

  /** Returns a part with a bar above it. */
  public static JPanel under(JComponent bar, JComponent part) {
    JPanel both = new JPanel(new BorderLayout());
    both.add(bar, BorderLayout.PAGE_START);
    both.add(part, BorderLayout.CENTER);
    return both;
  }

  /** Returns a part with scroll bars, and no border. */
  public static JScrollPane scrolling(JComponent part) {
    JScrollPane pane = new JScrollPane(part);
    pane.setBorder(BorderFactory.createEmptyBorder());
    return pane;
  }

  /** With no size of their own, the two parts share all the room by the weight. */
  public static JSplitPane split(
      int orientation, JComponent first, JComponent second, double weight) {
    for (JComponent part : List.of(first, second)) {
      part.setMinimumSize(new Dimension());
      part.setPreferredSize(new Dimension());
    }
    JSplitPane split = new JSplitPane(orientation, true, first, second);
    split.setResizeWeight(weight);
    // A split pane would take F8 for its divider.
    split
        .getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
        .put(KeyStroke.getKeyStroke(KeyEvent.VK_F8, 0), "none");
    return split;
  }
}
