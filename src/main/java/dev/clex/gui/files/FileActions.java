package dev.clex.gui.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.clex.Encoding;
import dev.clex.Options;
import dev.clex.core.encoding.UnwritableException;
import dev.clex.core.io.AtomicFile;
import dev.clex.core.io.IoErrors;
import dev.clex.gui.analysis.EditorText;
import dev.clex.gui.editor.CodeArea;
import dev.clex.gui.editor.CodeDocument;
import java.awt.EventQueue;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;

/** Opens, saves and exports, and asks before anything would be lost. */
public final class FileActions {
  /** Makes a picture's file, as SVG or else as PNG. */
  public interface Painter {
    byte[] bytes(boolean svg) throws IOException;
  }

  private interface FileContent {
    void writeTo(OutputStream out) throws IOException;
  }

  private interface DiskWork<T> {
    T run() throws IOException;
  }

  private static final int LONGEST_FIELD = 1 << 18;

  private final CodeArea editor;
  private final Dialogs dialogs;
  private final Consumer<String> status;
  private final Consumer<CodeDocument> opened;
  private final Runnable saved;
  private final ExecutorService disk = Executors.newSingleThreadExecutor();
  private SourceFile file = SourceFile.untitled("");
  private int reads;

  /**
   * Starts with an empty text.
   *
   * @param opened is to put a new document in the editor
   * @param saved is run after each save
   */
  public FileActions(
      CodeArea editor,
      Dialogs dialogs,
      Consumer<String> status,
      Consumer<CodeDocument> opened,
      Runnable saved) {
    this.editor = editor;
    this.dialogs = dialogs;
    this.status = status;
    this.opened = opened;
    this.saved = saved;
  }

  public SourceFile file() {
    return file;
  }

  /** Starts a text that has no file yet. */
  public void create(String text) {
    if (mayLeave()) {
      reads++;
      file = SourceFile.untitled(text);
      editor.setEditable(true);
      opened.accept(new CodeDocument(file.content()));
    }
  }

  /** Asks which file to open. A course's language may have any extension. */
  public void open(Options options) {
    FileFilter c = new FileNameExtensionFilter("C source (.c, .h)", "c", "h");
    Path path = dialogs.fileToOpen("Open", file.path(), options.language().isEmpty() ? c : null);
    if (path != null) {
      open(path, options.encoding().orElse(null));
    }
  }

  /** Reads a file in the background. The text is locked meanwhile, so that no edit is lost. */
  public void open(Path path, @Nullable Charset stated) {
    if (mayLeave()) {
      int turn = ++reads;
      editor.setEditable(false);
      status.accept("Opening " + path.getFileName() + "…");
      disk.execute(
          () -> {
            Runnable outcome = read(path, stated);
            EventQueue.invokeLater(
                () -> {
                  if (turn == reads) {
                    editor.setEditable(true);
                    status.accept("");
                    outcome.run();
                  }
                });
          });
    }
  }

  /** Reads a file, and returns the event thread's part: to show it, or the failure. */
  private Runnable read(Path path, @Nullable Charset stated) {
    try {
      SourceFile read = SourceFile.read(path, stated);
      CodeDocument document = new CodeDocument(read.content());
      return () -> {
        file = read;
        opened.accept(document);
      };
    } catch (IOException | OutOfMemoryError failure) {
      return () -> dialogs.fail("Cannot open " + path, cause(failure));
    }
  }

  /** Reads a small file for a field, in the background. With no path, it asks for one. */
  public void readText(@Nullable Path given, Consumer<String> field) {
    Path path = given != null ? given : dialogs.fileToOpen("Open", file.path(), null);
    if (path != null) {
      disk.execute(() -> EventQueue.invokeLater(textOf(path, field)));
    }
  }

  private Runnable textOf(Path path, Consumer<String> field) {
    try {
      String text = SourceFile.read(path, null).content().text();
      if (text.length() > LONGEST_FIELD) {
        throw new IOException("it is over the field's limit of " + LONGEST_FIELD + " characters");
      }
      return () -> field.accept(text.stripTrailing());
    } catch (IOException | OutOfMemoryError failure) {
      return () -> dialogs.fail("Cannot open " + path, cause(failure));
    }
  }

  /** Reads the file's bytes again in another encoding; null has it detected. */
  public void reopen(@Nullable Charset charset) {
    Path path = file.path();
    if (path == null) {
      dialogs.fail("There is no file to read again", "This text has not been saved.");
    } else if (file.encoding().byteOrderMark()
        && charset != null
        && !charset.equals(file.encoding().charset())) {
      dialogs.fail(
          "Cannot read " + file.name() + " as " + charset,
          "Its byte-order mark says that it is " + file.encoding().charset() + ".",
          "To convert it, choose Save with Encoding.");
    } else {
      open(path, charset);
    }
  }

  /** Saves in an encoding, asks for a name if there is none, and tells whether it saved. */
  public boolean save(Encoding encoding) {
    Path path = file.path();
    return path == null ? saveAs(encoding) : write(path, encoding);
  }

  /** Saves under a name that it asks for, and tells whether it saved. */
  public boolean saveAs(Encoding encoding) {
    Path path = dialogs.fileToSave("Save As", file.path(), file.name());
    return path != null && (file.isAt(path) || dialogs.mayReplace(path)) && write(path, encoding);
  }

  private boolean write(Path path, Encoding encoding) {
    if (!editor.isEditable()) {
      status.accept("Not saved: another file is being opened");
      return false;
    }
    return write(path, editor.code().snapshot(), encoding, /* ask= */ true);
  }

  private boolean mayWrite(Path path, EditorText content, Encoding encoding) throws IOException {
    SourceFile before = file;
    String lost = "Saving discards what another program wrote to it.";
    if (onDisk(path, () -> before.isAt(path) && before.changedOnDisk())
        && dialogs.ask(file.name() + " has changed on disk", lost, "Overwrite") < 0) {
      return false;
    }
    String why =
        before.legacy() == null
            ? "Some characters beside your edits have two codes in this file's encoding, and get the other."
            : "Some text beside your edits is in " + before.legacy() + ", and is saved as UTF-8.";
    return !onDisk(path, () -> before.wouldRespell(content, encoding))
        || dialogs.ask("Saving changes bytes that you did not edit", why, "Save") == 0;
  }

  /** Takes a step of saving off the event thread, and waits for it. */
  private <T> T onDisk(Path path, DiskWork<T> step) throws IOException {
    CompletableFuture<T> work = new CompletableFuture<>();
    disk.execute(
        () -> {
          try {
            work.complete(step.run());
          } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            work.completeExceptionally(failure);
          }
        });
    dialogs.await("Saving " + path.getFileName() + "…", work);
    try {
      return work.join();
    } catch (CompletionException failed) {
      throw failed.getCause() instanceof IOException io
          ? io
          : new IOException(cause(failed.getCause()), failed);
    }
  }

  private boolean write(Path path, EditorText content, Encoding encoding, boolean ask) {
    SourceFile before = file;
    try {
      if (ask && !mayWrite(path, content, encoding)) {
        return false;
      }
      file = onDisk(path, () -> before.write(path, content, encoding));
    } catch (IOException failure) {
      if (failure instanceof UnwritableException unfit
          && !unfit.isUndecodable()
          && !encoding.charset().equals(UTF_8)) {
        return dialogs.ask(cause(unfit), "UTF-8 holds every character.", "Save as UTF-8") == 0
            && write(path, content, new Encoding(UTF_8, false, false), /* ask= */ false);
      }
      dialogs.fail("Cannot save " + path, cause(failure), "Nothing on disk has changed.");
      return false;
    }
    saved.run();
    status.accept("Saved " + file.name());
    return true;
  }

  /** Writes a listing of the text as it stands, in the background. */
  public void export(Options options) {
    Dialogs.Export export = dialogs.export(file, options);
    if (export != null) {
      SourceFile source = file;
      EditorText content = editor.code().snapshot();
      export(
          export.path(),
          bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
            export.lister().write(source.lexer(content, options), out);
            out.flush();
          });
    }
  }

  /** Asks for a file, and writes a picture to it in the background. */
  public void savePicture(String stem, Painter painter) {
    Path path = dialogs.pictureToSave(file.path(), stem);
    if (path != null) {
      boolean svg = path.toString().toLowerCase(Locale.ROOT).endsWith(".svg");
      export(path, out -> out.write(painter.bytes(svg)));
    }
  }

  private void export(Path path, FileContent content) {
    if (file.isAt(path)) {
      dialogs.fail(
          "Cannot export to " + path, "That is the source file itself. Choose another name.");
    } else if (dialogs.mayReplace(path)) {
      status.accept("Exporting " + path.getFileName() + "…");
      disk.execute(() -> EventQueue.invokeLater(writeExport(path, content)));
    }
  }

  /** Writes a file, and returns the event thread's part: to report the outcome. */
  private Runnable writeExport(Path path, FileContent content) {
    try (AtomicFile target = new AtomicFile(path)) {
      content.writeTo(target.stream());
      target.commit();
      return () -> status.accept("Exported " + path.getFileName());
    } catch (IOException | OutOfMemoryError failure) {
      return () -> {
        status.accept("");
        dialogs.fail("Cannot export to " + path, cause(failure));
      };
    }
  }

  /** Offers to save any changes, and tells whether the text may now go. */
  public boolean mayLeave() {
    // A text is locked only after the question has been answered.
    if (!editor.isEditable() || editor.code().snapshot().equals(file.content())) {
      return true;
    }
    int answer =
        dialogs.ask(
            "Save the changes to " + file.name() + "?",
            "They are lost if you do not.",
            "Save",
            "Discard");
    return answer == 1 || (answer == 0 && save(file.encoding()));
  }

  /** Takes no more work, and runs an action once all that is under way has been reported. */
  public void finish(Runnable then) {
    reads++;
    if (!disk.isShutdown()) {
      disk.execute(() -> EventQueue.invokeLater(then));
      disk.shutdown();
    }
  }

  private static String cause(@Nullable Throwable failure) {
    return failure instanceof IOException io
        ? IoErrors.of(io)
        : failure instanceof OutOfMemoryError ? IoErrors.outOfMemory() : String.valueOf(failure);
  }
}
