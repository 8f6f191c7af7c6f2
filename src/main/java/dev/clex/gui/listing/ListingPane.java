package dev.clex.gui.listing;

import static java.util.stream.Collectors.toSet;

import com.formdev.flatlaf.FlatClientProperties;
import dev.clex.Options;
import dev.clex.classroom.marking.verdict.Verdict;
import dev.clex.core.output.Printable;
import dev.clex.fault.Severity;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.editor.CodeArea;
import dev.clex.gui.editor.Underline;
import dev.clex.gui.files.Dialogs;
import dev.clex.gui.files.FileActions;
import dev.clex.gui.files.SourceFile;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.BackgroundRunner;
import dev.clex.gui.parts.MenuItems;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.RowTable;
import dev.clex.gui.parts.TextFields;
import dev.clex.gui.parts.WrappingLabel;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** A listing's lines, to stand beside the source, and its mistakes, to stand below both. */
public final class ListingPane {
  private final CodeArea editor;
  private final FileActions files;
  private final Dialogs dialogs;
  private final Supplier<Options> options;
  private final BackgroundRunner<ListingResult> checker =
      new BackgroundRunner<>(this::checked, this::failed);
  private final JTextField layout = TextFields.field("layout", "Layout", this::layoutChanged);
  private final WrappingLabel headline = new WrappingLabel("listing verdict");
  private final RowTable<ListingRows.Line> lines =
      new RowTable<>("listing", ListingRows.COLUMNS, this::chooseLine);
  private final RowTable<ListingResult.Point> mistakes =
      new RowTable<>("mistakes", MistakeRows.COLUMNS, this::choose);
  private final JButton answerButton = MenuItems.button("Answer…", this::toggleAnswer);
  private final JComponent beside;
  private final JComponent below = mistakes.scrolling();
  private Runnable changed = () -> {};
  private @Nullable ListingInput listing;
  private @Nullable Path lastFile;
  private @Nullable Path answer;
  private ListingResult shown = ListingResult.NOTHING;
  private boolean choosing;

  public ListingPane(
      CodeArea editor, FileActions files, Dialogs dialogs, Supplier<Options> options) {
    this.editor = editor;
    this.files = files;
    this.dialogs = dialogs;
    this.options = options;
    layout.setToolTipText(
        "A layout's name, or a template such as {line} <{name}, {text}>.\nLeave it empty to have it inferred.");
    answerButton.setToolTipText(
        "Compare the listing with the course's own answer, record by record.");
    JButton open = MenuItems.button("Open…", this::open);
    JButton paste = MenuItems.button("Paste", this::paste);
    JButton close = MenuItems.flatButton("×", "Close the listing", () -> use(null));
    beside =
        Panes.under(
            Panes.under(Panes.row(layout, open, paste, answerButton, layout, close), headline),
            lines.scrolling());
    MenuItems.bind(beside, MenuItems.command(KeyEvent.VK_V), this::paste);
    lines.getActionMap().put("paste", MenuItems.action(this::paste));
    lines
        .getComponentPopupMenu()
        .insert(MenuItems.item("Paste", MenuItems.command(KeyEvent.VK_V), this::paste), 2);
    editor.addCaretListener(event -> followCaret());
    checked(ListingResult.NOTHING);
  }

  public JComponent beside() {
    return beside;
  }

  public JComponent below() {
    return below;
  }

  /** Says what to run when the mistakes or their places are no longer the same. */
  public void onChange(Runnable action) {
    changed = action;
  }

  /** Returns what the check found, unless there is no listing or it could not be checked. */
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(shown.verdict());
  }

  /** Returns how many of the mistakes are listed. */
  public int listed() {
    return (int) shown.points().stream().filter(point -> point.mistake() != null).count();
  }

  public List<Underline> marks() {
    return shown.marks();
  }

  /** Takes the focus, so that a listing can be pasted at once. */
  public void start() {
    lines.requestFocusInWindow();
  }

  public void open(Path file) {
    lastFile = file;
    use(new ListingInput(file, ""));
  }

  private void open() {
    Path file = askForFile("Check a Listing");
    if (file != null) {
      open(file);
    }
  }

  /** Asks for the course's answer, or forgets the one in use. */
  private void toggleAnswer() {
    useAnswer(answer != null ? null : askForFile("Compare with an Answer"));
    check();
  }

  private @Nullable Path askForFile(String title) {
    return dialogs.fileToOpen(title, lastFile == null ? files.file().path() : lastFile, null);
  }

  private void useAnswer(@Nullable Path file) {
    answer = file;
    String title = file == null ? "Answer…" : "No Answer";
    answerButton.setText(title);
    answerButton.setName(title);
    answerButton.getAccessibleContext().setAccessibleName(title);
  }

  private void paste() {
    try {
      Object text =
          Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
      use(new ListingInput(null, String.valueOf(text)));
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      headline.say(List.of("The clipboard holds no text."), Severity.WARNING);
    }
  }

  private void use(@Nullable ListingInput other) {
    listing = other;
    checker.cancel();
    lines.scrollRectToVisible(new Rectangle());
    checked(ListingResult.NOTHING);
    if (other != null) {
      headline.say(List.of("Checking…"), null);
      check();
    }
  }

  /** Checks again. A text that has changed is checked when its analysis has come. */
  public void check() {
    if (listing != null && editor.code().isAnalysed()) {
      checker.now(job());
    }
  }

  /** Checks again if the listing is a file, which the student's lexer may have written anew. */
  public void reread() {
    if (listing != null && listing.file() != null) {
      check();
    }
  }

  /** Drops a check of the text as it was. */
  public void cancel() {
    checker.cancel();
  }

  /** Moves the marks with the edits so far. It must come before the editor takes an analysis. */
  public void catchUp() {
    shown = shown.moved(editor.code()::moved);
    changed.run();
  }

  /** Forgets the listing, which belongs to the source before. */
  public void clear() {
    useAnswer(null);
    use(null);
  }

  public void restyle(Theme theme) {
    // While it has no tab, a change of the window's look does not reach it.
    SwingUtilities.updateComponentTreeUI(below);
    headline.restyle(theme);
    lines.restyle(theme);
    mistakes.restyle(theme);
  }

  /** Selects the next mistake; after the last comes the first. */
  public void next() {
    if (listed() > 0) {
      int row = mistakes.getSelectedRow() + 1;
      row = row < listed() ? row : 0;
      mistakes.follow(row);
      choose(row);
    }
  }

  private void layoutChanged() {
    if (listing != null && editor.code().isAnalysed()) {
      checker.soon(this::job);
    }
  }

  private Supplier<ListingResult> job() {
    ListingInput given = Objects.requireNonNull(listing);
    Path expected = answer;
    String typed = layout.getText();
    SourceFile file = files.file();
    EditorText content = editor.code().snapshot();
    Options chosen = options.get();
    return () -> ListingResult.of(given, expected, typed, file, content, chosen);
  }

  private void failed(String cause) {
    checked(ListingResult.failed(List.of(), "Cannot check the listing: " + cause));
  }

  private void checked(ListingResult checked) {
    int selected = checked.points().equals(shown.points()) ? mistakes.getSelectedRow() : -1;
    shown = checked;
    Verdict verdict = checked.verdict();
    boolean right = verdict == null ? listing == null : verdict.result() == Verdict.Result.RIGHT;
    Severity severity =
        verdict != null && verdict.result() == Verdict.Result.UNSURE
            ? Severity.WARNING
            : Severity.ERROR;
    headline.say(List.of(checked.headline()), right ? null : severity);
    layout.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT,
        "Layout: " + (verdict == null ? "inferred" : Printable.of(verdict.layout())));
    Set<Integer> wrong = checked.points().stream().map(ListingResult.Point::row).collect(toSet());
    lines.show(ListingRows.of(checked.lines(), wrong));
    lines.tint(wrong, Theme::errorRow);
    mistakes.show(checked.points());
    mistakes.follow(selected);
    changed.run();
  }

  private void choose(int row) {
    ListingResult.Point point = shown.points().get(row);
    showLine(point);
    reveal(point);
  }

  private void chooseLine(int line) {
    int row = shown.first(point -> point.row() == line);
    mistakes.follow(row);
    if (row >= 0) {
      reveal(shown.points().get(row));
    }
  }

  private void reveal(ListingResult.Point point) {
    if (point.span() != null) {
      choosing = true;
      editor.reveal(point.span());
      choosing = false;
    }
  }

  private void showLine(ListingResult.Point point) {
    lines.follow(point.row() < lines.getRowCount() ? point.row() : -1);
  }

  private void followCaret() {
    int caret = editor.getSelectionStart();
    int row =
        shown.first(
            point ->
                point.span() != null
                    && point.span().start() <= caret
                    && caret < point.span().end());
    if (!choosing && row >= 0 && editor.code().isAnalysed()) {
      mistakes.follow(row);
      showLine(shown.points().get(row));
    }
  }
}
