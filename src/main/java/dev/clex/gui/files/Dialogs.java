package dev.clex.gui.files;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.UIScale;
import dev.clex.Options;
import dev.clex.core.layout.template.TemplateException;
import dev.clex.core.output.Printable;
import dev.clex.gui.look.Appearance;
import dev.clex.gui.parts.Panes;
import dev.clex.gui.parts.PlainComponents;
import dev.clex.report.TemplateFormat;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.Insets;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.WindowConstants;
import javax.swing.filechooser.FileFilter;
import javax.swing.filechooser.FileNameExtensionFilter;
import javax.swing.filechooser.FileView;
import javax.swing.plaf.basic.BasicHTML;
import org.jspecify.annotations.Nullable;

/** The questions and messages of the window. Each waits for its answer. */
public final class Dialogs {
  /** A file to write and the layout to write it in. */
  record Export(Path path, LayoutChoice.Lister lister) {}

  private static final int MOMENT_MILLIS = 100;

  private final JFrame owner;
  private final LayoutChoice layout = new LayoutChoice();

  public Dialogs(JFrame owner) {
    this.owner = owner;
  }

  /** Says what could not be done, and why. */
  void fail(String what, String... why) {
    JOptionPane.showMessageDialog(owner, message(what, why), "clex", JOptionPane.ERROR_MESSAGE);
  }

  /** Shows lines whose columns must stay aligned, such as a mistake above its caret. */
  public void show(String headline, String lines, boolean failed) {
    JTextArea text =
        new JTextArea(
            lines.stripTrailing().lines().map(Printable::onOneLine).collect(joining("\n")));
    text.setEditable(false);
    text.setFont(Appearance.codeFont(0));
    text.setMargin(new Insets(6, 8, 6, 8));
    JScrollPane scroller = new JScrollPane(text);
    Dimension wanted = text.getPreferredSize();
    int bar = UIScale.scale(20);
    scroller.setPreferredSize(
        new Dimension(
            Math.min(wanted.width + bar, owner.getWidth() * 3 / 4),
            Math.min(wanted.height + bar, owner.getHeight() * 3 / 5)));
    JOptionPane.showMessageDialog(
        owner,
        new Object[] {message(headline), Box.createVerticalStrut(8), scroller},
        "clex",
        failed ? JOptionPane.ERROR_MESSAGE : JOptionPane.PLAIN_MESSAGE);
  }

  /**
   * Waits for work on another thread. If that takes more than a moment, a dialog holds the keys and
   * the mouse off, and the window goes on painting.
   */
  public void await(String what, CompletableFuture<?> work) {
    CompletableFuture<Boolean> ended = work.handle((result, failure) -> true);
    if (ended.copy().completeOnTimeout(false, MOMENT_MILLIS, TimeUnit.MILLISECONDS).join()) {
      return;
    }
    JDialog dialog = new JDialog(owner, "clex", true);
    JProgressBar bar = new JProgressBar();
    bar.setIndeterminate(true);
    JPanel content = Panes.under(line(what), bar);
    content.setBorder(new ScaledEmptyBorder(16, 40, 16, 40));
    dialog.setContentPane(content);
    dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    dialog.pack();
    dialog.setLocationRelativeTo(owner);
    var unused = ended.thenRunAsync(dialog::dispose, EventQueue::invokeLater);
    dialog.setVisible(true);
  }

  /** Tells whether a file may be written: it is new, or the user agrees to replace it. */
  boolean mayReplace(Path path) {
    return !Files.exists(path)
        || ask("Replace " + path.getFileName() + "?", "A file of that name exists.", "Replace")
            == 0;
  }

  /** Returns the index of the answer that was chosen, or -1 for Cancel. */
  int ask(String question, String detail, String... answers) {
    Object[] buttons = Stream.concat(Arrays.stream(answers), Stream.of("Cancel")).toArray();
    // With one answer it is the one that destroys something, so Enter cancels.
    Object preset = buttons[answers.length == 1 ? 1 : 0];
    int chosen =
        JOptionPane.showOptionDialog(
            owner,
            message(question, detail),
            "clex",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.WARNING_MESSAGE,
            null,
            buttons,
            preset);
    return chosen < answers.length ? chosen : -1;
  }

  /** Asks for a file, beside another if one is known. The filter is offered first. */
  public @Nullable Path fileToOpen(String title, @Nullable Path near, @Nullable FileFilter filter) {
    JFileChooser chooser = chooser(near, title);
    if (filter != null) {
      chooser.setFileFilter(filter);
    }
    return chosen(chooser, chooser.showOpenDialog(owner));
  }

  @Nullable Path fileToSave(String title, @Nullable Path near, String name) {
    JFileChooser chooser = chooser(near, title);
    chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), name));
    return chosen(chooser, chooser.showSaveDialog(owner));
  }

  /** Asks for a file, and returns one that ends in {@code .png} or {@code .svg}. */
  @Nullable Path pictureToSave(@Nullable Path near, String stem) {
    JFileChooser chooser = chooser(near, "Save Picture");
    FileFilter svg = new FileNameExtensionFilter("SVG drawing (.svg)", "svg");
    chooser.setAcceptAllFileFilterUsed(false);
    chooser.setFileFilter(new FileNameExtensionFilter("PNG image (.png)", "png"));
    chooser.addChoosableFileFilter(svg);
    chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), stem));
    Path path = chosen(chooser, chooser.showSaveDialog(owner));
    return path == null || path.toString().matches("(?is).*\\.(png|svg)")
        ? path
        : Path.of(path + (svg.equals(chooser.getFileFilter()) ? ".svg" : ".png"));
  }

  /** Asks for the file, under a name that follows the choice of layout. */
  public @Nullable Export export(SourceFile current, Options options) {
    layout.offer(options.language().flatMap(TemplateFormat::of).orElse(null));
    JFileChooser chooser = chooser(current.path(), "Export Listing");
    String stem = current.name().replaceFirst("\\.[^.]*$", "") + ".";
    Runnable rename =
        () ->
            chooser.setSelectedFile(
                new File(chooser.getCurrentDirectory(), stem + layout.extension()));
    rename.run();
    chooser.setAccessory(layout.panel(rename));
    while (true) {
      Path path = chosen(chooser, chooser.showDialog(owner, "Export"));
      TemplateException mistake = layout.mistake();
      if (path == null || mistake == null) {
        return path == null ? null : new Export(path, layout.lister());
      }
      fail(
          "The template has a mistake", String.valueOf(mistake.getMessage()), mistake.suggestion());
    }
  }

  private static JFileChooser chooser(@Nullable Path path, String title) {
    JFileChooser chooser =
        new JFileChooser((path == null ? Path.of("") : path).toAbsolutePath().toFile());
    chooser.setDialogTitle(title);
    chooser.setFileView(
        new FileView() {
          @Override
          public @Nullable String getName(File file) {
            return BasicHTML.isHTMLString(file.getName()) ? " " + file.getName() : null;
          }
        });
    return chooser;
  }

  private @Nullable Path chosen(JFileChooser chooser, int answer) {
    try {
      return answer == JFileChooser.APPROVE_OPTION ? chooser.getSelectedFile().toPath() : null;
    } catch (InvalidPathException unusable) {
      fail("That is not a file name", unusable.getReason());
      return null;
    }
  }

  private static JPanel message(String headline, String... details) {
    JPanel lines = new JPanel(new GridLayout(0, 1, 0, UIScale.scale(4)));
    JLabel first = line(headline);
    first.putClientProperty(FlatClientProperties.STYLE, "font: bold");
    lines.add(first);
    Arrays.stream(details).forEach(detail -> lines.add(line(detail)));
    return lines;
  }

  private static JLabel line(String text) {
    JLabel label = PlainComponents.text(new JLabel());
    label.setText(Printable.of(text));
    return label;
  }
}
