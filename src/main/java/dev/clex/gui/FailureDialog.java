package dev.clex.gui;

import java.awt.EventQueue;
import java.awt.Font;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** Says why the window did not open, for a process that has no console. */
public final class FailureDialog {
  private FailureDialog() {}

  /** Shows the lines and waits for OK. Does nothing if there is no display. */
  public static void show(String lines) {
    try {
      Display.require();
      CompletableFuture.runAsync(() -> showNow(lines), EventQueue::invokeLater).join();
    } catch (IOException | LinkageError noDisplay) {
      // Standard error has the same lines.
    }
  }

  private static void showNow(String lines) {
    JTextArea text = new JTextArea(lines, 8, 80);
    text.setEditable(false);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, text.getFont().getSize()));
    text.setLineWrap(true);
    JOptionPane.showMessageDialog(null, new JScrollPane(text), "clex", JOptionPane.ERROR_MESSAGE);
  }
}
