package dev.clex.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the standard streams are connected to. */
final class Terminal {
  private Terminal() {}

  /** Tells whether standard output (1) or standard error (2) is a terminal. */
  static boolean isAt(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      // Java 17 and 18 set this property for a terminal alone; later ones know only the console.
      return Runtime.version().feature() < 19
          ? System.getProperty("sun." + stream(descriptor) + ".encoding") != null
          : hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // isTerminal is asked too, where it exists.
  private static boolean hasConsole() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  static Charset charset(int descriptor) {
    String property = stream(descriptor) + ".encoding";
    String name = System.getProperty(property, System.getProperty("sun." + property, "UTF-8"));
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }

  /** The old Windows console prints escape codes as they are, and sets neither variable. */
  static boolean wantsColour() {
    String noColour = System.getenv("NO_COLOR");
    String term = System.getenv("TERM");
    boolean able = File.separatorChar == '/' || term != null || System.getenv("WT_SESSION") != null;
    return able && !"dumb".equals(term) && (noColour == null || noColour.isEmpty());
  }

  private static String stream(int descriptor) {
    return descriptor == 1 ? "stdout" : "stderr";
  }
}
