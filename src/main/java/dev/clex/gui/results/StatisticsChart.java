package dev.clex.gui.results;

import com.formdev.flatlaf.ui.FlatUIUtils;
import com.formdev.flatlaf.util.UIScale;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.report.Statistics;
import dev.clex.token.Category;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.List;
import javax.swing.JPanel;

/** The statistics: the totals, then a bar for each category of token. */
@SuppressWarnings("serial") // Never serialised.
final class StatisticsChart extends JPanel {
  private static final int ACROSS = 3;

  private record Bar(String name, long count) {}

  private Statistics statistics = Statistics.NONE;
  private Theme theme = Theme.LIGHT;

  StatisticsChart() {
    setName("statistics");
  }

  void show(Statistics statistics) {
    this.statistics = statistics;
    getAccessibleContext().setAccessibleDescription(statistics.toString());
    repaint();
  }

  void restyle(Theme theme) {
    this.theme = theme;
    setBackground(theme.background());
  }

  @Override
  public Dimension getPreferredSize() {
    int rows = (totals().size() + ACROSS - 1) / ACROSS;
    return UIScale.scale(new Dimension(300, 40 + 52 * rows + 22 * Category.values().length));
  }

  private List<Bar> totals() {
    return List.of(
        new Bar("Lines", statistics.lines()),
        new Bar("Characters", statistics.characters()),
        new Bar("Non-blank", statistics.nonblankCharacters()),
        new Bar("Code lines", statistics.codeLines()),
        new Bar("Comment lines", statistics.commentLines()),
        new Bar("Blank lines", statistics.blankLines()),
        new Bar("Tokens", statistics.tokens()),
        new Bar("Errors", statistics.errors()),
        new Bar("Warnings", statistics.warnings()));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    int margin = UIScale.scale(18);
    g.translate(margin, margin);
    g.translate(0, paintTotals(g, getWidth() - 2 * margin));
    paintBars(g, getWidth() - 2 * margin);
    g.dispose();
  }

  /** Returns the height that the totals take. */
  private int paintTotals(Graphics2D g, int width) {
    List<Bar> totals = totals();
    Font large = getFont().deriveFont(Font.BOLD, getFont().getSize() * 1.4f);
    int y = 0;
    for (int i = 0; i < totals.size(); i++) {
      int x = i % ACROSS * width / ACROSS;
      y = i / ACROSS * UIScale.scale(52);
      write(g, totals.get(i).name(), getFont(), theme.muted(), x, y + UIScale.scale(10));
      String count = PlainComponents.number(totals.get(i).count());
      write(g, count, large, theme.text(), x, y + UIScale.scale(33));
    }
    return y + UIScale.scale(66);
  }

  private void paintBars(Graphics2D g, int width) {
    write(g, "Tokens by category", getFont().deriveFont(Font.BOLD), theme.text(), 0, 0);
    long most = Arrays.stream(Category.values()).mapToLong(statistics::tokens).max().orElse(0);
    int left = UIScale.scale(84);
    int gap = UIScale.scale(6);
    int room =
        width - left - gap - getFontMetrics(getFont()).stringWidth(PlainComponents.number(most));
    int y = 0;
    for (Category category : Category.values()) {
      if (category == Category.COMMENT && statistics.tokens(category) == 0) {
        continue; // Comments are counted only when they are listed, so a zero would mislead.
      }
      y += UIScale.scale(22);
      long count = statistics.tokens(category);
      int length = count == 0 ? 0 : (int) Math.max(2, room * count / most);
      write(g, category.toString(), getFont(), theme.text(), 0, y);
      g.setColor(category == Category.IDENTIFIER ? theme.accent() : theme.of(category));
      g.fillRoundRect(left, y - UIScale.scale(12), length, UIScale.scale(15), gap, gap);
      int x = left + length + (count == 0 ? 0 : gap);
      write(g, PlainComponents.number(count), getFont(), theme.muted(), x, y);
    }
  }

  private void write(Graphics2D g, String text, Font font, Color colour, int x, int y) {
    g.setFont(font);
    g.setColor(colour);
    FlatUIUtils.drawString(this, g, text, x, y);
  }
}
