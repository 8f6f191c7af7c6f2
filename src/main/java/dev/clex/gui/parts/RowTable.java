package dev.clex.gui.parts;

import com.formdev.flatlaf.util.UIScale;
import dev.clex.core.output.Printable;
import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JToolTip;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.jspecify.annotations.Nullable;

/** A read-only table whose cells are worded when they are painted, and whose rows can be chosen. */
@SuppressWarnings("serial") // Never serialised.
public final class RowTable<R> extends JTable {
  private static final int LONGEST_CELL = 200;

  private final IntConsumer chosen;
  private final Model model = new Model();
  private final RowCopy<R> copier = new RowCopy<>(this);
  private List<Column<R>> columns;
  private List<R> rows = List.of();
  private Set<Integer> tinted = Set.of();
  private Function<Theme, Color> tint = Theme::found;
  private IntConsumer link = row -> {};
  private Theme theme = Theme.LIGHT;
  private Font codeFont = Appearance.codeFont(0);
  private boolean following;

  /** Makes an empty table, which tells {@code chosen} of each single row that the user selects. */
  public RowTable(String name, List<Column<R>> columns, IntConsumer chosen) {
    this.columns = columns;
    this.chosen = chosen;
    setName(name);
    getAccessibleContext().setAccessibleName(name);
    setModel(model);
    setDefaultRenderer(Object.class, PlainComponents.text(new CellRenderer()));
    setComponentPopupMenu(menu());
    getActionMap().put("copy", MenuItems.action(this::copy));
    TextFields.letTabLeave(this);
    setAutoResizeMode(AUTO_RESIZE_SUBSEQUENT_COLUMNS);
    setFillsViewportHeight(true);
    getTableHeader().setReorderingAllowed(false);
    getSelectionModel().addListSelectionListener(event -> choose());
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent mouse) {
            pressed(mouse);
          }
        });
  }

  private JPopupMenu menu() {
    JPopupMenu menu = new JPopupMenu();
    menu.add(MenuItems.item("Copy", MenuItems.command(KeyEvent.VK_C), this::copy));
    menu.add(MenuItems.item("Copy as Text", this::copyAsText));
    menu.add(MenuItems.item("Select All", MenuItems.command(KeyEvent.VK_A), this::selectAll));
    return menu;
  }

  /** Returns the table with scroll bars. */
  public JScrollPane scrolling() {
    JScrollPane pane = Panes.scrolling(this);
    pane.getViewport().addChangeListener(event -> ColumnFit.toView(this));
    return pane;
  }

  /** Replaces the content. The list must not change. */
  public void show(List<R> rows) {
    clearSelection();
    this.rows = rows;
    model.fireTableDataChanged();
    ColumnFit.toFirstRows(this);
  }

  /** Replaces the columns too. */
  public void show(List<Column<R>> columns, List<R> rows) {
    clearSelection();
    this.columns = columns;
    this.rows = rows;
    model.fireTableStructureChanged();
    ColumnFit.reset(this);
  }

  /** Empties the table, and narrows the columns to their titles. */
  public void clear() {
    show(List.of());
    ColumnFit.reset(this);
  }

  /** Makes some rows stand out, by a colour behind them. */
  public void tint(Set<Integer> rows, Function<Theme, Color> colour) {
    tinted = rows;
    tint = colour;
    repaint();
  }

  /** Says what a click on a row's link does. */
  public void onLink(IntConsumer action) {
    link = action;
  }

  public void copy() {
    copier.copy(/* aligned= */ false);
  }

  public void copyAsText() {
    copier.copy(/* aligned= */ true);
  }

  List<Column<R>> columns() {
    return columns;
  }

  public List<R> rows() {
    return rows;
  }

  int widthOf(int row, int column) {
    return prepareRenderer(getCellRenderer(row, column), row, column).getPreferredSize().width;
  }

  /** Selects a row, or none for -1, without counting that as the user's choice. */
  public void follow(int row) {
    following = true;
    if (row < 0) {
      clearSelection();
    } else {
      setRowSelectionInterval(row, row);
      Rectangle around = getCellRect(row, 0, true);
      around.grow(0, getVisibleRect().height < 5 * rowHeight ? 0 : 2 * rowHeight);
      scrollRectToVisible(around);
    }
    following = false;
  }

  public void restyle(Theme theme) {
    this.theme = theme;
    codeFont = Appearance.codeFont(0);
    if (getTableHeader().getDefaultRenderer() instanceof JLabel title) {
      PlainComponents.text(title).setHorizontalAlignment(SwingConstants.LEADING);
    }
    ColumnFit.reset(this);
  }

  /** The table scrolls sideways only when its columns can shrink no further. */
  @Override
  public boolean getScrollableTracksViewportWidth() {
    return getParent() == null || getParent().getWidth() >= getMinimumSize().width;
  }

  @Override
  public Dimension getPreferredSize() {
    return getMinimumSize();
  }

  /** A right click outside the selection is about the row under it. */
  @Override
  public @Nullable Point getPopupLocation(@Nullable MouseEvent mouse) {
    int row = mouse == null ? -1 : rowAtPoint(mouse.getPoint());
    if (row >= 0 && !isRowSelected(row)) {
      setRowSelectionInterval(row, row);
    }
    return null;
  }

  @Override
  public JToolTip createToolTip() {
    return PlainComponents.text(super.createToolTip());
  }

  /** Shows a cell that is too narrow for its text. */
  @Override
  public @Nullable String getToolTipText(MouseEvent mouse) {
    int row = rowAtPoint(mouse.getPoint());
    int column = columnAtPoint(mouse.getPoint());
    if (row < 0 || column < 0) {
      return null;
    }
    return widthOf(row, column) > getCellRect(row, column, false).width
        ? PlainComponents.wrapped(getValueAt(row, column).toString())
        : null;
  }

  private void pressed(MouseEvent mouse) {
    int row = rowAtPoint(mouse.getPoint());
    int column = columnAtPoint(mouse.getPoint());
    if (row >= 0 && column >= 0 && SwingUtilities.isLeftMouseButton(mouse)) {
      choose(); // A click on the row that is already selected changes no selection.
      // By the second click of a double click, another row may have taken the place.
      if (columns.get(column).content() == Column.Content.LINK
          && mouse.getClickCount() == 1
          && getSelectedRowCount() == 1
          && !model.getValueAt(row, column).isEmpty()) {
        link.accept(row);
      }
    }
  }

  private void choose() {
    int row = getSelectedRow();
    if (!following && row >= 0 && row == selectionModel.getMaxSelectionIndex()) {
      chosen.accept(row);
    }
  }

  /** Returns a cell's text on one line. */
  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    // A lone surrogate stands for a byte that did not fit the encoding.
    text.codePoints()
        .forEach(
            c -> shown.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
    return Printable.onOneLine(shown.toString()).replace("\t", "\\t");
  }

  private final class Model extends AbstractTableModel {
    @Override
    public int getRowCount() {
      return rows.size();
    }

    @Override
    public int getColumnCount() {
      return columns.size();
    }

    @Override
    public String getColumnName(int column) {
      return columns.get(column).title();
    }

    @Override
    public String getValueAt(int row, int column) {
      String text = columns.get(column).text(rows.get(row));
      if (text.length() > 2 * LONGEST_CELL) {
        text = text.substring(0, text.offsetByCodePoints(0, LONGEST_CELL)) + "…";
      }
      return printable(text);
    }
  }

  private final class CellRenderer extends DefaultTableCellRenderer {
    @Override
    public Component getTableCellRendererComponent(
        JTable table,
        @Nullable Object text,
        boolean selected,
        boolean focused,
        int row,
        int column) {
      setBackground(tinted.contains(row) ? tint.apply(theme) : null);
      super.getTableCellRendererComponent(table, text, selected, false, row, column);
      setBorder(BorderFactory.createEmptyBorder(0, UIScale.scale(8), 0, UIScale.scale(2)));
      setFont(columns.get(column).content() == Column.Content.CODE ? codeFont : table.getFont());
      if (row >= 0 && row < rows.size()) {
        setForeground(columns.get(column).ink().of(rows.get(row), theme));
      }
      return this;
    }
  }
}
