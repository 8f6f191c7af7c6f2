package dev.clex.gui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.clex.cli.Main;
import dev.clex.cli.Outcome;
import java.awt.AWTEvent;
import java.awt.Toolkit;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** After a double click there is no console, so a refusal must be shown in a dialog. */
@ExtendWith(NeedsDisplay.class)
class FailureDialogTest {
  /** Runs the window's launcher, and prints and closes its dialog. */
  static final class DoubleClick {
    private DoubleClick() {}

    public static void main(String[] arguments) {
      Toolkit.getDefaultToolkit()
          .addAWTEventListener(DoubleClick::printAndClose, AWTEvent.WINDOW_EVENT_MASK);
      Main.Window.main(arguments);
    }

    private static void printAndClose(AWTEvent event) {
      if (event.getID() == WindowEvent.WINDOW_OPENED
          && event.getSource() instanceof JDialog dialog) {
        JOptionPane pane = (JOptionPane) dialog.getContentPane().getComponent(0);
        JScrollPane scroller = (JScrollPane) pane.getMessage();
        System.out.print(((JTextArea) scroller.getViewport().getView()).getText());
        System.out.flush();
        dialog.dispose();
      }
    }
  }

  @Test
  void aMistakeInTheProjectsOptionsGetsADialog(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve(".clexrc"), "--std c98", UTF_8);
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(joining(File.pathSeparator));
    ProcessBuilder builder =
        new ProcessBuilder(
            Outcome.JAVA, Outcome.QUICK, "-cp", classes, DoubleClick.class.getName());
    Outcome run = Outcome.process(builder.directory(folder.toFile()));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).contains(".clexrc:1: --std cannot be 'c98'");
    assertThat(run.err()).contains(run.out());
  }
}
