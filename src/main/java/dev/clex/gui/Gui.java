package dev.clex.gui;

import dev.clex.Options;
import dev.clex.gui.files.SettingsFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The desktop window, which analyses C as it is typed. */
public final class Gui {
  private Gui() {}

  /**
   * Shows the window and returns when it is closed. A file that cannot be read gets a dialog.
   *
   * @param file the file to open, or null for an example
   * @throws IOException with a one-line message, if there is no display
   */
  public static void open(@Nullable Path file, Options options) throws IOException {
    // This class names no AWT type, so that it loads on a Java that has none.
    try {
      Display.require();
    } catch (LinkageError missing) {
      throw new IOException("cannot open a window: this Java has no desktop libraries", missing);
    }
    String system = System.getProperty("os.name", "");
    Path settings =
        SettingsFile.usualPlace(system, System.getProperty("user.home", ""), System.getenv());
    Display.showUntilClosed(file, options, settings);
  }
}
