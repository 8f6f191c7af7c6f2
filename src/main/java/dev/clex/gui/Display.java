package dev.clex.gui;

import dev.clex.Options;
import dev.clex.core.output.Printable;
import dev.clex.gui.files.SettingsFile;
import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Finds the screen, and keeps the caller waiting while the window is on it. */
final class Display {
  private Display() {}

  /** Connects to the display, or says why that cannot be done. */
  static void require() throws IOException {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException none) {
      throw new IOException(
          "cannot open a window: there is no display, or this Java is headless", none);
    } catch (AWTError unreachable) {
      String name = System.getenv("DISPLAY");
      String which = name == null ? "" : " " + Printable.quote(name);
      throw new IOException(
          "cannot open a window: the display" + which + " cannot be reached", unreachable);
    }
  }

  /** Returns when the window is closed and its last export is written. */
  static void showUntilClosed(@Nullable Path file, Options options, @Nullable Path settings)
      throws IOException {
    SettingsFile remembered = new SettingsFile(settings);
    try {
      CompletableFuture.supplyAsync(
              () -> new MainWindow(options, remembered), EventQueue::invokeLater)
          .thenComposeAsync(window -> window.show(file), EventQueue::invokeLater)
          .get();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while the window was open");
    } catch (ExecutionException failed) {
      throw new IOException(
          "cannot open a window: " + Printable.of(String.valueOf(failed.getCause())), failed);
    }
  }
}
