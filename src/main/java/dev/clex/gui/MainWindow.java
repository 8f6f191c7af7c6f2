package dev.clex.gui;

import dev.clex.Options;
import dev.clex.core.output.Printable;
import dev.clex.gui.analysis.Analysis;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.analysis.TokenFilter;
import dev.clex.gui.automaton.AutomatonPage;
import dev.clex.gui.automaton.TracePage;
import dev.clex.gui.editor.CodeArea;
import dev.clex.gui.editor.CodeDocument;
import dev.clex.gui.editor.FindBar;
import dev.clex.gui.editor.QuickFix;
import dev.clex.gui.files.Dialogs;
import dev.clex.gui.files.FileActions;
import dev.clex.gui.files.FileDrop;
import dev.clex.gui.files.SettingsFile;
import dev.clex.gui.listing.ListingPane;
import dev.clex.gui.look.Appearance;
import dev.clex.gui.look.Theme;
import dev.clex.gui.parts.BackgroundRunner;
import dev.clex.gui.parts.Listeners;
import dev.clex.gui.results.Results;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** Lays the parts of the window out and connects them. It belongs to the event thread. */
final class MainWindow {
  private static final String EXAMPLE =
      """
      // clex analyses as you type: try fixing the mistake below.
      // To open a file, choose Open or drop one on this window.
      #include <stdio.h>

      int main(void)
      {
          int month = 09;
          printf("month %d of %u\\n", month, 0xCu);
          return 0;
      }
      """;

  private final SettingsFile settings;
  private final JFrame frame;
  private final Pages pages;
  private final AutomatonPage automaton;
  private final TracePage trace;
  private final CodeArea editor;
  private final FindBar find;
  private final StatusLine status;
  private final BackgroundRunner<Analysis> analyser;
  private final QuickFix quickFix;
  private final ListingPane listing;
  private final Results results;
  private final SourcePage source;
  private final FileActions files;
  private final FileMenu fileMenu;
  private final LanguageBox language;
  private final Toolbar toolbar;
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private Options options;

  MainWindow(Options options, SettingsFile settings) {
    this.options = options;
    this.settings = settings;
    appearance().install();
    frame = new JFrame();
    editor = new CodeArea();
    find = new FindBar(editor);
    status = new StatusLine();
    analyser =
        new BackgroundRunner<>(this::analysed, cause -> status.say("Cannot analyse: " + cause));
    Dialogs dialogs = new Dialogs(frame);
    quickFix = new QuickFix(editor, this::optionsForFile, status::say);
    files = new FileActions(editor, dialogs, status::say, this::opened, this::saved);
    listing = new ListingPane(editor, files, dialogs, this::options);
    results = new Results(editor, quickFix, listing, () -> analyser.soon(this::job));
    source = new SourcePage(editor, find, results);
    fileMenu = new FileMenu(this, files, settings);
    language = new LanguageBox(this, dialogs);
    toolbar = new Toolbar(this, fileMenu, language);
    automaton = new AutomatonPage(files);
    trace = new TracePage(editor, files, this::optionsForFile);
    pages =
        new Pages(
            new Pages.Page("Source", source.component(), toolbar, source::start),
            new Pages.Page("Automaton", automaton, automaton.toolbar(), automaton::start),
            new Pages.Page("Trace", trace, trace.toolbar(), trace::start));
    pages.addChangeListener(
        event -> {
          status.showSource(pages.getSelectedIndex() == Pages.SOURCE);
          status.say("");
        });
    frame.setJMenuBar(
        Menus.bar(
            fileMenu,
            new EditMenu(this, editor, find, quickFix),
            Menus.analysis(this, results),
            Menus.view(this, pages),
            new HelpMenu(dialogs)));
  }

  /** Shows a file or the example, and returns what completes when the window has closed. */
  CompletableFuture<Boolean> show(@Nullable Path file) {
    frame.add(pages, BorderLayout.CENTER);
    frame.add(status, BorderLayout.PAGE_END);
    FrameSize.start(frame, settings.current());
    frame.addNotify();
    restyle();
    source.shareHeight();
    editor.addCaretListener(event -> showCaret());
    new FileDrop(this::dropped).watch(frame.getContentPane());
    automaton.takeDrops(files);
    new FileDrop(listing::open).watch(listing.beside());
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            // Only now is it known how much of the height the title bar takes.
            frame.validate();
            source.shareHeight();
          }

          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }

          @Override
          public void windowActivated(WindowEvent event) {
            listing.reread();
          }
        });
    ToolTipManager.sharedInstance().setInitialDelay(300);
    ToolTipManager.sharedInstance().setDismissDelay(30_000);
    files.create(options.language().isEmpty() ? EXAMPLE : "");
    if (file != null) {
      open(file);
    }
    frame.setVisible(true);
    editor.requestFocusInWindow();
    return closed;
  }

  Options options() {
    return options;
  }

  /** In Shift-JIS and Big5 the encoding decides what a backslash after some characters means. */
  private Options optionsForFile() {
    return options.withEncoding(files.file().encoding().charset());
  }

  Appearance appearance() {
    return settings.current().appearance();
  }

  /** Returns the open file, if the text has one. */
  @Nullable Path path() {
    return files.file().path();
  }

  /** Returns an action that first brings the source to the front. */
  Runnable inSource(Runnable action) {
    return () -> {
      pages.setSelectedIndex(Pages.SOURCE);
      action.run();
    };
  }

  void use(Options options) {
    this.options = options;
    toolbar.show(options);
    analyser.now(job());
    if (trace.isShowing()) {
      trace.start();
    }
  }

  void use(Appearance appearance) {
    int growth = appearance.percent() - appearance().percent();
    settings.change(before -> before.with(appearance));
    appearance.install();
    SwingUtilities.updateComponentTreeUI(frame);
    if (growth > 0) {
      FrameSize.grow(frame);
    }
    restyle();
    if (growth != 0) {
      source.shareHeight();
    }
  }

  /** Analyses at once, and says so, since the result is most often the one on show. */
  void analyse() {
    status.say(
        "Analysed as "
            + (options.language().isPresent()
                ? language.getSelectedItem()
                : options.dialect() + " by the " + options.engine() + " engine"));
    analyser.now(job());
  }

  /** Closes the window, unless the user wants to keep unsaved changes. */
  void close() {
    if (files.mayLeave()) {
      analyser.cancel();
      language.cancel();
      Dimension size = frame.getSize();
      settings.change(before -> before.withBounds(size.width, size.height));
      frame.setVisible(false);
      files.finish(
          () -> {
            frame.dispose();
            settings.finish(() -> closed.complete(true));
          });
    }
  }

  void open(Path file) {
    files.open(file, options.encoding().orElse(null));
  }

  private void restyle() {
    Theme theme = appearance().theme();
    editor.restyle(theme);
    results.restyle(theme);
    automaton.restyle(theme);
    trace.restyle(theme);
    status.restyle(theme);
    frame.validate();
    toolbar.fit();
  }

  private void dropped(Path file) {
    if (file.toString().endsWith(".lang")) {
      language.load(file);
    } else {
      open(file);
    }
  }

  private void opened(CodeDocument document) {
    pages.setSelectedIndex(Pages.SOURCE);
    quickFix.cancel();
    listing.clear();
    find.forget();
    results.clear();
    editor.edit(document);
    Listeners.onEdit(document, this::edited);
    status.say(files.file().path() == null ? "Open a file, or drop one here" : "");
    showCaret();
    saved();
  }

  private void saved() {
    Path path = path();
    if (path != null) {
      fileMenu.remember(path);
    }
    showTitle(false);
    status.show(files.file());
    analyser.now(job());
  }

  private void edited() {
    quickFix.cancel();
    listing.cancel();
    find.forget();
    showTitle(true);
    status.say("");
    analyser.soon(this::job);
  }

  private Supplier<Analysis> job() {
    EditorText content = editor.code().snapshot();
    Charset charset = files.file().encoding().charset();
    Options chosen = options;
    TokenFilter filter = results.filter();
    showTitle(!content.equals(files.file().content()));
    return () -> Analysis.of(content, charset, chosen, filter);
  }

  private void analysed(Analysis analysis) {
    listing.catchUp();
    editor.show(analysis);
    results.show(analysis);
    status.show(analysis);
    find.refresh();
    quickFix.show(analysis);
    listing.check();
  }

  private void showTitle(boolean modified) {
    String title = (modified ? "*" : "") + Printable.of(files.file().name()) + " – clex";
    if (!title.equals(frame.getTitle())) {
      frame.setTitle(title);
    }
  }

  private void showCaret() {
    int caret = editor.getCaretPosition();
    status.showCaret(editor.getCaretLineNumber() + 1, editor.code().column(caret));
  }
}
