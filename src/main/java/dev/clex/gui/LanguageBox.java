package dev.clex.gui;

import dev.clex.Language;
import dev.clex.LanguageException;
import dev.clex.core.io.IoErrors;
import dev.clex.core.output.Printable;
import dev.clex.gui.files.Dialogs;
import dev.clex.gui.files.SourceFile;
import dev.clex.gui.parts.BackgroundRunner;
import dev.clex.gui.parts.PlainComponents;
import java.awt.EventQueue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import org.jspecify.annotations.Nullable;

/** Chooses C, a built-in language or a language file. Each is read in the background. */
@SuppressWarnings("serial") // Never serialised.
final class LanguageBox extends JComboBox<Object> {
  private static final String C = "C";
  private static final String FROM_FILE = "From a file…";

  /** The entry for the language that was last read from a file. */
  private record Loaded(Language language) {
    @Override
    public String toString() {
      return Printable.brief(language.toString().replaceFirst("(?s).*[/\\\\]", ""));
    }
  }

  private final MainWindow window;
  private final Dialogs dialogs;

  /** Each job returns what the event thread is to do about it. */
  private final BackgroundRunner<Runnable> reader =
      new BackgroundRunner<>(Runnable::run, cause -> refuse("Cannot use the language", cause));

  private @Nullable Path lastFile;
  private boolean showing;

  LanguageBox(MainWindow window, Dialogs dialogs) {
    this.window = window;
    this.dialogs = dialogs;
    setRenderer(PlainComponents.text(new DefaultListCellRenderer()));
    setPrototypeDisplayValue("course.lang");
    addItem(C);
    Language.builtInNames().forEach(this::addItem);
    addItem(FROM_FILE);
    showChoice();
    addActionListener(event -> chosen(String.valueOf(getSelectedItem())));
  }

  /** Reads a language file, and uses it if it has no mistake. */
  void load(Path file) {
    lastFile = file;
    reader.now(() -> read(file));
  }

  private Runnable read(Path file) {
    try {
      InputStream bytes = new ByteArrayInputStream(SourceFile.bytesOf(file));
      Language language = Language.of(file.toAbsolutePath().toString(), bytes);
      return () -> use(language);
    } catch (LanguageException wrong) {
      return () -> refuse("Cannot use the language " + file, String.valueOf(wrong.getMessage()));
    } catch (IOException unreadable) {
      return () -> refuse("Cannot read the language " + file, IoErrors.of(unreadable));
    }
  }

  /** Drops a language that is being read, whose dialog would outlive the window. */
  void cancel() {
    reader.cancel();
  }

  private void chosen(String name) {
    if (showing) {
      return;
    }
    if (getSelectedItem() instanceof Loaded loaded) {
      reader.now(() -> () -> use(loaded.language()));
    } else if (name.equals(FROM_FILE)) {
      showChoice();
      EventQueue.invokeLater(this::askForFile);
    } else {
      reader.now(
          () -> {
            Language language = name.equals(C) ? null : Language.builtIn(name);
            return () -> use(language);
          });
    }
  }

  private void askForFile() {
    Path file =
        dialogs.fileToOpen("Language File", lastFile == null ? window.path() : lastFile, null);
    if (file != null) {
      load(file);
    }
  }

  private void use(@Nullable Language language) {
    window.use(window.options().withLanguage(language));
    showChoice();
    if (language != null && !language.warnings().isEmpty()) {
      dialogs.show(
          "The language is in use, with warnings", String.join("", language.warnings()), false);
    }
  }

  private void refuse(String what, String why) {
    showChoice();
    dialogs.show(what, why, true);
  }

  private void showChoice() {
    showing = true;
    Language language = window.options().language().orElse(null);
    if (language == null || Language.builtInNames().contains(language.toString())) {
      setSelectedItem(language == null ? C : language.toString());
    } else {
      if (getItemAt(getItemCount() - 2) instanceof Loaded) {
        removeItemAt(getItemCount() - 2);
      }
      insertItemAt(new Loaded(language), getItemCount() - 1);
      setSelectedIndex(getItemCount() - 2);
    }
    showing = false;
  }
}
