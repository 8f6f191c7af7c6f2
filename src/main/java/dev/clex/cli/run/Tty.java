package dev.clex.cli.run;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;

/** What the standard streams are connected to. */
public final class Tty {
  private Tty() {}

  /** Tells whether standard output (1) or standard error (2) is a terminal. */
  public static boolean isAt(int descriptor) {
    try {
      return isDevice(Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)));
    } catch (IOException | UnsupportedOperationException notLinux) {
      return isAt(descriptor, System.getProperties()) || isCharacterDevice(descriptor);
    }
  }

  /** Tells whether a path without links names a terminal. */
  public static boolean isDevice(Path path) {
    return path.toString().startsWith("/dev/pts/") || path.toString().startsWith("/dev/tty");
  }

  /** Tells whether a path leads to a named pipe, or to that of a shell's {@code >(...)}. */
  static boolean isPipe(Path path) {
    try {
      return ((int) Files.getAttribute(path, "unix:mode") & 0xF000) == 0x1000;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException windows) {
      return path.toString().startsWith("\\\\.\\pipe\\");
    }
  }

  /**
   * Reads the answer from a JVM's properties. {@code System.console()} will not do: it is null as
   * soon as standard input is piped. Java 17 and 18 set {@code sun.stdout.encoding} for a terminal
   * alone. Later ones always set {@code stdout.encoding}: for a pipe or file to a copy of {@code
   * native.encoding}, and for a Windows console to a name of its own, such as ms936 beside GBK.
   */
  static boolean isAt(int descriptor, Properties jvm) {
    String encoding = jvm.getProperty(property(descriptor));
    return jvm.getProperty("sun." + property(descriptor)) != null
        || (encoding != null && !encoding.equals(jvm.getProperty("native.encoding")));
  }

  /** The fallback if both encodings are UTF-8: the mode of /dev/fd/N, or on Windows the console. */
  @SuppressWarnings("SystemConsoleNull") // isTerminal is asked too, where it exists.
  private static boolean isCharacterDevice(int descriptor) {
    try {
      Object mode = Files.getAttribute(Path.of("/dev/fd/" + descriptor), "unix:mode");
      return ((int) mode & 0xF000) == 0x2000;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException windows) {
      java.io.Console console = System.console();
      try {
        return console != null
            && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
      } catch (ReflectiveOperationException before22) {
        return true;
      }
    }
  }

  /** Returns the encoding of the terminal at a descriptor, given a JVM's properties. */
  public static Charset charset(int descriptor, Properties jvm) {
    String property = property(descriptor);
    try {
      return Charset.forName(
          jvm.getProperty(property, jvm.getProperty("sun." + property, "UTF-8")));
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }

  /** Tells whether the terminal has colours. The old Windows console sets neither variable. */
  public static boolean wantsColour() {
    String noColour = System.getenv("NO_COLOR");
    String term = System.getenv("TERM");
    boolean able = File.separatorChar == '/' || term != null || System.getenv("WT_SESSION") != null;
    return able && !"dumb".equals(term) && (noColour == null || noColour.isEmpty());
  }

  /** Tells whether this is javaw, which has no console. Windows runs it on a double click. */
  public static boolean isJavaw() {
    String program = ProcessHandle.current().info().command().orElse("");
    return program.toLowerCase(Locale.ROOT).endsWith("\\javaw.exe");
  }

  private static String property(int descriptor) {
    return descriptor == 1 ? "stdout.encoding" : "stderr.encoding";
  }
}
