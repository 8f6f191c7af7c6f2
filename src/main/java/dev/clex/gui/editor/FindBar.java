package dev.clex.gui.editor;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import dev.clex.core.encoding.TextEdit;
import dev.clex.gui.analysis.Span;
import dev.clex.gui.parts.BackgroundRunner;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.gui.parts.TextFields;
import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import org.fife.ui.rtextarea.DocumentRange;
import org.jspecify.annotations.Nullable;

/** Find and Replace, in a bar that shows above the editor while it is in use. */
@SuppressWarnings("serial") // Never serialised.
public final class FindBar extends JPanel {
  /** The most matches that are lit, round the current one. */
  private static final int LIT = 500;

  private final CodeArea editor;
  private final JTextField find = TextFields.field("find", "Find", this::searchChanged);
  private final JTextField replacement = TextFields.field("replacement", "Replace with", () -> {});
  private final JToggleButton matchCase = option("Aa", "Match case");
  private final JToggleButton wholeWord = option("Word", "Whole words only");
  private final JLabel count = PlainComponents.muted("");
  private final JPanel replacing;
  private final BackgroundRunner<List<Span>> searcher =
      new BackgroundRunner<>(this::found, this::failed);

  /** What waits for the matches, in the order in which it was asked for. */
  private final List<Consumer<List<Span>>> waiting = new ArrayList<>();

  /** The matches in the text as it stands, or null if they are not known. */
  private @Nullable List<Span> known;

  public FindBar(CodeArea editor) {
    super(new BorderLayout());
    this.editor = editor;
    setName("find bar");
    count.setName("matches");
    count.setBorder(new ScaledEmptyBorder(0, 4, 0, 6));
    JToolBar options = new JToolBar();
    List.of(count, matchCase, wholeWord).forEach(options::add);
    find.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, options);
    find.addActionListener(event -> next());
    replacement.addActionListener(event -> replace());
    // Ctrl+H would delete a character.
    for (JTextField field : List.of(find, replacement)) {
      field.getInputMap().put(KeyStroke.getKeyStroke("control H"), "none");
    }
    MenuItems.bind(this, KeyStroke.getKeyStroke("shift ENTER"), this::previous);
    MenuItems.bind(this, KeyStroke.getKeyStroke("ESCAPE"), this::dismiss);
    MenuItems.bind(editor, KeyStroke.getKeyStroke("ESCAPE"), this::dismiss);
    JButton up = MenuItems.flatButton("↑", "Previous match", this::previous);
    JButton down = MenuItems.flatButton("↓", "Next match", this::next);
    JButton close = MenuItems.flatButton("×", "Close", this::dismiss);
    // They have keys of their own, and Tab is to lead from one field to the other.
    List.of(up, down, close).forEach(sign -> sign.setFocusable(false));
    add(Panes.row(find, find, up, down, close), BorderLayout.PAGE_START);
    replacing =
        Panes.row(
            replacement,
            replacement,
            MenuItems.button("Replace", this::replace),
            MenuItems.button("Replace All", this::replaceAll));
    add(replacing, BorderLayout.PAGE_END);
    setVisible(false);
  }

  /** Shows the bar, with the selected text to look for. */
  public void open(boolean toReplace) {
    String selected = editor.getSelectedText();
    replacing.setVisible(toReplace);
    setVisible(true);
    if (selected != null && !selected.contains("\n")) {
      find.setText(selected);
    }
    find.selectAll();
    find.requestFocusInWindow();
    refresh();
  }

  /** Counts and lights the matches again, since the text has changed. */
  public void refresh() {
    if (isVisible()) {
      withMatches(this::show);
    }
  }

  /** Selects the next match; after the last comes the first. */
  public void next() {
    if (find.getText().isEmpty()) {
      open(false);
    }
    withMatches(matches -> go(matches, firstFrom(editor.getSelectionEnd(), matches)));
  }

  public void previous() {
    withMatches(matches -> go(matches, firstFrom(editor.getSelectionStart(), matches) - 1));
  }

  /** Drops the matches and all that waited for them, since the text is no longer the same. */
  public void forget() {
    known = null;
    searcher.cancel();
    waiting.clear();
  }

  private void searchChanged() {
    forget();
    withMatches(matches -> go(matches, firstFrom(editor.getSelectionStart(), matches)));
  }

  /** Replaces the selection if it is a match, and goes on to the next. */
  private void replace() {
    withMatches(
        matches -> {
          Span match = selection();
          if (editor.isEditable() && matches.contains(match)) {
            editor.apply(List.of(new TextEdit(match.start(), match.end(), replacement.getText())));
            editor.setCaretPosition(match.start() + replacement.getText().length());
          }
          next();
        });
  }

  private void replaceAll() {
    String text = replacement.getText();
    withMatches(
        matches -> {
          editor.clearMarkAllHighlights();
          editor.apply(
              matches.stream()
                  .map(match -> new TextEdit(match.start(), match.end(), text))
                  .toList());
          refresh();
        });
  }

  private void dismiss() {
    setVisible(false);
    editor.clearMarkAllHighlights();
    editor.requestFocusInWindow();
  }

  /** Acts at once if the matches are known, and else when another thread has found them. */
  private void withMatches(Consumer<List<Span>> action) {
    if (known != null) {
      action.accept(known);
    } else {
      waiting.add(action);
      if (waiting.size() == 1) {
        searcher.now(job());
      }
    }
  }

  private Supplier<List<Span>> job() {
    Search search = new Search(find.getText(), matchCase.isSelected(), wholeWord.isSelected());
    String text = editor.getText();
    return () -> search.in(text);
  }

  private void found(List<Span> matches) {
    known = matches;
    List<Consumer<List<Span>>> actions = List.copyOf(waiting);
    waiting.clear();
    // One of them may change the text, and then the rest wait again.
    actions.forEach(this::withMatches);
  }

  private void failed(String cause) {
    forget();
    count.setText(cause);
  }

  private Span selection() {
    return new Span(editor.getSelectionStart(), editor.getSelectionEnd());
  }

  private static int firstFrom(int offset, List<Span> matches) {
    return (int) matches.stream().takeWhile(match -> match.start() < offset).count();
  }

  private void go(List<Span> matches, int index) {
    if (!matches.isEmpty()) {
      editor.select(matches.get(Math.floorMod(index, matches.size())));
    }
    show(matches);
  }

  private void show(List<Span> matches) {
    if (!isVisible()) {
      return;
    }
    int near = firstFrom(editor.getSelectionStart(), matches);
    boolean onOne = near < matches.size() && matches.get(near).equals(selection());
    String all = PlainComponents.number(matches.size());
    count.setText(
        find.getText().isEmpty()
            ? ""
            : onOne ? PlainComponents.number(near + 1) + " of " + all : all + " found");
    editor.clearMarkAllHighlights();
    editor.markAll(
        matches.stream()
            .skip(Math.max(0, near - LIT / 2))
            .limit(LIT)
            .filter(match -> !match.equals(selection()))
            .map(match -> new DocumentRange(match.start(), match.end()))
            .toList());
  }

  private JToggleButton option(String title, String meaning) {
    JToggleButton option = new JToggleButton(title);
    option.setName(meaning);
    option.setMargin(new Insets(1, 5, 1, 5));
    option.setToolTipText(meaning);
    option.addActionListener(event -> searchChanged());
    return option;
  }
}
