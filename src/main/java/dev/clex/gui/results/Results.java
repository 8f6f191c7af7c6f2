package dev.clex.gui.results;

import com.formdev.flatlaf.FlatClientProperties;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.fault.Fault;
import dev.clex.fault.Faults;
import dev.clex.fault.Fix;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.analysis.TokenFilter;
import dev.clex.gui.analysis.TokenList;
import dev.clex.gui.editor.CodeArea;
import dev.clex.gui.editor.QuickFix;
import dev.clex.gui.listing.ListingPane;
import dev.clex.gui.look.Theme;
import dev.clex.gui.look.ToolbarIcon;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.gui.parts.RowTable;
import dev.clex.report.Statistics;
import dev.clex.symbol.Symbol;
import java.awt.EventQueue;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;

/** The panes that show an analysis: faults below the editor, and the rest beside it. */
public final class Results {
  private final RowTable<TokenList.Row> tokens =
      new RowTable<>("tokens", ResultColumns.TOKENS, this::chooseToken);
  private final RowTable<Fault> faults =
      new RowTable<>("faults", ResultColumns.FAULTS, this::chooseFault);
  private final RowTable<Symbol> symbols =
      new RowTable<>("symbols", ResultColumns.SYMBOLS, this::chooseSymbol);
  private final RowTable<TokenList.KindCount> kinds =
      new RowTable<>("kinds", ResultColumns.KINDS, this::chooseKind);
  private final StatisticsChart chart = new StatisticsChart();
  private final FilterBar filter;
  private final JTabbedPane beside = new JTabbedPane();
  private final JTabbedPane below = new JTabbedPane();
  private final JButton fixAll;
  private final CodeArea editor;
  private final ListingPane listing;
  private @Nullable Analysis shown;
  private boolean choosing;

  public Results(CodeArea editor, QuickFix quickFix, ListingPane listing, Runnable filterChanged) {
    this.editor = editor;
    this.listing = listing;
    filter = new FilterBar(filterChanged);

    TypingRedirect.from(faults, editor);
    IntConsumer fixRow =
        row -> {
          if (row >= 0) {
            quickFix.fix(faults.rows().get(row));
          }
        };
    faults.onLink(fixRow);
    faults
        .getComponentPopupMenu()
        .insert(MenuItems.item("Fix", () -> fixRow.accept(faults.getSelectedRow())), 0);
    fixAll = MenuItems.button("Fix All", quickFix::fixAll);
    fixAll.setToolTipText("Applies every fix that cannot change the meaning");
    JToolBar tools = new JToolBar();
    tools.add(Box.createHorizontalGlue());
    tools.add(fixAll).setFocusable(false);
    fixAll.setIcon(ToolbarIcon.FIX);
    below.putClientProperty(FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, tools);
    editor.addCaretListener(event -> followCaret());

    JScrollPane statistics = Panes.scrolling(chart);
    statistics.getVerticalScrollBar().setUnitIncrement(16);
    beside.setName("beside");
    beside.addTab("Tokens", Panes.under(filter, tokens.scrolling()));
    beside.addTab("Symbols", symbols.scrolling());
    beside.addTab("Kinds", kinds.scrolling());
    beside.addTab("Statistics", statistics);
    below.setName("below");
    below.addTab("Problems", faults.scrolling());
    beside.addTab("Listing", listing.beside());
    beside.setTabLayoutPolicy(JTabbedPane.SCROLL_TAB_LAYOUT);
    beside.addChangeListener(event -> sideTabChanged());
    below.addChangeListener(event -> showMarks());
    listing.onChange(this::listingChanged);
  }

  /** Brings the listing to the front, ready for one to be opened or pasted. */
  public void startListing() {
    beside.setSelectedComponent(listing.beside());
    listing.start();
  }

  /** The listing takes the focus, or what is pasted next would land in the source. */
  private void sideTabChanged() {
    below.setSelectedIndex(isListingInFront() ? below.getTabCount() - 1 : 0);
    if (isListingInFront()) {
      EventQueue.invokeLater(listing::start);
    }
  }

  private boolean isListingInFront() {
    return listing.beside().equals(beside.getSelectedComponent());
  }

  private boolean areMistakesInFront() {
    return listing.below().equals(below.getSelectedComponent());
  }

  /** The mistakes have a tab only while there is a verdict. */
  private void listingChanged() {
    Verdict verdict = listing.verdict().orElse(null);
    if (verdict == null) {
      below.remove(listing.below());
    } else {
      if (below.getTabCount() == 1) {
        below.addTab("", listing.below());
        below.setSelectedIndex(isListingInFront() ? 1 : 0);
      }
      int all = verdict.mistakes().size();
      below.setTitleAt(
          1,
          all == 0
              ? "No mistakes in the listing"
              : title("Mistakes in the listing", listing.listed(), all));
    }
    showMarks();
  }

  /** The editor marks what the table in front lists. */
  private void showMarks() {
    editor.markInstead(areMistakesInFront() ? listing.marks() : null);
    fixAll.setVisible(!areMistakesInFront());
    if (areMistakesInFront()) {
      beside.setSelectedComponent(listing.beside());
    }
  }

  public JComponent beside() {
    return beside;
  }

  public JComponent below() {
    return below;
  }

  /** Returns the height that the pane below needs to show a number of faults. */
  public int heightFor(int rows) {
    int tabs = below.getHeight() - below.getComponentAt(0).getHeight();
    return tabs + faults.getTableHeader().getPreferredSize().height + rows * faults.getRowHeight();
  }

  public TokenFilter filter() {
    return filter.filter();
  }

  /** Brings the tokens to the front, ready for a filter to be typed. */
  public void startFilter() {
    beside.setSelectedIndex(0);
    filter.start();
  }

  /** Empties the panes, whose offsets mean nothing in another file. */
  public void clear() {
    shown = null;
    List.of(tokens, faults, symbols, kinds).forEach(RowTable::clear);
    chart.show(Statistics.NONE);
    beside.setTitleAt(0, "Tokens");
    beside.setTitleAt(1, "Symbols");
    below.setTitleAt(0, "Problems");
  }

  public void show(Analysis analysis) {
    shown = analysis;
    Faults found = analysis.faults();
    tokens.show(analysis.tokens());
    faults.show(found.list());
    symbols.show(analysis.symbols());
    kinds.show(analysis.tokens().counts());
    chart.show(analysis.statistics());
    fixAll.setEnabled(
        found.omitted() > 0
            || found.list().stream().anyMatch(fault -> fault.fix().filter(Fix::safe).isPresent()));
    int listed = found.list().size();
    beside.setTitleAt(0, title("Tokens", tokens.getRowCount(), analysis.statistics().tokens()));
    beside.setTitleAt(1, title("Symbols", analysis.symbols().size(), 0));
    below.setTitleAt(
        0,
        listed + found.omitted() == 0
            ? "No problems"
            : title("Problems", listed, listed + found.omitted()));
    followCaret();
  }

  /** Goes to the next row of the table in front. */
  public void next() {
    if (areMistakesInFront()) {
      listing.next();
    } else {
      nextFault();
    }
  }

  /** Selects the first fault after the caret, or failing that the first of all. */
  private void nextFault() {
    List<Fault> list = faults.rows();
    if (!list.isEmpty()) {
      int row = 0;
      while (row < list.size()
          && editor.code().moved(Span.of(list.get(row))).start() <= editor.getCaretPosition()) {
        row++;
      }
      row %= list.size();
      faults.follow(row);
      chooseFault(row);
      editor.requestFocusInWindow();
    }
  }

  public void restyle(Theme theme) {
    List.of(tokens, faults, symbols, kinds).forEach(table -> table.restyle(theme));
    chart.restyle(theme);
    listing.restyle(theme);
  }

  private static String title(String name, int listed, long all) {
    String ofAll = all > listed ? " of " + PlainComponents.number(all) : "";
    return name + " (" + PlainComponents.number(listed) + ofAll + ")";
  }

  private void chooseFault(int row) {
    editor.reveal(Span.of(faults.rows().get(row)));
  }

  private void chooseSymbol(int row) {
    int firstUse = symbols.rows().get(row).first().offset();
    editor.reveal(new Span(firstUse, firstUse));
  }

  private void chooseKind(int row) {
    editor.reveal(kinds.rows().get(row).first.span());
  }

  private void chooseToken(int row) {
    choosing = true;
    editor.reveal(tokens.rows().get(row).span());
    choosing = false;
  }

  private void followCaret() {
    if (!choosing && shown != null && editor.code().isAnalysed()) {
      tokens.follow(shown.tokens().rowAt(editor.getSelectionStart()));
    }
  }
}
