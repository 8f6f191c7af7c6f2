package dev.clex.gui.results;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import dev.clex.gui.analysis.TokenFilter;
import dev.clex.gui.parts.TextFields;
import dev.clex.token.Category;
import java.awt.BorderLayout;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** The search field and the choice of category above the tokens. */
@SuppressWarnings("serial") // Never serialised.
final class FilterBar extends JPanel {
  private final JTextField words;
  private final JComboBox<Object> category = new JComboBox<>();

  FilterBar(Runnable changed) {
    super(new BorderLayout(8, 0));
    words = TextFields.field("filter", "Filter by text, kind or category", changed);
    words.putClientProperty(FlatClientProperties.TEXT_FIELD_SHOW_CLEAR_BUTTON, true);
    category.setName("category");
    category.addItem("All categories");
    for (Category each : Category.values()) {
      category.addItem(each);
    }
    category.setMaximumRowCount(category.getItemCount());
    category.addActionListener(event -> changed.run());
    setBorder(new ScaledEmptyBorder(3, 8, 3, 8));
    add(words, BorderLayout.CENTER);
    add(category, BorderLayout.LINE_END);
  }

  TokenFilter filter() {
    return new TokenFilter(
        words.getText(), category.getSelectedItem() instanceof Category only ? only : null);
  }

  /** Puts the caret in the search field. */
  void start() {
    words.selectAll();
    words.requestFocusInWindow();
  }
}
